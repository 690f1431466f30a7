import fc from 'fast-check';
import { getIntrospectionQuery } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { send } from 'plainql/client';
import { allRows, columnsOf, matches, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { folder } from '../../cli/plainql';
import { startServer } from '../liveServer';
import { settings } from '../property';
import { PRODUCTS } from './products';
import { randomFilter, randomView } from './randomView';

export interface DeclaredSetup {
  /** The path of the list. */
  path: string;
  /** The rows as the server is to get them. */
  stored?: object[];
  /** The path of each column of PRODUCTS that the list has. */
  columns: Record<string, string>;
  declaration: object;
  /** How many of 600 views the server must be able to answer. */
  answersAtLeast: number;
  /** A declaration that takes the arguments' names at their word, and its keys that are false. */
  naive: object;
  traps: string[];
}

/** Holds a real server that no family made to `matches`. */
export function declaredSuite(name: string, setup: DeclaredSetup) {
  const { path, columns, declaration } = setup;
  const paths = Object.values(columns);
  const rows = PRODUCTS.map((product) => rowOf(product, columns));
  const numOf = (row) => cellOf(row, columns.num);
  const numsOf = (some) => some.map(numOf).sort((a, b) => a - b);
  let server, schema;

  // The first run installs the server.
  jest.setTimeout(900_000);
  beforeAll(async () => {
    server = await startServer(name, { products: setup.stored ?? PRODUCTS });
    schema = withSchema(await send(server.url, getIntrospectionQuery(), { headers: server.headers }));
  });
  afterAll(() => server?.stop());

  // Many views come to the same query, and the rows never change.
  const answers = new Map();
  function request(query) {
    const text = jsonToGraphQLQuery(query);
    if (!answers.has(text)) answers.set(text, send(server.url, text, { headers: server.headers }));
    return answers.get(text);
  }

  /** Gives whether the view was answered. Rows that tie may come in any order, and nulls wherever the server puts them. */
  async function expectRightOrRefused(view, list) {
    let written;
    try {
      written = toListQuery(view, { ...list, paths });
    } catch (error: any) {
      expect({ view, code: error.code }).toEqual({ view, code: 'UNSUPPORTED' });
      return false;
    }
    const page = written.unpack(await request(written.query));
    const matching = rows.filter((row) => matches(view.filter, row, list));
    const { limit, offset = 0 } = view.page;
    const came = page.rows.map((row) => matching.find((other) => numOf(other) === numOf(row)));
    const keysOf = (row) => view.sort.map(({ field }) => row && cellOf(row, field));
    const expected = [...matching].sort((a, b) => compareRows(view.sort, a, b)).slice(offset, offset + limit);
    expect({
      view,
      keys: came.map(keysOf),
      matching: new Set(came.filter(Boolean)).size,
      total: page.total ?? 'none',
    }).toEqual({
      view,
      keys: expected.map(keysOf),
      matching: expected.length,
      total: list.source.total ? matching.length : 'none',
    });
    return true;
  }

  /** Most rules are drawn from what the list offers, since a weak server refuses nearly all others. */
  async function countAnswers(list, count) {
    const offered = columnsOf({ ...list, paths });
    let answered = 0;
    for (const view of fc.sample(randomView(columns, offered), settings(count)))
      if (await expectRightOrRefused(view, list)) answered++;
    return answered;
  }

  async function verify(entry) {
    const headers = Object.entries(server.headers).flatMap(([key, value]) => ['-H', `${key}: ${value}`]);
    const { run } = folder({ 'lists.json': { [path]: entry } });
    const { status, stdout, stderr } = await run([
      'verify',
      server.url,
      '--config',
      'lists.json',
      '--json',
      ...headers,
    ]);
    expect(stderr).toMatch(/^(Verifying .*\n)+$/);
    const keysThat = (verdict) =>
      JSON.parse(stdout).flatMap((one) => (one.verdict === verdict ? [one.key] : []));
    return { status, held: keysThat('held'), refuted: keysThat('refuted') };
  }

  test('with a declaration, 600 views give the rows, order and total of matches, or are refused', async () => {
    const list = schema.list(path, declaration);
    expect(list.source.total).toBeDefined();
    expect(await countAnswers(list, 600)).toBeGreaterThanOrEqual(setup.answersAtLeast);
  });

  test('without one, a view gives the right rows or is refused', async () => {
    const { scalars } = declaration as any;
    expect(await countAnswers(schema.list(path, { scalars }), 150)).toBeGreaterThan(0);
  });

  test('with scan, no filter on its own columns is refused', async () => {
    const list = { ...schema.list(path, declaration), paths: [columns.num] };
    for (const filter of fc.sample(randomFilter(columns, []), settings(60))) {
      const found: unknown[] = [];
      for await (const row of allRows({ filter }, list, request, { scan: 1000 })) found.push(row);
      const expected = rows.filter((row) => matches(filter, row, list));
      expect({ filter, nums: numsOf(found) }).toEqual({ filter, nums: numsOf(expected) });
    }
  });

  test('verify holds each rule of the declaration, and refutes nothing', async () => {
    const { filters } = declaration as any;
    const keys = Object.keys(filters).filter((key) => filters[key] !== null);
    const held = expect.arrayContaining([...keys, 'paging', 'total']);
    expect(await verify(declaration)).toEqual({ status: 0, held, refuted: [] });
  });

  test('verify refutes the traps, and nothing else', async () => {
    const { status, refuted } = await verify(setup.naive);
    expect({ status, refuted: refuted.sort() }).toEqual({ status: 1, refuted: [...setup.traps].sort() });
  });
}

function rowOf(product, columns: Record<string, string>) {
  const row = {};
  for (const [name, path] of Object.entries(columns)) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), row)[keys.at(-1)!] = product[name];
  }
  return row;
}

const cellOf = (row, path: string) => path.split('.').reduce((outer, key) => outer[key], row);

/** All three servers order text by code point. Those on SQLite put nulls first, and the other sorts no column that has any. */
function compareRows(sort, a, b) {
  for (const { field, direction } of sort) {
    const [left, right] = [cellOf(a, field), cellOf(b, field)];
    if (left === right) continue;
    const isLess = left === null || (right !== null && left < right);
    return isLess === (direction === 'asc') ? -1 : 1;
  }
  return 0;
}
