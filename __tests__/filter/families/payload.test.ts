import { columnsOf, payload, search, toArgs, toDataGridColumns, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import { open, rule, typed } from '../lists/schemas';

// payload.live.ts shows that these spellings give the right rows.

const KEYS = `id: int_operator crew: int_operator name: text_operator note: text_operator email: email_operator
  tags: text_operator port: id_operator meta__title: text_operator meta__seo__rank: int_operator
  parent: id_operator calls: id_operator logs__id: text_operator logs__text: text_operator createdAt: text_operator`;
const GROUPS = 'AND: [Boat_where_and] OR: [Boat_where_or]';
const schemaWith = (innerGroups: string, args: string) => `
  scalar JSON scalar DateTime scalar EmailAddress
  input int_operator { ${typed('equals not_equals less_than greater_than', 'Int')} }
  input text_operator { ${typed('equals not_equals contains like', 'String')} ${typed('in not_in', '[String]')} }
  input email_operator { ${typed('equals not_equals contains', 'EmailAddress')} }
  input id_operator { ${typed('equals not_equals', 'JSON')} ${typed('in not_in', '[JSON]')} }
  type Boat { id: Int! crew: Int! name: String! note: String email: EmailAddress tags: [String!] port: Port meta: Meta
    berths(limit: Int): Boat_Berths parent: Boat calls: [Port!] logs: [Log!] salt: Int createdAt: DateTime }
  type Log { id: String text: String }
  type Port { id: Int! name: String } type Meta { title: String seo: Seo } type Seo { rank: Int } type Berth { pier: Int }
  type Boat_Berths { docs: [Berth!]! hasNextPage: Boolean! }
  input Boat_where { ${KEYS} ${GROUPS} }
  input Boat_where_and { ${KEYS} ${innerGroups} } input Boat_where_or { ${KEYS} ${innerGroups} }
  type Boats { docs: [Boat!]! hasNextPage: Boolean! totalDocs: Int! } type countBoats { totalDocs: Int }
  type Query {
    Boats(draft: Boolean, where: Boat_where, limit: Int, page: Int, sort: String ${args}): Boats
    ${args && 'countBoats(draft: Boolean, where: Boat_where): countBoats'}
  }`;
const SDL = schemaWith(GROUPS, 'select: Boolean');

const { list, print } = open(SDL, 'Boats');
const older = open(schemaWith('', ''), 'Boats').print;
const bare = { paths: ['id'], total: false };
const where = (filter, printer = print) => /where: (.*), sort/.exec(printer({ filter }, bare))![1];
const ascending = (...fields: string[]) => ({ sort: fields.map((field) => ({ field, direction: 'asc' })) });

test('it has one list', () => expect(withSchema(SDL).lists()).toEqual(['Boats']));

describe('pages', () => {
  test('are numbered from 1, and end by hasNextPage', () => {
    const view = { page: { limit: 1, offset: 2 } };
    expect(print(view, bare)).toBe('Boats (sort: "id", limit: 1, page: 3) { docs { id } hasNextPage }');
    const { unpack } = toListQuery(view, { ...list, ...bare });
    const pageOf = (hasNextPage: boolean) => unpack({ Boats: { docs: [{ id: 1 }], hasNextPage } });
    expect([pageOf(true).next, pageOf(false).next]).toEqual([{ limit: 1, offset: 3 }, undefined]);
  });

  test('do not start in the middle of another', () => {
    expect(refusal(() => print({ page: { limit: 10, offset: 15 } }))).toMatchObject({
      message: expect.stringContaining('offset 15. Give a multiple of the limit.'),
      path: ['page', 'offset'],
    });
  });

  test.each([{ limit: 0 }, { offset: 10 }])('refuse %j, which would be other rows', (page) => {
    expect(refusal(() => toArgs({ page }, { dialect: payload, fields: {} })).code).toBe('UNSUPPORTED');
  });
});

test('the total comes from the field that counts, unless that would pass over an argument', () => {
  expect(print({}, { paths: ['id'] })).toMatch(/hasNextPage \} countBoats \{ totalDocs \}$/);
  expect(print({}, { paths: ['id'], args: { draft: true } })).not.toContain('totalDocs');
  expect(older({}, { paths: ['id'] })).toMatch(/hasNextPage totalDocs \}$/);
});

describe('contains', () => {
  test('must ignore case, unless its text has none', () => {
    expect(where({ ...rule('name', 'contains', 'a_'), ignoreCase: true })).toBe(
      '{name: {contains: "a\\\\_"}}',
    );
    expect(where(rule('name', 'contains', '5%'))).toBe('{name: {contains: "5\\\\%"}}');
    expect(refusal(() => where(rule('name', 'contains', 'é'))).code).toBe('UNSUPPORTED');
    expect(columnsOf({ ...list, paths: ['name'] })[0].operators).toEqual([
      'eq',
      'ne',
      'in',
      'notIn',
      'isNull',
    ]);
  });

  test('serves a search, but not on an address, where the server fails on a part', () => {
    expect(where(search('a', list))).toBe('{OR: [{name: {contains: "a"}}, {note: {contains: "a"}}]}');
  });

  test('is offered to a grid, which ignores case', () => {
    const operators = ['contains', 'startsWith'].map((value) => ({ value }));
    const columnTypes = { string: { filterOperators: operators } };
    const [column] = toDataGridColumns({ ...list, paths: ['name'], columnTypes });
    expect(column.filterOperators).toEqual([{ value: 'contains' }]);
  });
});

test.each([
  [rule('port.id', 'in', [1, 2]), '{port: {in: [1, 2]}}'],
  [rule('port.id', 'ne', 1), '{OR: [{port: {not_equals: 1}}, {port: {equals: null}}]}'],
  [rule('port', 'isNull', false), '{port: {not_equals: null}}'],
  [rule('meta.title', 'ne', 'a'), '{OR: [{meta__title: {not_equals: "a"}}, {meta__title: {equals: null}}]}'],
  [rule('meta.seo.rank', 'lt', 3), '{meta__seo__rank: {less_than: 3}}'],
  [rule('crew', 'in', [1, 2]), '{OR: [{crew: {equals: 1}}, {crew: {equals: 2}}]}'],
])('%j is spelt with the keys that the filter has', (filter, text) => expect(where(filter)).toBe(text));

test.each([
  rule('port.name', 'eq', 'a'),
  rule('berths.pier', 'eq', 1),
  rule('meta', 'isNull'),
  rule('tags', 'isNull'),
  rule('calls.name', 'eq', 'a'),
])('%j is refused', (filter) => expect(refusal(() => where(filter)).code).toBe('UNSUPPORTED'));

describe('a relationship to many, an array and a list of values are shared joins', () => {
  const [call, log, tag] = [
    rule('calls.id', 'eq', 1),
    rule('logs.text', 'eq', 'a'),
    rule('tags', 'hasAny', ['a']),
  ];
  test.each([
    [rule('calls.id', 'in', [1, 2]), '{calls: {in: [1, 2]}}'],
    [rule('calls.id', 'ne', 1), '{AND: [{calls: {not_equals: null}}, {calls: {not_equals: 1}}]}'],
    [rule('calls', 'none', { and: [] }), '{calls: {equals: null}}'],
    [rule('tags', 'hasAll', ['a']), '{tags: {equals: "a"}}'],
    [
      { and: [call, log, tag] },
      '{AND: [{calls: {equals: 1}}, {logs__text: {equals: "a"}}, {tags: {in: ["a"]}}]}',
    ],
    [{ or: [tag, tag] }, '{OR: [{tags: {in: ["a"]}}, {tags: {in: ["a"]}}]}'],
  ])('%j is spelt', (filter, text) => expect(where(filter)).toBe(text));

  test('a list of values offers only hasAny, and has no test for null even without a schema', () => {
    expect(columnsOf({ ...list, paths: ['tags'] })[0].operators).toEqual(['hasAny']);
    const byHand = { dialect: payload, fields: { tags: { array: 'String' } } };
    expect(refusal(() => toArgs({ filter: rule('tags', 'isNull') }, byHand)).code).toBe('UNSUPPORTED');
  });

  test.each([
    ...[call, log, tag].flatMap((one) => [{ and: [one, one] }, { not: one }]),
    rule('tags', 'hasAll', ['a', 'b']),
    // These need the id of an array's rows, which would cut the page short.
    rule('logs.id', 'eq', 'a'),
    rule('logs.text', 'isNull'),
    rule('logs', 'none', { and: [] }),
  ])('%j is refused', (filter) => expect(refusal(() => where(filter)).code).toBe('UNSUPPORTED'));
});

test.each([
  [rule('email', 'eq', 'ann@'), '{AND: [{email: {equals: null}}, {email: {not_equals: null}}]}'],
  [rule('email', 'ne', ''), '{OR: [{email: {not_equals: null}}, {email: {equals: null}}]}'],
  [rule('email', 'in', ['ann', "o'b+1@example.com"]), `{email: {equals: "o'b+1@example.com"}}`],
])('%j sends no text that is not an address', (filter, text) => expect(where(filter)).toBe(text));

describe('a sort', () => {
  test.each(
    [
      ['salt'],
      ['parent.salt'],
      ['name', 'parent.name'],
      ['port.id', 'parent.port.id'],
      ['parent.createdAt'],
    ].map((keys) => [keys]),
  )('by %j is refused, since the server would fail', (keys) =>
    expect(refusal(() => print(ascending(...keys))).path).toEqual(['sort']),
  );

  test('names each column once', () => {
    expect(print(ascending('parent.id', 'parent.name', 'createdAt', 'parent.name'))).toContain(
      'sort: "parent.id,parent.name,createdAt,id"',
    );
  });
});

test.each(['allBoat', 'countries'])('%s finds the field that counts it', (name) => {
  const { print } = open(SDL.replace(' Boats(', ` ${name}(`).replace('countBoats(', `count${name}(`), name);
  expect(print({}, { paths: ['id'] })).toContain(`count${name} { totalDocs }`);
});

test('related rows are selected from their docs', () => {
  expect(print({}, { ...bare, paths: ['berths.pier'] })).toContain('{ docs { berths { docs { pier } } }');
});

describe('an older server', () => {
  test('gets one sort key, since it would drop a sort by two', () => {
    expect(print(ascending('port.name'), bare)).toContain('sort: "port.name,id"');
    expect(older(ascending('name'), bare)).toContain('sort: "name",');
    for (const view of [ascending('name', 'crew'), ascending('port.name')])
      expect(refusal(() => older(view)).path).toEqual(['sort']);
  });

  test.each([rule('calls.id', 'eq', 1), rule('logs.text', 'eq', 'a'), rule('tags', 'hasAny', ['a'])])(
    'refuses %j, since the join would cut the page short',
    (filter) => expect(refusal(() => where(filter, older)).code).toBe('UNSUPPORTED'),
  );

  const [id, crew, name] = [rule('id', 'eq', 1), rule('crew', 'eq', 2), rule('name', 'eq', 'a')];
  test.each([
    [{ and: [id, id] }, '{AND: [{id: {equals: 1}}, {id: {equals: 1}}]}'],
    [
      { and: [id, { or: [name, { and: [id, crew] }] }] },
      '{id: {equals: 1}, OR: [{name: {equals: "a"}}, {id: {equals: 1}, crew: {equals: 2}}]}',
    ],
  ])('gets one level of groups (%#)', (filter, text) => expect(where(filter, older)).toBe(text));

  test.each([
    { and: [{ or: [id, crew] }, { or: [id, name] }] },
    { or: [name, { and: [crew, crew] }] },
    { or: [name, { and: [crew, { or: [id, name] }] }] },
  ])('refuses groups that do not fit into one level (%#)', (filter) => {
    expect(refusal(() => where(filter, older)).message).toMatch(/groups inside each other/);
  });
});
