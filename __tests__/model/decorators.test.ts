import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createClient as createSseClient } from 'graphql-sse';
import { createSchema, createYoga } from 'graphql-yoga';
import { jsonToGraphQLQuery, variable } from 'plainql';
import { createClient } from 'plainql/client';
import { SelectionField } from 'plainql/model';
import { ROOT, run } from '../support/processes';
import { refusal } from '../support/refusal';
import { serve } from '../support/server';

jest.setTimeout(300_000);

const typeDefs = `
  type Profile { nick: String }
  type Person { id: ID, name: String, secret: String, profile: Profile, articles(first: Int!): [Article] }
  type Article { id: ID, title: String, author: Person }
  type Query { me: Person }
  type Mutation { publish(title: String!): Article }
  type Subscription { published: Article }`;

const cwd = mkdtempSync(join(tmpdir(), 'plainql-'));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));
beforeAll(() => {
  cpSync(join(__dirname, 'consumer'), cwd, { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/plainql'), 'junction');
  writeFileSync(join(cwd, 'schema.graphql'), typeDefs);
  run(process.execPath, [join(ROOT, 'lib/cli.mjs'), 'types', 'schema.graphql', '-o', 'schema.d.ts'], { cwd });
});

const FILES = ['entities.ts', 'misuse.ts'];

function tsc(outDir: string, options: object) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    module: 'node16',
    types: [],
    outDir,
    ...options,
  };
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: [...FILES, 'typed.ts'] }),
  );
  run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd });
}

/** Bundles the package in, so tree shaking and renamed classes are part of the test. */
function esbuild(outdir: string, compilerOptions: object) {
  buildSync({
    absWorkingDir: cwd,
    entryPoints: FILES,
    outdir,
    bundle: true,
    minify: true,
    format: 'cjs',
    target: 'es2022',
    tsconfigRaw: { compilerOptions },
  });
}

const node = (input: string) => JSON.parse(run(process.execPath, ['--input-type=module'], { cwd, input }));

const person = { id: '1', name: 'Ada', secret: 'tea', profile: { nick: 'ada' } };
const article = (title: string) => ({ id: '2', title, author: person });
const schema = createSchema({
  typeDefs,
  resolvers: {
    Query: { me: () => person },
    Person: { articles: (_, { first }) => ['Knots', 'Tides'].slice(0, first).map(article) },
    Mutation: { publish: (_, { title }) => article(title) },
    Subscription: {
      published: {
        async *subscribe() {
          yield { published: article('Knots') };
        },
      },
    },
  },
});

describe.each([
  ['tsc', 'standard decorators', tsc, { target: 'es2022' }],
  ['tsc', 'experimentalDecorators', tsc, { target: 'es2020', experimentalDecorators: true }],
  ['esbuild', 'standard decorators', esbuild, {}],
  ['esbuild', 'experimentalDecorators', esbuild, { experimentalDecorators: true }],
])('%s with %s', (compiler, mode, compile, options) => {
  const folder = `./${compiler}-${mode.split(' ')[0]}`;
  let program;
  beforeAll(() => {
    compile(folder, options);
    program = node(`
      import entities from '${folder}/entities.js';
      import misuse from '${folder}/misuse.js';
      import { entity, select } from 'plainql/model';
      const foreign = select(entity('Child', { boss: () => entities.Person }, { extends: entities.Person }), { relations: { boss: true } });
      console.log(JSON.stringify({ ...entities, ...misuse, foreign }));`);
  });

  // A server for each, because an idle connection would time out while the next compiler blocks the process.
  let server, client;
  beforeAll(async () => {
    server = await serve(createYoga({ schema }));
    const { url } = server;
    client = createClient({ url, subscriptions: createSseClient({ url, retryAttempts: 0 }) });
  });
  afterAll(() => server.close());

  test('decorators and entity make the same definition', () => {
    expect(JSON.stringify(program.decorated)).toBe(JSON.stringify(program.plain));
  });

  test('fields are inherited, and reach no base, sibling or later class', () => {
    const admin = { id: true, name: true, secret: true, level: true, profile: { nick: true } };
    expect(program.family).toEqual({
      profile: { nick: true },
      person: { id: true, name: true },
      admin,
      owner: admin,
      guest: { id: true, name: true, host: { id: true, name: true, secret: true } },
      leaf: { id: true, colour: true, parent: { id: true } },
    });
  });

  test('another copy of the package selects and extends the classes', () => {
    expect(jsonToGraphQLQuery(program.foreign)).toBe('id name boss { id name }');
  });

  test('misuse is refused', () => {
    expect(program.refused).toEqual([
      'static',
      'symbol',
      'noType',
      'fieldNotCalled',
      'typeNotCalled',
      'noThunk',
    ]);
  });

  test('a selection runs as a query', async () => {
    expect(await client.request({ query: { me: program.decorated.person } })).toEqual({
      me: { ...person, articles: [{ id: '2', title: 'Knots' }] },
    });
  });

  test('a selection runs as a mutation', async () => {
    const publish = { __args: { title: variable('String!', 'Sails') }, ...program.decorated.article };
    expect(await client.request({ mutation: { publish } })).toEqual({
      publish: { id: '2', title: 'Sails', author: { id: '1', name: 'Ada' } },
    });
  });

  test('a selection runs as a subscription', async () => {
    const events: unknown[] = [];
    for await (const data of client.subscribe({ subscription: { published: program.decorated.brief } }))
      events.push(data);
    expect(events).toEqual([{ published: { id: '2', author: { id: '1', name: 'Ada' } } }]);
  });
});

test.each([
  [
    'a private member',
    { name: '#pin', private: true, metadata: {} },
    '"#pin" is not a public instance member',
  ],
  ['a compiler that passes no metadata', { name: 'id' }, 'TypeScript 5.2'],
])('%s is refused', (_, context, message) => {
  expect(refusal(() => SelectionField()(undefined, { static: false, ...context })).message).toContain(
    message,
  );
});

test.each([
  ['is there already', `const before = (Symbol.metadata ??= Symbol());`],
  ['cannot be set', `const before = Object.freeze(Symbol).metadata;`],
])('the entry leaves Symbol.metadata alone if it %s', (_, setUp) => {
  expect(node(`${setUp} await import('plainql/model'); console.log(Symbol.metadata === before);`)).toBe(true);
});
