import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSchema, createYoga } from 'graphql-yoga';
import { withSchema } from 'plainql/graphql';
import { post, serve } from '../support/server';
import * as queries from './consumer/queries';

const typeDefs = readFileSync(join(__dirname, 'consumer/schema.graphql'), 'utf8');

// Whatever may be null is null in one row, and is not in another.
const hermit = { __typename: 'Person', id: 'p2', name: 'Bo' };
const person = { __typename: 'Person', id: 'p1', name: 'Al', age: 40, boats: () => [bare, null] };
const bare = { __typename: 'Boat', id: 'b2', name: 'Hulk', tags: [], length: 2, crew: [hermit] };
const boat = {
  ...bare,
  id: 'b1',
  rig: 'KETCH',
  built: '2001-02-03',
  extra: { a: 1 },
  tags: ['wood'],
  grid: [[1, null]],
  flag: 'blue',
  owner: person,
  crew: [person, hermit],
};
const raft = { __typename: 'Raft', id: 'r1', logs: 9 };
const everything = [boat, bare, raft, person];

const resolvers = {
  Root: {
    boat: (_, { id }) => [boat, bare][id],
    boats: () => [boat, bare],
    page: () => [boat],
    vessels: () => [boat, raft],
    nodes: () => everything,
    search: () => everything,
    count: () => 2,
  },
  Changes: { launch: () => boat },
};

/**
 * A module that gives graphql-yoga's answer to each query the inferred type. As literals, the answers compile only if
 * they lack no key and have no other. A spoilt one shows that this can fail.
 */
export async function printAnswers() {
  const { url, close } = await serve(
    createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false }),
  );
  const { toRequest } = withSchema(typeDefs);
  const lines = ["import type { Result } from 'plainql';", "import type * as queries from './queries.js';"];
  const declare = (name, query, data) => `export const ${name}: Result<typeof queries.${query}> = ${data};`;
  try {
    for (const [name, query] of Object.entries(queries)) {
      for (const full of [false, true]) {
        const { data, errors } = await post(url, toRequest(query, { variables: { full } }));
        if (errors) throw new Error(`${name}: ${JSON.stringify(errors)}`);
        const text = JSON.stringify(data);
        lines.push(declare(`${name}_${full}`, name, text));
        if (name === 'union' && full)
          lines.push('// error: is not assignable', declare('spoilt', name, text.replace(',"logs":9', '')));
      }
    }
  } finally {
    await close();
  }
  return lines.join('\n');
}
