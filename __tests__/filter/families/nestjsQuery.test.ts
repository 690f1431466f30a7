import { fromDataGrid, nestjsQuery, search, toArgs, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import { open, rule, typed } from '../lists/schemas';

// nestjsQuery.live.ts shows that these spellings give the right rows.

const SORTING = 'sorting: [Sort!]! = []';
const SDL = `
  scalar ConnectionCursor scalar Date scalar DateTime
  input BooleanFieldComparison { is: Boolean isNot: Boolean }
  input NumberFieldComparison { is: Boolean isNot: Boolean ${typed('eq neq lt lte gt gte', 'Float')} }
  input DateFieldComparison { eq: DateTime }
  enum Fields { id crew pier } enum Direction { ASC DESC } enum Nulls { NULLS_FIRST NULLS_LAST }
  input Sort { field: Fields! direction: Direction! nulls: Nulls }
  input CursorPaging { first: Int after: ConnectionCursor } input OffsetPaging { limit: Int offset: Int }
  type Boat { id: Int! crew: Int paid: Boolean! built: Date port: Port berths(paging: OffsetPaging! = {limit: 10}): BerthConnection! }
  type Port { id: Int! berths: [Berth!]! } type Berth { id: Int! pier: Int }
  input BoatFilter { ${typed('and or', '[BoatFilter!]')} ${typed('id crew', 'NumberFieldComparison')}
    paid: BooleanFieldComparison built: DateFieldComparison port: PortFilter berths: BerthFilter }
  input PortFilter { id: NumberFieldComparison berths: BerthFilter }
  input BerthFilter { ${typed('and or', '[BerthFilter!]')} ${typed('id pier', 'NumberFieldComparison')} }
  type PageInfo { hasNextPage: Boolean endCursor: ConnectionCursor } type OffsetPageInfo { hasNextPage: Boolean }
  type BoatEdge { node: Boat! } type BoatConnection { edges: [BoatEdge!]! pageInfo: PageInfo! totalCount: Int! }
  type BerthConnection { nodes: [Berth!]! pageInfo: OffsetPageInfo! }
  type Query {
    boats(paging: CursorPaging! = {first: 10}, filter: BoatFilter! = {}, ${SORTING}): BoatConnection!
    berths(paging: OffsetPaging! = {limit: 10}, filter: BerthFilter! = {}, ${SORTING}): BerthConnection!
    ports(filter: PortFilter! = {}, ${SORTING}): [Port!]!
  }`;

const { list, print } = open(SDL, 'boats');
const bare = { paths: ['id'], total: false };
const where = (filter, printer = print) => /filter: (.*), sorting/.exec(printer({ filter }, bare))![1];
const SORT = 'sorting: [{field: id, direction: ASC}]';

test.each([
  [
    'boats',
    `boats (${SORT}, paging: {first: 50}) { edges { node { id } } pageInfo { hasNextPage endCursor } }`,
  ],
  ['berths', `berths (${SORT}, paging: {limit: 50}) { nodes { id } pageInfo { hasNextPage } }`],
  ['ports', `ports (${SORT}) { id }`],
])('%s is paged as its schema says', (name, text) => {
  expect(withSchema(SDL).lists()).toContain(name);
  expect(open(SDL, name).print({}, bare)).toBe(text);
});

test.each([{ limit: 51 }, { limit: 0 }, { after: 'abc' }, { limit: 5, offset: 5 }])(
  'the page %j is refused',
  (page) => {
    expect(refusal(() => toArgs({ page }, { dialect: nestjsQuery, fields: {} })).code).toBe('UNSUPPORTED');
  },
);

test('a sort by a nullable column goes on from a cursor with an offset, but not from one with keys', () => {
  const pageAfter = (cursor: string) => ({
    sort: [{ field: 'crew', direction: 'asc' }],
    page: { after: btoa(cursor) },
  });
  expect(print(pageAfter('arrayconnection:9'))).toContain('after: "YXJyYXljb25uZWN0aW9uOjk="');
  expect(refusal(() => print(pageAfter('{"type":"keyset","fields":[]}'))).message).toMatch(
    /loses rows .* crew/,
  );
});

test('a view without a filter is every row, also where the filter has a default', () => {
  const paid = open(SDL.replace('BoatFilter! = {}', 'BoatFilter! = {paid: {is: true}}'), 'boats');
  expect(where(undefined, paid.print)).toBe('{}');
});

test('a second sort key for one column is left out', () => {
  const sort = [
    { field: 'crew', direction: 'desc', nulls: 'last' },
    { field: 'crew', direction: 'asc' },
  ];
  expect(print({ sort })).toContain(
    '[{field: crew, direction: DESC, nulls: NULLS_LAST}, {field: id, direction: ASC}]',
  );
});

test.each([
  [rule('paid', 'ne', true), '{paid: {is: false}}'],
  [rule('crew', 'gt', 2.5), '{crew: {gte: 3}}'],
  [rule('built', 'eq', '2026-03-04'), '{built: {eq: "2026-03-04T12:00:00.000Z"}}'],
  [rule('port', 'isNull'), '{port: {id: {is: null}}}'],
  [rule('berths.pier', 'isNull'), '{berths: {and: [{id: {isNot: null}}, {pier: {is: null}}]}}'],
  [
    { or: [1, 2].map((pier) => rule('berths.pier', 'eq', pier)) },
    '{or: [{berths: {pier: {eq: 1}}}, {berths: {pier: {eq: 2}}}]}',
  ],
])('%j is spelt for its joins', (filter, text) => expect(where(filter)).toBe(text));

test.each([
  [{ and: [rule('berths.pier', 'gt', 35), rule('berths.pier', 'lte', 35)] }, /two rules on berths/],
  [rule('berths', 'every', rule('pier', 'eq', 1)), /a negated rule on berths/],
  [rule('port.berths.pier', 'eq', 1), /a rule on berths behind port/],
  // Without `and`, these would be two operators in one object, which mean "or".
  [rule('port.id', 'between', [1, 2]), /has no "and"/],
])('%j is refused', (filter, message) => expect(refusal(() => where(filter)).message).toMatch(message));

test('related rows that may have been cut short are not given as if they were whole', () => {
  const paths = ['berths.id', 'port.berths.id'];
  expect(print({}, { paths })).toContain(
    'berths (paging: {limit: 50}) { nodes { id } } port { berths { id } }',
  );
  const { unpack } = toListQuery({}, { ...list, paths });
  const berths = (length: number) => Array.from({ length }, (_, id) => ({ id }));
  const boatsWith = (...lengths: number[]) => ({
    boats: {
      edges: lengths.map((length) => ({
        node: { berths: { nodes: berths(length) }, port: { berths: berths(60) } },
      })),
    },
  });
  expect(unpack(boatsWith(24, 25)).rows).toHaveLength(2);
  expect(refusal(() => unpack(boatsWith(25, 25))).message).toMatch(/at most 50 rows of Boat.berths/);
});

test('a search leaves out a to-many, which would refuse its second word', () => {
  const shown = { ...list, paths: ['crew', 'berths.pier'] };
  const quick = fromDataGrid({ filterModel: { items: [], quickFilterValues: ['1', '2'] } }, shown);
  for (const filter of [search('1 2', shown), quick.filter])
    expect(where(filter)).toBe('{and: [{crew: {eq: 1}}, {crew: {eq: 2}}]}');
});
