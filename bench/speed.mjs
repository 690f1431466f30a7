import assert from 'node:assert/strict';
import { parse } from 'graphql';
import old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { duration, printTable, race, times, warmUp } from './measure.mjs';
import { PEERS } from './peers.mjs';
import workloads from './workloads.cjs';

const TARGETS = { small: 4, page: 4, wide: 6, filter: 2.2, bulk: 2 };
const NAMES = Object.keys(TARGETS);
const [theirs, ours] = [workloads(old), workloads(plainql)];

/** 2.3.0 and plainql, which must give the same text. */
function printers(name, options) {
  const tasks = [
    () => old.jsonToGraphQLQuery(theirs[name], options),
    () => plainql.jsonToGraphQLQuery(ours[name], options),
  ];
  assert.equal(tasks[1](), tasks[0]());
  return tasks;
}

function report(title, tasksOf, columnsOf) {
  const races = NAMES.map(tasksOf);
  // Every workload runs before any is timed, so the engine cannot specialise on one shape.
  warmUp(races.flat());
  printTable(
    title,
    NAMES.map((name, index) => ({ workload: name, ...columnsOf(race(races[index]), name) })),
  );
}

const both = (before, now) => ({
  '2.3.0': duration(before.ms),
  plainql: duration(now.ms),
  speed: times(now.speed),
});

report(
  'Printing, and its speed relative to json-to-graphql-query 2.3.0',
  (name) => [...printers(name), () => JSON.stringify(ours[name])],
  ([before, now, json], name) => ({
    ...both(before, now),
    target: times(TARGETS[name]),
    'JSON.stringify': times(json.speed),
  }),
);

report(
  'The same with pretty, in both',
  (name) => printers(name, { pretty: true }),
  ([before, now]) => both(before, now),
);

report(
  'Other printers and builders, relative to json-to-graphql-query 2.3.0',
  (name) => {
    const tasks = printers(name);
    const document = parse(tasks[0](), { noLocation: true });
    return [...tasks, ...Object.values(PEERS).map((taskFor) => taskFor(document))];
  },
  ([, ...results]) =>
    Object.fromEntries(
      ['plainql', ...Object.keys(PEERS)].map((peer, index) => [peer, times(results[index].speed)]),
    ),
);
console.log(`  graphql-js and graphql.web print a parsed document. typed-graphqlify gets its strings already quoted.
  gql-query-builder cannot write these queries: it makes every argument a variable, and is timed with their JSON.`);
