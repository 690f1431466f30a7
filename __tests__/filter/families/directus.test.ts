import { columnsOf, directus, toArgs, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import { open, rule, typed } from '../lists/schemas';

// directus.live.ts shows that these spellings give the right rows.

const LIST = 'sort: [String], limit: Int, offset: Int, page: Int, search: String';
const BERTH = 'id: number_filter_operators pier: number_filter_operators note: string_filter_operators';
const schemaWith = (berths: string) => `
  scalar Date scalar GraphQLStringOrFloat
  input string_filter_operators { ${typed('_null _nnull', 'Boolean')} ${typed('_in _nin', '[String]')}
    ${typed('_eq _neq _contains _icontains _starts_with _nstarts_with _istarts_with _nistarts_with', 'String')} }
  input number_filter_operators { ${typed('_null _nnull', 'Boolean')} ${typed('_eq _neq _lt _lte _gt _gte', 'GraphQLStringOrFloat')} }
  input id_filter_operators { _eq: ID _contains: ID } input date_filter_operators { _eq: String }
  type date_functions { year: Int } type datetime_functions { hour: Int } type time_functions { hour: Int }
  type boats { num: ID! token: ID! name: String! length: Float built: Date built_func: date_functions seen: Date
    seen_func: datetime_functions opens: Date opens_func: time_functions port: ports berths(limit: Int): [berths] }
  type ports { id: ID! name: String berths(limit: Int): [berths] } type berths { id: ID! pier: Int! note: String }
  input boats_filter { ${typed('_and _or', '[boats_filter]')} ${typed('num length', 'number_filter_operators')}
    token: id_filter_operators name: string_filter_operators ${typed('built seen opens', 'date_filter_operators')}
    port: ports_filter berths: ${berths} }
  input ports_filter { ${typed('_and _or', '[ports_filter]')} ${typed('id name', 'string_filter_operators')} berths: ${berths} }
  input berths_filter { ${typed('_and _or', '[berths_filter]')} ${BERTH} }
  input berths_quantifier_filter { ${typed('_and _or', '[berths_filter]')} ${BERTH} ${typed('_some _none', 'berths_filter')} }
  type counts { num: Int token: Int } type boats_aggregated { countAll: Int countDistinct: counts }
  type Query {
    boats(filter: boats_filter, ${LIST}): [boats!]!
    boats_aggregated(groupBy: [String], filter: boats_filter, ${LIST}): [boats_aggregated!]!
  }`;
const SDL = schemaWith('berths_quantifier_filter');

const { list, print } = open(SDL, 'boats');
const where = (filter, printer = print) =>
  /filter: (.*), sort/.exec(printer({ filter }, { paths: ['num'], total: false }))![1];
const [low, high] = [rule('pier', 'lt', 3), rule('pier', 'gt', 7)];

test('its aggregates are no lists, and its functions no columns', () => {
  expect(withSchema(SDL).lists()).toEqual(['boats']);
  expect(open(SDL, 'boats', { depth: 0 }).list.fields).toEqual({
    num: 'Int!',
    token: 'UUID!',
    name: 'String!',
    length: 'Float',
    built: 'Date',
    seen: 'DateTime',
    opens: 'Opaque',
  });
  expect(columnsOf(list).filter(({ path }) => path.includes('_func'))).toEqual([]);
});

test('it counts distinct keys, and asks for all related rows', () => {
  expect(print({ page: { limit: 1 } }, { paths: ['berths.pier'] })).toBe(
    'boats (sort: ["num"], limit: 1) { berths (limit: -1) { pier } } boats_aggregated { countDistinct { num } }',
  );
  const { unpack } = toListQuery({ page: { limit: 1 } }, { ...list, paths: ['num'] });
  expect(unpack({ boats: [{ num: '1' }], boats_aggregated: [{ countDistinct: { num: 2 } }] })).toEqual({
    rows: [{ num: '1' }],
    total: 2,
    next: { limit: 1, offset: 1 },
  });
});

test.each([
  [
    rule('name', 'eq', 'null'),
    '{_and: [{name: {_starts_with: "\\\\null"}}, {name: {_nstarts_with: "\\\\null_"}}]}',
  ],
  [
    rule('name', 'ne', '$NOW'),
    '{_or: [{name: {_nstarts_with: "\\\\$NOW"}}, {name: {_starts_with: "\\\\$NOW_"}}]}',
  ],
  [rule('name', 'contains', '$CURRENT_USER'), '{name: {_contains: "\\\\$CURRENT\\\\_USER"}}'],
  [rule('name', 'in', ['a', '']), '{name: {_in: ["a", ""]}}'],
  [rule('name', 'eq', ''), '{name: {_in: [""]}}'],
  [rule('name', 'contains', ''), '{name: {_contains: "%"}}'],
  [rule('name', 'eq', 'Null'), '{name: {_eq: "Null"}}'],
  [rule('length', 'lt', 1e300), '{length: {_lt: "1e+300"}}'],
])('the value in %j stays a value', (filter, text) => expect(where(filter)).toBe(text));

test('a keyword takes a list apart', () => {
  expect(where(rule('name', 'in', ['a', 'true']))).toMatch(
    /^\{_or: \[\{name: \{_eq: "a"\}\}, \{_and: .*"\\\\true_"/,
  );
});

describe('a rule on a to-many', () => {
  test.each([
    [
      { and: [rule('berths', 'some', low), rule('berths', 'some', high)] },
      '{_and: [{berths: {_some: {pier: {_lt: 3}}}}, {berths: {_some: {pier: {_gt: 7}}}}]}',
    ],
    [
      rule('berths', 'none', { or: [low, high] }),
      '{_and: [{berths: {_none: {pier: {_lt: 3}}}}, {berths: {_none: {pier: {_gt: 7}}}}]}',
    ],
    [rule('berths.note', 'isNull'), '{berths: {_some: {note: {_null: true}}}}'],
  ])('is a subquery with one operator, where it can be (%#)', (filter, text) =>
    expect(where(filter)).toBe(text),
  );

  test.each([
    [
      rule('berths', 'some', { and: [low, high] }),
      '{_and: [{berths: {pier: {_lt: 3}}}, {berths: {pier: {_gt: 7}}}]}',
    ],
    [
      rule('port.berths', 'some', rule('note', 'isNull')),
      '{_and: [{port: {berths: {id: {_nnull: true}}}}, {port: {berths: {note: {_null: true}}}}]}',
    ],
    [rule('berths', 'none', { and: [] }), '{berths: {id: {_null: true}}}'],
  ])('is otherwise a join (%#)', (filter, text) => expect(where(filter)).toBe(text));

  const between = rule('berths.pier', 'between', [1, 2]);
  test.each([
    [rule('berths', 'none', { and: [low, high] }), /a negated rule on berths/, ['filter']],
    [{ not: rule('port.berths.pier', 'eq', 1) }, /a negated rule on berths/, ['filter', 'not']],
    [
      { and: [between, { or: [rule('num', 'eq', 1), between] }] },
      /two rules on berths/,
      ['filter', 'and', 1, 'or', 1],
    ],
    [
      { and: [1, 2].map((pier) => rule('port.berths.pier', 'eq', pier)) },
      /two rules on port.berths/,
      ['filter', 'and', 1],
    ],
  ])('is refused where neither is exact (%#)', (filter, message, path) => {
    expect(refusal(() => where(filter))).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(message),
      path,
    });
  });

  test('may share its join with another under or', () => {
    expect(where({ or: [between, between] })).toMatch(/^\{_or: \[\{_and: \[\{berths: \{pier: \{_gte: 1/);
  });

  test('is a join where the schema has no _some', () => {
    const older = open(schemaWith('berths_filter'), 'boats').print;
    expect(where(rule('berths', 'some', low), older)).toBe('{berths: {pier: {_lt: 3}}}');
    expect(refusal(() => where(rule('berths', 'none', low), older)).code).toBe('UNSUPPORTED');
  });

  test('is refused on the first versions, which share no join', () => {
    const oldest = open(schemaWith('berths_filter').replace('_icontains: String', ''), 'boats').print;
    expect(refusal(() => where(rule('berths', 'some', { and: [low, high] }), oldest)).code).toBe(
      'UNSUPPORTED',
    );
  });
});

test('without a schema, text has no order, and a dropdown is text', () => {
  const options = { dialect: directus, fields: { name: 'String', rig: { enum: ['YAWL'] } } };
  expect(refusal(() => toArgs({ filter: rule('name', 'lt', 'a') }, options)).code).toBe('UNSUPPORTED');
  expect(toArgs({ filter: rule('rig', 'eq', 'YAWL') }, options)).toEqual({
    filter: { rig: { _eq: 'YAWL' } },
  });
});
