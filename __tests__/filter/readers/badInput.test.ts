import fc from 'fast-check';
import { jsonToGraphQLQuery, QueryError } from 'plainql';
import { fromAgGrid, fromDataGrid, fromHasuraConfig, fromQueryBuilder, hasura, toArgs } from 'plainql/filter';
import { holds } from '../../support/property';
import { refusal } from '../../support/refusal';
import { fields } from './fields';

const options = { fields, quickFilterFields: ['note', 'total', 'serial', 'status', 'items.sku'] };

function expectUsable(view) {
  expect(JSON.parse(JSON.stringify(view))).toStrictEqual(view);
  toArgs(view, { fields, dialect: hasura });
}

/** For each reader: a sound input, a check of its result, and a way to nest parts in a group. */
const READERS = [
  {
    name: 'fromQueryBuilder',
    read: (input) => fromQueryBuilder(input, options),
    check: expectUsable,
    sound: {
      not: true,
      rules: [
        { field: 'total', operator: 'between', value: [1, '2'] },
        'xor',
        {
          combinator: 'or',
          rules: [
            { field: 'note', operator: 'in', value: 'a,b' },
            { field: 'note', operator: '!=', value: 'a' },
          ],
        },
      ],
    },
    group: (rules) => ({ combinator: 'and', rules }),
    root: (group) => group,
  },
  {
    name: 'fromDataGrid',
    read: (input) => fromDataGrid(input, options),
    check: expectUsable,
    sound: {
      filterModel: {
        items: [
          { field: 'placedAt', operator: 'is', value: '2026-03-04T12:30' },
          { field: 'status', operator: 'isAnyOf', value: [{ value: 'OPEN' }] },
          { field: 'note', operator: 'equals', value: 'a' },
        ],
        logicOperator: 'or',
        quickFilterValues: ['a', '1'],
      },
      sortModel: [{ field: 'total', sort: 'asc' }],
      paginationModel: { page: 1, pageSize: 5 },
    },
  },
  {
    name: 'fromAgGrid',
    read: (input) => fromAgGrid(input, options),
    check: expectUsable,
    sound: {
      filterModel: {
        note: {
          filterType: 'multi',
          filterModels: [{ type: 'contains', filter: 'a' }, { values: ['a', null] }],
        },
        placedAt: {
          filterType: 'date',
          operator: 'OR',
          conditions: [{ type: 'today' }, { type: 'notEqual', dateFrom: '2026-03-04' }],
        },
      },
      sortModel: [{ colId: 'total', sort: 'asc' }],
      startRow: 0,
      endRow: 5,
    },
    group: (conditions) => ({ filterType: 'join', type: 'AND', conditions }),
    root: (filterModel) => ({ filterModel }),
  },
  {
    name: 'fromHasuraConfig',
    read: (input) => fromHasuraConfig(input),
    check: (query) => jsonToGraphQLQuery(query),
    sound: {
      name: 'Sell',
      function: 'update_boats',
      write: true,
      value: { tags: ['a'] },
      orderBy: { id: 'asc' },
      where: {
        clause: { operator: 'and', class: 'port', conditions: [{ field: 'id', operator: 'in', value: [1] }] },
      },
      return: ['id', { port: ['id'] }],
    },
    group: (conditions) => ({ clause: { operator: 'and', conditions } }),
    root: (where) => ({ function: 'boats', where }),
  },
];

const strange = fc.constantFrom<unknown>(
  undefined,
  null,
  true,
  0,
  -0,
  -1,
  1.5,
  NaN,
  1n,
  Symbol('odd'),
  () => 1,
  new Date(0),
  new Date(NaN),
  new Map(),
  [],
  [[]],
  [null],
  {},
  Object.create(null),
  JSON.parse('{"__proto__": 1, "constructor": null, "toString": 1}'),
  '',
  ' ',
  '__proto__',
  'constructor',
  '9999-12-31',
  '0000-01-01',
  'blank',
  'isEmpty',
  'null',
  'set',
  'join',
  'items.sku',
  'customer.name',
  ...Object.keys(fields),
);

function pathsIn(value: unknown): string[][] {
  const entries = typeof value === 'object' && value ? Object.entries(value) : [];
  return [[], ...entries.flatMap(([key, inner]) => pathsIn(inner).map((path) => [key, ...path]))];
}

/** A frozen copy with one value replaced, so that a reader that changes its input throws. */
function replace(input: any, path: string[] | undefined, value: unknown) {
  if (path?.length === 0) return value;
  if (typeof input !== 'object' || !input) return input;
  const copy = Array.isArray(input) ? [] : {};
  for (const key in input)
    copy[key] = replace(input[key], key === path?.[0] ? path.slice(1) : undefined, value);
  return Object.freeze(copy);
}

test.each(READERS)(
  '$name gives a usable result or a QueryError, whatever stands anywhere',
  ({ read, check, sound }) => {
    check(read(sound));
    holds(
      fc.noBias(fc.tuple(fc.constantFrom(...pathsIn(sound)), strange)),
      ([path, value]) => {
        let result;
        try {
          result = read(replace(sound, path, value));
        } catch (error) {
          if (error instanceof QueryError) return;
          throw error;
        }
        check(result);
      },
      4000,
    );
  },
);

test.each(READERS.filter(({ group }) => group))(
  '$name stops at cycles, depth and size',
  ({ read, group, root }) => {
    const code = (input) => refusal(() => read(root!(input))).code;
    const nest = (depth, width) => (depth ? group!(Array(width).fill(nest(depth - 1, width))) : group!([]));
    const parts: object[] = [];
    parts.push(group!(parts));
    expect([code(parts[0]), code(nest(1000, 1)), code(nest(15, 10))]).toEqual([
      'CYCLE',
      'TOO_DEEP',
      'TOO_LARGE',
    ]);
  },
);
