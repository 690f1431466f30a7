import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes';
import { folder, misused, plainql, printed, refused } from './plainql';

describe('scalars that are not declared', () => {
  const NAMES =
    'AWSDate AWSTime AWSDateTime AWSTimestamp AWSEmail AWSJSON AWSURL AWSPhone AWSIPAddress'.split(' ');
  const APPSYNC = `
    type Boat @aws_iam @aws_cognito_user_pools(cognito_groups: ["crew"]) { ${NAMES.map((name) => `my${name}: ${name}`)} }
    type Query { boats(since: AWSDateTime): [Boat] @aws_api_key }
    type Mutation { launch: Boat @aws_auth(cognito_groups: ["crew"]) }
    type Subscription { launched: Boat @aws_subscribe(mutations: ["launch"]) }`;
  const declared = (names: string[]) => APPSYNC + names.map((name) => ` scalar ${name}`).join('');

  test.each(['types', 'types --scalar AWSDateTime=string'])(
    "%s takes AppSync's as if they were",
    async (args) => {
      const { stdout } = await plainql(args, declared(NAMES));
      expect(stdout).toContain('myAWSIPAddress');
      expect(await plainql(args, APPSYNC)).toEqual(printed(stdout));
      expect(await plainql(args, declared(['AWSDate']))).toEqual(printed(stdout));
    },
  );

  test('so does check', async () => {
    const { run } = folder({ 'schema.graphql': APPSYNC });
    const query = 'query ($at: AWSDateTime) { boats(since: $at) { myAWSJSON nme } }';
    expect(await run('check -s schema.graphql -', query)).toEqual(refused(/<stdin>:1:58: .*"nme"/));
  });

  test('--scalar declares one that the schema uses, or that AppSync has, and no other', async () => {
    const sdl = 'type Query { price: Money }';
    expect(await plainql('types', sdl)).toEqual(refused(/<stdin>:1:21: The type "Money" is not defined/));
    expect(await plainql('types --scalar Money=bigint --scalar AWSURL=string', sdl)).toEqual(
      printed(expect.stringMatching(/Money: .*bigint/)),
    );
    expect(await plainql('types --scalar Money=bigint --scalar Day=string', sdl)).toEqual(
      misused(/"Day" is no scalar/),
    );
  });
});

describe('a schema in several files', () => {
  const [BOAT, QUERY] = ['type Boat { name: String }\n', 'type Query { boats: [Boat] }\n'];
  const files = {
    'parts/boat.graphql': BOAT,
    'parts/empty.graphql': '',
    'parts/marked.graphql': '\uFEFF\r\n',
    'parts/notes.graphql': '# type Old {\r\n\t#   id: ID\r\n# }',
    'parts/query.graphql': QUERY,
    'parts/node_modules/other/boat.graphql': 'type Boat { id: ID }',
    '[id].graphql': '{ boats { name } }',
    'queries/deep/q.graphql': '{ boats { nme } }',
  };
  const { run, path, read } = folder(files);
  const PARTS = Object.keys(files).slice(0, 5).join(' ');

  let declarations: string;
  beforeAll(async () => {
    declarations = (await plainql('types', BOAT + QUERY)).stdout;
    expect(declarations).toContain('Boat');
  });

  test.each([
    PARTS,
    'parts/*.graphql',
    "'parts/*.graphql'",
    './parts/**/*.{graphql,gql}',
    'parts/boat.graphql parts/*',
  ])('%s gives the same declarations', async (args) => {
    expect(await run(`types ${args}`)).toEqual(printed(declarations));
  });

  test('a pattern may be absolute, or lead out of the folder', async () => {
    expect(await plainql(['types', path('parts/*.graphql')])).toEqual(printed(declarations));
    const beside = join('..', path('').split(/[\\/]/).at(-1)!, 'parts/**/*.graphql');
    expect(await plainql(['types', beside])).toEqual(printed(declarations));
  });

  test('check takes patterns for the schema and for the queries, and a name that only looks like one', async () => {
    expect(await run('check --schema parts/*.graphql [id].graphql queries/**/*.graphql')).toEqual(
      refused(/queries\/deep\/q.graphql:1:11: .*"nme"/),
    );
  });

  test.each([
    ['types part/*.graphql', /part\/\*.graphql: No file matches this pattern/],
    ['types parts/empty.graphql parts/notes.graphql', /parts\/empty.graphql, .*: .*only comments/],
    ['types parts/boat.graphql -', /<stdin>:1:1: The input is empty/],
    [`check --schema ${PARTS} [id].graphql`, /parts\/query.graphql: .*given as a query.*--schema.*quotes/],
    [
      'check -s parts/query.graphql parts/boat.graphql [id].graphql',
      /parts\/boat.graphql: .*given as a query/,
    ],
  ])('%s names the cause', async (args, line) => {
    expect(await run(args)).toEqual(refused(line));
  });

  test('a file that a pattern matches is not overwritten', async () => {
    expect(await run('types parts/*.graphql -o parts/boat.graphql')).toEqual(misused(/is an input/));
    expect(read('parts/boat.graphql')).toBe(BOAT);
  });
});

test.each(['jsonc-parser', 'tinyglobby', 'fdir', 'picomatch'])('%s is bundled with its licence', (name) => {
  const chunks = readdirSync(join(ROOT, 'lib/cli')).map((file) =>
    readFileSync(join(ROOT, 'lib/cli', file), 'utf8'),
  );
  expect(chunks.join('')).toMatch(
    new RegExp(`/\\*! ${name}\\n[^*]*Copyright[^*]*Permission is hereby granted`),
  );
});
