import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes';
import { BIN, folder, misused, plainql, printed, refused } from './plainql';

const COMMANDS = ['print', 'parse', 'types', 'lists', 'verify', 'check', 'persist'];
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test.each([
  ['', /Give a command/],
  ['prnt', /"prnt" is not a command. The commands are print, parse, types, lists, verify, check, persist/],
  ['constructor', /"constructor" is not a command/],
  ['print --prety', /--prety is not an option here. The options are --format, --pretty,/],
  ['print --constructor', /--constructor is not an option/],
  ['print --pretty=no', /--pretty takes no value/],
  ['print -o', /-o needs a value/],
  ['print -o --pretty', /-o needs a value/],
  ['print --output=', /--output needs a value/],
  ['print -o a --output b', /--output is given twice/],
  ['print a b', /Give one file, not 2/],
  ['parse a b', /Give one file, not 2/],
  ['check q.graphql', /Give the schema/],
  ['check --schema s.graphql', /Give at least one file/],
  ['check --schema - -', /Standard input can be read only once/],
  ['persist', /Give at least one file/],
  ['types --scalar Date', /--scalar takes NAME=TYPE/],
  ['types --scalar A=string --scalar A=number', /--scalar gives A two types/],
  ['types --scalar Day=string', /--scalar: "Day" is no scalar of the schema/],
  ['types localhost:4000/graphql', /must start with https/],
  ['print http://me:secret@localhost/q.json', /Only a schema can come from a URL/],
  ['types s.graphql --timeout 5', /need a schema that starts with https/],
])('"%s" is bad usage', async (args, cause) => {
  expect(await plainql(args, 'type Query { a: Int }')).toEqual(misused(cause));
});

test('the bin is a script, and the bundled parser comes with its licence', () => {
  expect(readFileSync(BIN, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const chunks = readdirSync(join(ROOT, 'lib/cli')).map((name) =>
    readFileSync(join(ROOT, 'lib/cli', name), 'utf8'),
  );
  expect(chunks.filter((code) => code.includes('function createScanner'))).toEqual([
    expect.stringContaining('Permission is hereby granted'),
  ]);
  expect(chunks.filter((code) => code.includes('class QueryError'))).toEqual([]);
});

describe('without graphql', () => {
  const home = folder();
  const { run } = folder({}, home.path('lib/cli.mjs'));
  beforeAll(() => {
    for (const name of ['lib', 'package.json'])
      cpSync(join(ROOT, name), home.path(name), { recursive: true });
  });

  test('print and --version work', async () => {
    expect(await run('print', '{"a":true}')).toEqual(printed('a\n'));
    expect(await run('--version')).toEqual(printed(`${version}\n`));
  });

  test('--help has an example of every command', async () => {
    const examples = COMMANDS.map((name) => `  plainql ${name} .*\n`).join('');
    expect(await run('--help')).toEqual(printed(expect.stringMatching(`Examples:\n${examples}`)));
  });

  test.each(COMMANDS)('%s --help has examples, and options that the manual has too', async (name) => {
    const result = await run(`${name} --help`);
    expect(result).toEqual(printed(expect.stringMatching(`^Usage: plainql ${name} [^]*Examples:\n`)));
    const manual = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
    for (const [option] of result.stdout.matchAll(/--[\w-]+/g)) expect(manual).toContain(option);
  });

  test.each(COMMANDS.slice(1))('%s says what to install', async (name) => {
    expect(await run(`${name} a.graphql`)).toEqual(refused(/plainql: .*npm install graphql/));
  });
});
