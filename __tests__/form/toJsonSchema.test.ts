import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { QueryError } from 'plainql';
import { columnsOf, hasura, restrict, toJsonSchema, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { documentedServers } from '../support/documentedServers';
import { holds } from '../support/property';
import { scalarRule, VALUES } from '../support/shop';
import { issues } from './declared';

const shopOn = (family) => withSchema(documentedServers[family].sdl).list('orders', { depth: 1 });
const LISTS = {
  ...Object.fromEntries(Object.keys(documentedServers).map((name) => [name, shopOn(name)])),
  issues,
};

/** The schema goes through JSON, as it would to a caller. */
const compile = (list) => new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(toJsonSchema(list))));

function isWritten(view, list) {
  try {
    return !!toListQuery(view, list);
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}

const rule = (field, op, value) => ({ field, op, value });

describe.each(Object.entries<any>(LISTS))('on %s', (_, list) => {
  const admits = compile(list);
  const columns = columnsOf(list);
  const rules = fc.constantFrom(...columns.filter(({ type }) => type in VALUES)).chain((column) =>
    scalarRule(column.path, column.type).map((rule: any) => {
      const own = (value) =>
        column.values && typeof value === 'string' ? column.values[value.length % 2] : value;
      const { ignoreCase, value, ...rest } = rule;
      return {
        column,
        rule: {
          ...rest,
          value: Array.isArray(value) ? value.map(own) : own(value),
          ...(ignoreCase && { ignoreCase }),
        },
      };
    }),
  );

  test('a rule is admitted if it is offered, and one that is admitted is written', () => {
    holds(
      rules,
      ({ column, rule }) => {
        const view = { filter: rule };
        if (!rule.ignoreCase)
          expect([rule, admits(view)]).toEqual([rule, column.operators.includes(rule.op)]);
        if (admits(view)) expect([rule, isWritten(view, list)]).toEqual([rule, true]);
      },
      500,
    );
  });

  test('in a group too, but never with an unknown column, operator or enum value', () => {
    const offered = rules.filter(({ rule }) => admits({ filter: rule }));
    const group = fc.constantFrom(
      (part) => ({ and: [part] }),
      (part) => ({ or: [{ not: part }, part] }),
      (part) => part,
    );
    holds(
      fc.tuple(offered, group),
      ([{ column, rule }, inGroup]) => {
        const faults: object[] = [
          { field: 'nothing' },
          { field: `${rule.field}.x` },
          { op: 'like' },
          { extra: 1 },
        ];
        if (column.values) faults.push({ value: Array.isArray(rule.value) ? ['LOST'] : 'LOST' });
        expect(admits({ filter: inGroup(rule) })).toBe(true);
        expect(faults.filter((fault) => admits({ filter: inGroup({ ...rule, ...fault }) }))).toEqual([]);
      },
      100,
    );
  });

  test('sorts, pages, rules on relations and a search are admitted just if they are written', () => {
    const sorts = [...columns.map(({ path }) => path), 'nothing'].flatMap((field) =>
      ['asc', 'desc'].flatMap((direction) => [
        { field, direction },
        { field, direction, nulls: 'last' },
      ]),
    );
    const views = [
      ...sorts.map((key) => ({ sort: [key] })),
      ...[{ limit: 10 }, { limit: 1001 }, { limit: 10, offset: 10 }, { limit: 10, after: 'abc' }].map(
        (page) => ({ page }),
      ),
      ...['some', 'every', 'none'].flatMap((op) =>
        ['sku', 'nothing'].map((field) => ({ filter: rule('items', op, rule(field, 'eq', 'a')) })),
      ),
      { filter: rule('customer', 'isNull', true) },
      { search: 'a' },
      { params: { nothing: 1 } },
      { nothing: 1 },
    ];
    expect(views.filter((view) => admits(view) !== isWritten(view, list))).toEqual([]);
  });
});

test.each([
  ['2026-03-04', true],
  ['2026-03-04T12:30:00+02:00', true],
  ['today-7d', true],
  ['now-90min', true],
  ['yesterday', false],
  ['today-1h', false],
])('the date %s', (value, isTaken) => {
  const view = { filter: rule('placedAt', 'gte', value) };
  expect([compile(LISTS['hasura'])(view), isWritten(view, LISTS['hasura'])]).toEqual([isTaken, isTaken]);
});

test.each([
  [{ params: { archived: true, scopes: ['MINE'], near: { lat: 1, lon: 2 } } }, true],
  [{ params: { scopes: ['YOURS'] } }, false],
  [{ params: { near: { lat: 1 } } }, false],
  [{ filter: { ...rule('title', 'contains', 'a'), ignoreCase: true } }, true],
  [{ filter: rule('title', 'contains', 'a') }, false],
  [{ sort: ['weight', 'createdAt'].map((field) => ({ field, direction: 'desc' })) }, false],
])('%j on a declared list', (view, isTaken) => {
  expect([compile(issues)(view), isWritten(view, issues)]).toEqual([isTaken, isTaken]);
});

test('it has only the columns of paths, and of restrict', () => {
  const paths = ['title', 'items.sku', '_count.items'];
  const list = LISTS['hasura'];
  for (const narrow of [{ ...list, paths }, restrict(list, paths)]) {
    expect(compile(narrow)({ filter: rule('items', 'none', rule('sku', 'eq', 'a')) })).toBe(true);
    expect(JSON.stringify(toJsonSchema(narrow))).not.toMatch(/note|customer|quantity|OPEN/);
  }
  expect(toJsonSchema(restrict(issues, ['id'])).properties).not.toHaveProperty('params');
});

test('its size grows with the columns, not faster', () => {
  function sizeFor(count: number) {
    const types = (index) => ['String', 'Int', 'DateTime', { enum: [`A${index}`, `B${index}`] }][index % 4];
    const columns = Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`c${1000 + index}`, types(1000 + index)]),
    );
    const fields = { ...columns, owner: { one: { ...columns } }, parts: { many: { ...columns } } };
    return JSON.stringify(toJsonSchema({ dialect: hasura, fields })).length;
  }
  expect(sizeFor(160)).toBeLessThan(4 * sizeFor(40));
});

test('relations that take the same rules share one definition', () => {
  const items = { many: { sku: 'String' } } as const;
  const fields = { bought: items, returned: items, notes: { many: { text: 'String' } } } as const;
  const schema = toJsonSchema({ dialect: hasura, fields });
  expect(Object.keys(schema.$defs as object)).toEqual(['filter.bought', 'filter.notes', 'filter']);
  const admits = new Ajv({ strict: true }).compile(schema);
  const some = (field, inner) => ({
    filter: { field, op: 'some', value: { field: inner, op: 'eq', value: 'a' } },
  });
  expect([some('returned', 'sku'), some('returned', 'text')].map((view) => admits(view))).toEqual([
    true,
    false,
  ]);
});
