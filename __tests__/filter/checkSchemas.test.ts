import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { ROOT, runModule } from '../support/processes';

// The script that tries the lists of any schema, `npm run check:schemas`.

const SDL = `
  scalar jsonb
  enum order_by { asc desc }
  input Int_comparison_exp { _eq: Int, _gt: Int, _lt: Int, _in: [Int!], _is_null: Boolean }
  input ports_bool_exp { id: Int_comparison_exp }
  input boats_bool_exp {
    _and: [boats_bool_exp!], _or: [boats_bool_exp!], _not: boats_bool_exp
    id: Int_comparison_exp, length: Int_comparison_exp, port: ports_bool_exp
  }
  input boats_order_by { id: order_by }
  type ports { id: Int!, name: String }
  type boats { id: Int!, length: Int, notes: jsonb, port: ports }
  type Query {
    boats(where: boats_bool_exp, order_by: [boats_order_by!], limit: Int, offset: Int): [boats!]!
    boats_near(port: Int!, where: boats_bool_exp): [boats!]!
  }`;

const folder = mkdtempSync(join(tmpdir(), 'plainql-schemas-'));
afterAll(() => rmSync(folder, { recursive: true }));

function checkSchemas(files: Record<string, string>, options: string[] = []) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const args = [join(ROOT, 'scripts/checkSchemas.mjs'), ...options, ...Object.keys(files)];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

/** The faults found when the list comes from SDL, and is then changed or judged by another schema. */
function faultsOf({ judgedBy = SDL, change = '' }) {
  const source = `
    import { withSchema } from 'plainql/graphql';
    import { checkList, emptyTally } from './scripts/checkSchemas/checkList.mjs';
    const list = withSchema(${JSON.stringify(SDL)}).list('boats');
    ${change}
    const tally = emptyTally();
    checkList(withSchema(${JSON.stringify(judgedBy)}), 'boats', list, tally);
    console.log(tally.faults.join('\\n'));`;
  return runModule(source).trim();
}

test.each([
  ['boats.graphql', SDL],
  ['boats.json', JSON.stringify({ data: introspectionFromSchema(buildSchema(SDL)) })],
])('it counts the columns of %s that can be filtered and sorted', (name, text) => {
  const { status, stdout } = checkSchemas({ [name]: text });
  expect(stdout.split('\n')).toEqual([
    `${name}: 2 lists`,
    '  of these, 2 can be filtered, 1 sorted, 0 counted and 1 paged',
    '  own columns: 6, of which 4 can be filtered and 1 sorted',
    '  related columns: 4, of which 2 can be filtered and 0 sorted',
    expect.stringMatching(/^ {2}queries: \d{3} valid, \d+ refused, 0 faults$/),
    '',
  ]);
  expect(status).toBe(0);
});

test('a file that is no schema fails the run, and the others are still tried', () => {
  const { status, stdout } = checkSchemas({ 'bad.graphql': 'type {', 'good.graphql': SDL }, ['--depth', '0']);
  expect(stdout).toMatch(
    /^bad.graphql: .*Syntax Error[^]*good.graphql: 2 lists\n.*\n.*\n {2}related columns: 0,/,
  );
  expect(status).toBe(1);
});

test('without files it says how it is used', () => {
  expect(checkSchemas({})).toMatchObject({ status: 2, stderr: expect.stringContaining('Give schema files') });
});

test.each([
  ['an operator', '_gt: Int, ', '', /"op":"gt".*"_gt" is not defined/],
  [
    'a related column',
    'ports_bool_exp { id:',
    'ports_bool_exp { key:',
    /"field":"port.id".*"id" is not defined/,
  ],
  ['a sort', 'asc desc', 'asc', /"direction":"desc".*"desc" does not exist/],
  ['a page', ', offset: Int', '', /"offset":20.*Unknown argument "offset"/],
  ['a selection', 'name: String', '', /"paths".*Cannot query field "name"/],
])('it finds %s that the schema does not take', (_, part, replacement, fault) => {
  expect(faultsOf({ judgedBy: SDL.replace(part, replacement) })).toMatch(fault);
});

test('it finds an operator that is listed and yet refused', () => {
  expect(faultsOf({})).toBe('');
  expect(faultsOf({ change: 'list.args = { unknown: 1 };' })).toMatch(/"op":"eq".*QueryError/);
});
