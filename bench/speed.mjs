import assert from 'node:assert/strict';
import old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { duration, printTable, race, times, warmUp } from './measure.mjs';
import workloads from './workloads.cjs';

const TARGETS = { small: 3, page: 3, wide: 5, filter: 1.5, bulk: 1.2 };

const [theirs, ours] = [workloads(old), workloads(plainql)];
const races = Object.keys(TARGETS).map((name) => ({
  name,
  tasks: [
    () => old.jsonToGraphQLQuery(theirs[name]),
    () => plainql.jsonToGraphQLQuery(ours[name]),
    () => JSON.stringify(ours[name]),
  ],
}));

for (const { tasks } of races) assert.equal(tasks[1](), tasks[0]());
// Every workload runs before any is timed, so the engine cannot specialise on one shape.
warmUp(races.flatMap(({ tasks }) => tasks));

printTable(
  'Printing, and its speed relative to json-to-graphql-query 2.3.0',
  races.map(({ name, tasks }) => {
    const [before, now, json] = race(tasks);
    return {
      workload: name,
      '2.3.0': duration(before.ms),
      plainql: duration(now.ms),
      speed: times(now.speed),
      target: times(TARGETS[name]),
      'JSON.stringify': times(json.speed),
    };
  }),
);
