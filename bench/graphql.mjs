import { readFileSync } from 'node:fs';
import { parse, print } from 'graphql';
import * as plainql from 'plainql';
import { toDocument, withSchema } from 'plainql/graphql';
import { printRace, warmUp } from './measure.mjs';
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
printRace("The page workload on GitHub's schema", tasks);
