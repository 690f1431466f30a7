import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse, print } from 'graphql';
import { createSchema, createYoga } from 'graphql-yoga';
import * as graphqlify from 'typed-graphqlify';
import { ROOT, run } from '../support/processes';
import { serve } from '../support/server';

// Each cell of the page's "Here" column becomes part of one program, which strict tsc compiles and Node runs.

jest.setTimeout(300_000);

const SDL = `
  enum Role { ADMIN GUEST }
  input Compare { _gt: Int }
  input Where { age: Compare }
  type User { id: ID!, nick: String, age: Int!, boss: User }
  type Query { me: User!, users(where: Where): [User!]! }
  type Mutation { ban(id: ID!): Boolean }`;

/** What the cells take for granted. */
const SCOPE = `
  import { expectTypeOf } from 'expect-type';
  import { print } from 'graphql';
  import { EnumType, fields, fragment, jsonToGraphQLQuery, t, toRequest, typed, variable, type Result } from 'plainql';
  import { createClient } from 'plainql/client';
  import { persist, relayMutation, selectData } from 'plainql/compose';
  import { fromHasuraConfig, hasura, toArgs } from 'plainql/filter';
  import { toDocument, withSchema } from 'plainql/graphql';
  import { select, SelectionField, SelectionType } from 'plainql/model';
  import type { Schema } from './schema.js';

  @SelectionType('User') class User { @SelectionField() id?: string; @SelectionField(() => User) boss?: User }
  const schema = ${JSON.stringify(SDL)};
  const query = { query: { me: { id: t.string } } };
  const typedQuery = typed<Schema>()({ query: { me: { nick: true } } });
  const Me = { 'query Me': { me: { id: true } } };
  const Bits = fragment('Bits', 'User', { nick: true });
  const user = { id: '1', nick: 'ada' };
  const id = '7';
  const relations = { boss: true };
  const options = { dialect: hasura, fields: { age: 'Int!' } } as const;
  const headers = { authorization: 'ada' };
  const config = { function: 'users', return: ['nick'], where: { clause: { conditions: [{ field: 'age', operator: 'gt', value: 17 }] } } };`;

interface Meaning {
  /** Makes an expression of the cell. */
  code: (cell: string) => string;
  check: (value: any) => void;
}

const canonical = (text: string) => print(parse(text));
const gives = (expected: unknown, code = (cell: string) => cell): Meaning => ({
  code,
  check: (value) => expect(value).toEqual(expected),
});
const prints = (text: string, code: Meaning['code']): Meaning => ({
  code,
  check: (value) => expect(canonical(value)).toBe(canonical(text)),
});
const operation = (text: string) => prints(text, (cell) => `jsonToGraphQLQuery(${cell})`);
const selection = (text: string) => prints(text, (cell) => `toRequest({ query: ${cell} }).query`);
const document = (text: string) => prints(text, (cell) => `print(${cell})`);
const sameType = (actual: string, expected: string) =>
  `expectTypeOf<${actual}>().toEqualTypeOf<${expected}>()`;
const type = (expected: string) => gives(true, (cell) => sameType(cell, expected));
const answers = (text: string, data: string) =>
  prints(
    text,
    (cell) =>
      `((it) => (${sameType('Result<typeof it>', data)}, toRequest(it).query))({ query: ${cell} } as const)`,
  );

const ME = 'query Me { me { id } }';
const BITS = 'fragment Bits on User { nick }';

/** By library, in the order of the rows. */
const MEANINGS: Record<string, Meaning[]> = {
  'typed-graphqlify': [
    operation(ME),
    type('{ me: { id: string } }'),
    answers('{ nick }', '{ nick: string | null }'),
    answers('{ boss { age } }', '{ boss: { age: number } | null }'),
    answers('{ role }', `{ role: 'ADMIN' | 'GUEST' }`),
    selection('{ day(as: "d.m") }'),
    answers('{ handle: nick }', '{ handle: string }'),
    selection('{ ... on Droid { job } }'),
  ],
  gazania: [
    // The command has run by then, and this is what it wrote.
    gives(true, () => sameType('Result<typeof typedQuery>', '{ me: { nick: string | null } }')),
    document(ME),
    prints('query ($id: ID!) { user(id: $id) { nick } }', (cell) => `print(toDocument({ query: ${cell} }))`),
    selection('{ count(role: ADMIN) }'),
    selection('{ nick @cached(ttl: 60) }'),
    prints(`{ ...Bits } ${BITS}`, (cell) => `jsonToGraphQLQuery({ query: { __all_on: [${cell}] } })`),
    gives({ nick: 'ada' }),
  ],
  'gql-sparrow': [
    prints('{ me { id nick } }', (cell) => cell),
    selection('{ boss { nick } }'),
    selection('{ Day: day(as: "d.m") }'),
    gives({
      query: 'mutation ($ban_id: ID!) { ban (id: $ban_id) }',
      variables: { ban_id: '7' },
    }),
    type('{ me: { nick: string | null } }'),
  ],
  'apollo-dynamic': [
    gives({ boss: { id: true } }, (cell) => `select(@SelectionType('A') class { ${cell} }, { relations })`),
    document('{ me { id boss { id } } }'),
  ],
  'graphql-helper': [
    operation('query Who($id: ID!) { user(id: $id) { nick } }'),
    selection(`{ me { ...Bits } } ${BITS}`),
    gives(
      {
        query: 'mutation Post ($input: PostInput!) { post (input: $input) { id clientMutationId } }',
        operationName: 'Post',
        variables: { input: { title: 'Ahoy', clientMutationId: expect.any(String) } },
      },
      (cell) => `toRequest(${cell})`,
    ),
    gives(
      [{ id: createHash('sha256').update(ME).digest('hex'), name: 'Me', type: 'query', body: ME }],
      (cell) => `(${cell}).operations`,
    ),
  ],
  'json-graphql-parser': [
    gives({ users: [{ nick: 'ada, over 17' }] }),
    gives({ where: { age: { _gt: 17 } } }),
  ],
};

/** The rows of the first table. An empty first cell continues the library above. */
function readRows() {
  const page = readFileSync(join(ROOT, 'docs/other-builders.md'), 'utf8');
  const counts: Record<string, number> = {};
  let library = '';
  return page
    .match(/(^\|.*\n)+/m)![0]
    .trim()
    .split('\n')
    .slice(2)
    .map((line) => {
      const [name, there, here] = line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim().replace(/^`|`$/g, ''));
      library = name || library;
      counts[library] ??= 0;
      return { library, there, here, meaning: MEANINGS[library][counts[library]++] };
    });
}

const rows = readRows();
const cwd = mkdtempSync(join(tmpdir(), 'plainql-'));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

let values;
beforeAll(async () => {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/plainql'), 'junction');
  for (const name of ['graphql', 'expect-type'])
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(cwd, 'schema.graphql'), SDL);
  const [, ...args] = rows.find(({ here }) => here.startsWith('plainql '))!.here.split(' ');
  run(process.execPath, [join(ROOT, 'lib/cli.mjs'), ...args], { cwd });

  const users = (_, { where }, { request }) => [
    { nick: `${request.headers.get('authorization')}, over ${where.age._gt}` },
  ];
  const server = await serve(
    createYoga({ schema: createSchema({ typeDefs: SDL, resolvers: { Query: { users } } }) }),
  );
  try {
    const cells = rows.map(({ here, meaning }) => meaning.code(here)).join(',\n');
    writeFileSync(
      join(cwd, 'cells.ts'),
      `${SCOPE}\nconst url = '${server.url}';\nconsole.log(JSON.stringify([\n${cells}\n]));`,
    );
    const flags = ['--strict', '--skipLibCheck', '--module', 'node16', '--target', 'es2022'];
    run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'cells.ts'], { cwd });
    // Not `run`, which would block the server.
    values = JSON.parse((await promisify(execFile)(process.execPath, ['cells.js'], { cwd })).stdout);
  } finally {
    await server.close();
  }
});

test('every meaning has its row', () => {
  expect(rows.map(({ meaning }) => meaning)).toEqual(Object.values(MEANINGS).flat());
});

rows.forEach(({ library, there, here, meaning }, index) => {
  test(`${library}: ${here}`, () => meaning.check(values[index]));

  if (library === 'typed-graphqlify' && !there.startsWith('typeof')) {
    test(`${library} itself means the same by ${there}`, () => {
      const built = new Function(...Object.keys(graphqlify), `return ${there}`)(...Object.values(graphqlify));
      meaning.check(String(there.startsWith('query') ? built : graphqlify.query(built)));
    });
  }
});
