import { parse } from 'graphql';
import old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { printTable, race, times, warmUp } from './measure.mjs';
import { PEERS } from './peers.mjs';
import workloads from './workloads.cjs';

const [theirs, ours] = [workloads(old), workloads(plainql)];
const CONTENDERS = ['plainql', 'JSON.stringify', ...Object.keys(PEERS)];

const races = Object.keys(ours).map((name) => {
  const document = parse(old.jsonToGraphQLQuery(theirs[name]), { noLocation: true });
  const tasks = [
    () => old.jsonToGraphQLQuery(theirs[name]),
    () => plainql.jsonToGraphQLQuery(ours[name]),
    () => JSON.stringify(ours[name]),
    ...Object.values(PEERS).map((taskFor) => taskFor(document)),
  ];
  return [name, tasks];
});

warmUp(races.flatMap(([, tasks]) => tasks));
printTable(
  'Other printers and builders, relative to json-to-graphql-query 2.3.0',
  races.map(([workload, tasks]) => {
    const [, ...results] = race(tasks);
    return {
      workload,
      ...Object.fromEntries(CONTENDERS.map((name, index) => [name, times(results[index].speed)])),
    };
  }),
);
console.log(`  graphql-js and graphql.web print a parsed document. typed-graphqlify gets its strings already quoted.
  gql-query-builder cannot write these queries: it makes every argument a variable, and is timed with their JSON.`);
