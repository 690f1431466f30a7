import fc from 'fast-check';
import { jsonToGraphQLQuery, QueryError } from 'plainql';
import { columnsOf, matches, toListQuery, type Filter, type List, type ListColumn } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { holds } from '../../support/property';
import { serve, SHAPES, TICKETS, VALUES } from './filterShapes';

const ORDER = ['lt', 'lte', 'gt', 'gte', 'between'];

function operatorsOf({ type, array }: ListColumn): string[] {
  if (array) return ['hasAny', 'hasAll'];
  const own = type === 'String' ? ['contains', 'startsWith'] : /Int|Float|Date/.test(type) ? ORDER : [];
  return ['eq', 'ne', 'in', 'notIn', 'isNull', ...own];
}

function ruleOn(
  column: ListColumn,
  operators = operatorsOf(column),
  field = column.path,
): fc.Arbitrary<Filter> {
  const days = column.type === 'DateTime' ? [...VALUES.Date, ...VALUES.Date] : [];
  const one = fc.constantFrom<unknown>(...VALUES[column.type as keyof typeof VALUES], ...days);
  return fc.constantFrom(...operators).chain((op) => {
    const list = op === 'between' ? fc.tuple(one, one) : fc.array(one, { maxLength: 3 });
    const value = op === 'isNull' ? fc.boolean() : /in$|^has|between/i.test(op) ? list : one;
    const ignoreCase = op === 'contains' ? fc.boolean() : fc.constant(false);
    return fc.record({
      field: fc.constant(field),
      op: fc.constant(op),
      value,
      ignoreCase,
    }) as fc.Arbitrary<Filter>;
  });
}

function groupsOf(rule: fc.Arbitrary<Filter>, depth: number): fc.Arbitrary<Filter> {
  if (!depth) return rule;
  const part = groupsOf(rule, depth - 1);
  const parts = fc.array(part, { minLength: 2, maxLength: 3 });
  return fc.oneof(rule, fc.record({ and: parts }), fc.record({ or: parts }), fc.record({ not: part }));
}

/** Filters on a few of the columns, so that rules often meet on one. */
function filtersOn(columns: ListColumn[]): fc.Arbitrary<Filter> {
  const onLabel = columns.filter(({ path }) => path.startsWith('labels.'));
  const rulesFor = (column: ListColumn): fc.Arbitrary<Filter>[] => {
    const offered = column.operators.length ? [ruleOn(column, [...column.operators])] : [];
    const [relation] = column.path.split('.');
    if (relation === 'assignee')
      offered.push(fc.boolean().map((value) => ({ field: relation, op: 'isNull', value })));
    if (relation !== 'labels') return [ruleOn(column), ...offered];
    const inside = fc.oneof(
      ...onLabel.map((one) => ruleOn(one, undefined, one.path.slice('labels.'.length))),
    );
    const op = fc.constantFrom(...(['some', 'every', 'none'] as const));
    return [
      ruleOn(column),
      ...offered,
      fc.record({ field: fc.constant(relation), op, value: groupsOf(inside, 1) }),
    ];
  };
  return fc
    .subarray(columns, { minLength: 1, maxLength: 2 })
    .chain((chosen) => groupsOf(fc.oneof(...chosen.flatMap(rulesFor)), 2));
}

describe.each(Object.entries(SHAPES))('%s', (_, shape) => {
  const { schema, request } = serve(shape);
  const listWith = (filters: typeof shape.filters) => withSchema(schema).list('tickets', { filters });
  const whole = listWith(shape.filters);
  const filters = filtersOn(columnsOf(whole).filter(({ path }) => isTested(path)));

  /** Whether the inputs name a column at all. Rules on the others would only be refused. */
  function isTested(path: string): boolean {
    return JSON.stringify(whole.source.filters).includes(`"field":"${path.split('.')[0]}`);
  }

  /** Gives whether the server was asked for some rows and not for all. */
  function expectRightOrRefused(filter: Filter, list: List): boolean {
    let made;
    try {
      made = toListQuery({ filter }, { ...list, paths: ['id'] });
    } catch (error) {
      if (error instanceof QueryError && error.code === 'UNSUPPORTED') return false;
      throw error;
    }
    const text = jsonToGraphQLQuery(made.query);
    const expected = TICKETS.filter((row) => matches(filter, row, list)).map(({ id }) => id);
    expect([text, made.unpack(request(made.query)).rows.map(({ id }) => id)]).toEqual([text, expected]);
    return expected.length > 0 && expected.length < TICKETS.length;
  }

  test('gives the rows of matches, or a refusal', () => {
    let telling = 0;
    holds(filters, (filter) => void (telling += Number(expectRightOrRefused(filter, whole))), 300);
    expect(telling).toBeGreaterThan(25);
  });

  test('refuses no rule that columnsOf offers, but for a value that the declaration refuses', () => {
    const offered = columnsOf(whole).filter(({ operators }) => operators.length);
    const rules = fc.oneof(...offered.map((column) => ruleOn(column, [...column.operators])));
    // No row has the ID "07" where IDs are numbers, but the argument cannot say so.
    const plain = rules.filter((rule) => !/%|"07"|"ignoreCase":true/.test(JSON.stringify(rule)));
    holds(plain, (filter) => void toListQuery({ filter }, { ...whole, paths: ['id'] }), 150);
  });

  test('gives right rows with any part of the declaration', () => {
    const optional = Object.keys(shape.filters).filter((key) => !shape.always?.includes(key));
    const parts = fc.tuple(fc.subarray(optional), fc.boolean(), fc.array(filters, { minLength: 8 }));
    holds(
      parts,
      ([dropped, isSwitchedOff, some]) => {
        const entries = Object.entries(shape.filters).flatMap(([key, entry]) =>
          dropped.includes(key) ? (isSwitchedOff && !key.includes('*') ? [[key, null]] : []) : [[key, entry]],
        );
        // Through JSON, as `plainql lists` would write it.
        const list = listWith(Object.fromEntries(entries));
        const source = JSON.parse(JSON.stringify(list.source));
        for (const filter of some) expectRightOrRefused(filter, { ...list, source });
      },
      20,
    );
  });
});
