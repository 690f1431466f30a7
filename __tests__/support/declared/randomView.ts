import fc from 'fast-check';
import type { ListColumn } from 'plainql/filter';
import { mayIgnoreCase, operatorsFor, takesList } from '../live/randomView';
import { PRODUCTS } from './products';

type Columns = Record<string, string>;

const TYPES = {
  num: 'Int',
  name: 'String',
  note: 'String',
  price: 'Float',
  stock: 'Int',
  active: 'Boolean',
  status: 'Status',
  listedAt: 'DateTime',
};

/** Values that no row has. */
const OTHERS = {
  Int: [0, 2, 200, -5],
  Float: [0.5, 10.01, -100],
  String: ['', ' ', 'anch', 'OR', 'ump', '%', '_', '50%', 'Rope 5_', 'k l', ' pump', 'É', '\\', 'agile'],
  DateTime: ['2024-02-29', '2024-02-28T12:00:00.001Z', '2024-03-01T01:00:00+01:00'],
};

function ruleOn(name: string, field: string, operators: readonly string[]) {
  const type = TYPES[name];
  const own = [...new Set(PRODUCTS.map((product) => product[name]))].filter((value) => value !== null);
  const one = fc.oneof(fc.constantFrom(...own), fc.constantFrom(...(OTHERS[type] ?? own)));
  const valueFor = (op: string): fc.Arbitrary<unknown> => {
    if (op === 'isNull') return fc.boolean();
    if (op === 'between') return fc.tuple(one, one);
    return takesList(op) ? fc.array(one, { maxLength: 3 }) : one;
  };
  return fc.constantFrom(...operators).chain((op) =>
    fc.record({
      field: fc.constant(field),
      op: fc.constant(op),
      value: valueFor(op),
      ...(mayIgnoreCase(type, op) && {
        ignoreCase: fc.constantFrom(op === 'contains', op === 'contains', op !== 'contains'),
      }),
    }),
  );
}

/** Any filter on the columns. Most of its rules use an operator that is `offered`, if any is. */
export function randomFilter(columns: Columns, offered: ListColumn[]): fc.Arbitrary<any> {
  const entries = Object.entries(columns);
  const any = entries.map(([name, field]) => ruleOn(name, field, operatorsFor(TYPES[name])));
  const likely = entries.flatMap(([name, field]) => {
    const operators = offered.find(({ path }) => path === field)?.operators ?? [];
    return operators.length ? [ruleOn(name, field, operators)] : [];
  });
  const rule = fc.oneof(...any, ...likely.map((arbitrary) => ({ arbitrary, weight: 2 })));
  const groupOf = (part: fc.Arbitrary<unknown>) => {
    const parts = fc.array(part, { minLength: 1, maxLength: 3 });
    const and = fc.record({ and: parts });
    return fc.oneof(and, and, fc.record({ or: parts }), fc.record({ not: part }));
  };
  const shallow = fc.oneof(rule, groupOf(rule));
  return fc.noBias(fc.oneof(rule, shallow, groupOf(shallow)));
}

export function randomView(columns: Columns, offered: ListColumn[]): fc.Arbitrary<any> {
  const sortable = offered.filter(({ sortable }) => sortable).map(({ path }) => path);
  const key = fc.record({
    field: fc.constantFrom(...sortable, ...sortable, ...sortable, ...Object.values(columns)),
    direction: fc.constantFrom('asc', 'desc'),
  });
  const keys = (maxLength: number) => fc.uniqueArray(key, { maxLength, selector: ({ field }) => field });
  const page = fc
    .tuple(fc.constantFrom(5, 12, 40, 100), fc.constantFrom(0, 0, 0, 1, 2))
    .map(([limit, number]) => ({ limit, offset: limit * number }));
  return fc.noBias(
    fc.record({
      filter: fc.option(randomFilter(columns, offered), { freq: 12, nil: undefined }),
      sort: fc.oneof(keys(1), keys(1), keys(1), keys(2)),
      page,
    }),
  );
}
