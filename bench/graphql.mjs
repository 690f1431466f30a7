import { readFileSync } from 'node:fs';
import { parse, print } from 'graphql';
import * as plainql from 'plainql';
import { toDocument, withSchema } from 'plainql/graphql';
import { duration, printTable, race, times, warmUp } from './measure.mjs';
import workloads from './workloads.cjs';

const file = new URL('../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);
const { toRequest } = withSchema(readFileSync(file, 'utf8'));
const { page } = workloads(plainql);
const variables = { owner: 'graphql', name: 'graphql-js' };
const document = parse(plainql.jsonToGraphQLQuery(page));

const tasks = {
  "graphql-js's print of the parsed query": () => print(document),
  'toRequest with the schema': () => toRequest(page, { variables }).query,
  'toDocument, of a text that it has met': () => toDocument(page).kind,
};

warmUp(Object.values(tasks));
printTable(
  "The page workload on GitHub's schema",
  race(Object.values(tasks)).map(({ ms, speed }, index) => ({
    call: Object.keys(tasks)[index],
    time: duration(ms),
    speed: times(speed),
  })),
);
