import { EnumType, jsonToGraphQLQuery } from 'plainql';
import { matches, toListQuery } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { HASURA, open, rule } from '../lists/schemas';

const boats = open(HASURA, 'boats');

describe('a to-one with ! that permissions may hide', () => {
  const { list, print } = open(HASURA.replace('port: ports berths', 'port: ports! berths'), 'boats');

  test.each([
    [rule('port.code', 'ne', 'x'), '{_not: {port: {code: {_eq: "x"}}}}'],
    [rule('port', 'isNull'), '{_not: {port: {}}}'],
  ])('keeps its row under %j', (filter, where) => {
    expect(print({ filter })).toContain(`where: ${where},`);
    expect(matches(filter, { port: null }, list)).toBe(true);
  });

  test('is still required in the types of rows', () => {
    expect(list.fields.port).toMatchObject({ required: true });
  });
});

describe('a control character, which an array literal would lose,', () => {
  test('turns in into equalities', () => {
    expect(boats.print({ filter: rule('name', 'in', ['a\nb', 'c']) })).toContain(
      '{_or: [{name: {_eq: "a\\nb"}}, {name: {_eq: "c"}}]}',
    );
    expect(boats.print({ filter: rule('name', 'notIn', ['\t']) })).toContain('{name: {_neq: "\\t"}}');
  });

  test.each(['hasAll', 'hasAny'])('is refused in %s', (op) => {
    expect(refusal(() => boats.print({ filter: rule('tags', op, ['a\nb']) })).code).toBe('UNSUPPORTED');
  });

  test('is blamed on the value, since the operator is there', () => {
    expect(refusal(() => boats.print({ filter: rule('tags', 'hasAll', ['a\nb']) })).message).toMatch(
      /Change the value/,
    );
  });

  test('is not a quote, a backslash or an emoji', () => {
    expect(boats.print({ filter: rule('tags', 'hasAll', ['"\\😀']) })).toContain('_contains');
  });
});

describe('distinct_on', () => {
  const sdl =
    HASURA.replace('boats(where', 'boats(distinct_on: [column!], where') + 'enum column { name crew }';
  const print = (fields: string[], ...names: string[]) =>
    open(sdl, 'boats').print(
      { sort: fields.map((field) => ({ field, direction: 'desc' })) },
      { args: { distinct_on: names.map((name) => new EnumType(name)) } },
    );

  test('leads the sort', () => {
    expect(print([], 'name')).toContain('order_by: [{name: asc}, {id: asc}]');
    expect(print(['crew'], 'name', 'crew')).toContain('order_by: [{crew: desc}, {name: asc}, {id: asc}]');
    expect(print(['name', 'crew'], 'name')).toContain('order_by: [{name: desc}, {crew: desc}, {id: asc}]');
  });

  test('refuses a sort that starts with another column', () => {
    expect(refusal(() => print(['crew'], 'name')).message).toMatch(/Start the sort with name\./);
  });
});

test('a bigint that JSON has rounded is refused', () => {
  const { unpack } = toListQuery({}, { ...boats.list, paths: ['port.boats.hull'], total: false });
  const read = (hull: string) =>
    unpack(JSON.parse(`{ "boats": [{ "port": { "boats": [{ "hull": ${hull} }] } }] }`));
  expect(refusal(() => read('9007199254740993')).message).toMatch(/boats\.hull .*STRINGIFY_NUMERIC_TYPES/);
  for (const hull of ['9007199254740991', '"9007199254740993"', 'null'])
    expect(read(hull).rows).toHaveLength(1);
});

test('the Relay API takes no cursor when a sort key may be null', () => {
  const sdl = HASURA.replace(
    'version: String',
    'boats_connection(where: boats_exp, order_by: [boats_order!], first: Int, after: String): Connection!',
  );
  const { list } = open(
    `${sdl} type Connection { edges: [Edge!]! pageInfo: PageInfo! } type Edge { node: boats! }
    type PageInfo { hasNextPage: Boolean! endCursor: String! }`,
    'boats_connection',
  );
  const print = (field: string) =>
    jsonToGraphQLQuery(
      toListQuery({ sort: [{ field, direction: 'desc' }], page: { after: 'x' } }, list).query,
    );
  expect(print('name')).toContain('after: "x"');
  expect(refusal(() => print('crew')).message).toMatch(/loses rows after a cursor when it sorts by crew/);
});

describe('a scalar of an unknown name', () => {
  test('is text if it has the operators of text', () => {
    expect(open(HASURA.replace('input mood_exp {', '$& _like: mood'), 'boats').list.fields.mood).toBe(
      'String',
    );
  });

  test('takes any text but a day, which may stand for many instants', () => {
    expect(boats.print({ filter: rule('mood', 'in', ['3', 'true']) })).toContain('_in: ["3", "true"]');
    expect(refusal(() => boats.print({ filter: rule('mood', 'eq', '2026-01-02') })).message).toMatch(
      /in scalars/,
    );
  });
});
