import { hasura } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { each, KEYSTONE, PRISMA, STRAPI_4, THE_GRAPH, typed } from './schemas';

/** The key of a list, with a `?` if rows may still tie on it. */
function keyOf(sdl: string, name: string, options?: object) {
  const { uniqueKey, mayTie } = withSchema(sdl).list(name, options).source;
  return uniqueKey.join() + (mayTie ? '?' : '');
}

const COLUMNS = 'id: Int! a: Int! b: Int! email: Int';

describe('on PostGraphile', () => {
  const schema = (lookUps: string, mutations = '') => `
    input IntFilter { equalTo: Int } type Row { ${COLUMNS} } input RowFilter { id: IntFilter }
    enum RowsOrderBy { ${each('ID A B EMAIL', (name) => `${name}_ASC ${name}_DESC`)} }
    type Query { rows(filter: RowFilter, orderBy: [RowsOrderBy!], first: Int, offset: Int): [Row!] ${lookUps} }
    ${mutations && `type Mutation { ${typed(mutations, 'Int')} }`}`;

  test.each([
    ['no look-up', '', '', 'id?'],
    ['a unique id', 'rowByA(a: Int!): Row rowById(id: Int!): Row', '', 'id'],
    ['a unique column beside a mere id', 'rowByA(a: Int!): Row', '', 'a'],
    ['a nullable unique column', 'rowByEmail(email: Int!): Row', '', 'id?'],
    ['that and a required one', 'rowByEmail(email: Int!): Row rowByB(b: Int!): Row', '', 'b'],
    ['two pairs', 'rowByAAndEmail(a: Int!, email: Int!): Row rowByAAndB(a: Int!, b: Int!): Row', '', 'a,b'],
    ['a function', 'newestRow(a: Int!): Row', '', 'id?'],
    ['a function of a like name', 'rowByA(a: Int!): Row rowByB(b: Int!): Row', 'deleteRowByB', 'b'],
    ['the same in version 5', 'rowByA(a: Int!): Row "Get a single `Row`." rowByB(b: Int!): Row', '', 'b'],
  ])('a table with %s', (_, lookUps, mutations, key) => {
    expect(keyOf(schema(lookUps, mutations), 'rows')).toBe(key);
  });

  test('a key that may be null is not even a guess', () => {
    expect(keyOf(schema('rowByEmail(email: Int!): Row').replace('id: Int!', ''), 'rows')).toBe('?');
  });

  test('a column that the user calls required can be the key', () => {
    expect(keyOf(schema('rowByEmail(email: Int!): Row'), 'rows', { columns: { email: 'Int!' } })).toBe(
      'email',
    );
  });

  test.each([[[]], [['email']]])('the uniqueKey %j is obeyed', (uniqueKey) => {
    expect(keyOf(schema(''), 'rows', { uniqueKey })).toBe(uniqueKey.join());
  });
});

describe('on Hasura', () => {
  const schema = (lookUps: string, columns = COLUMNS) => `
    enum order_by { asc desc } input Int_exp { _eq: Int _is_null: Boolean } type other { id: Int! }
    type rows { ${columns} } input rows_exp { id: Int_exp } input rows_order { ${typed('id a b email', 'order_by')} }
    type Query { rows(where: rows_exp, order_by: [rows_order!], limit: Int, offset: Int): [rows!]! ${lookUps} }`;

  test.each([
    ['rows_by_pk(a: Int!, b: Int!): rows', 'a,b'],
    ['row(a: Int!): rows other_by_pk(id: Int!): other', 'a'],
    ['other_by_pk(id: Int!): other', 'id?'],
    ['', 'id'],
  ])('the look-ups "%s" give the key %s', (lookUps, key) => {
    expect(keyOf(schema(lookUps), 'rows')).toBe(key);
  });

  test("a view's id, which may be null, is not trusted", () => {
    expect(keyOf(schema('', 'id: Int a: Int'), 'rows')).toBe('id?');
  });

  test.each([
    ['row(id: Int!): rows', 'id'],
    ['', 'id?'],
  ])('a server that only imitates it, with the look-ups "%s", has the key %s', (lookUps, key) => {
    expect(keyOf(schema(lookUps).replace('_is_null', '_gt'), 'rows', { dialect: hasura })).toBe(key);
  });
});

describe('on Prisma', () => {
  const withId = (filter: string) =>
    PRISMA.replace('type Company {', 'type Company { id: String')
      .replace('key: IntFilter', `id: ${filter} $&`)
      .replace('key: SortOrder', 'id: SortOrder $&');
  const unique = (sdl: string, keys: string) => sdl.replace('{ note: String key: Int }', `{ ${keys} }`);

  test.each([
    ['a nullable unique column', unique(PRISMA, 'note: String'), '?'],
    ['a required one that is shown as nullable', unique(PRISMA, 'note: String title: String'), 'title'],
    ['an id that is not unique', withId('StringFilter'), 'key'],
    ['a unique id', unique(withId('StringFilter'), 'key: Int id: String'), 'id'],
    ['a unique id that may be null', unique(withId('StringNullableFilter'), 'id: String key: Int'), 'key'],
    ['an id, and no input for unique keys', withId('StringFilter').replace('WhereUnique', 'Other'), 'id'],
  ])('a model with %s', (_, sdl, key) => {
    expect(keyOf(sdl, 'companies')).toBe(key);
  });
});

test.each([
  ['posts', KEYSTONE],
  ['boats', STRAPI_4],
  ['pools', THE_GRAPH],
])('%s has the id that every row of its family has', (name, sdl) => {
  expect(keyOf(sdl, name)).toBe('id');
});

test.each([
  ['id: Int!', 'id'],
  ['id: Int', ''],
  ['a: Int', ''],
])('pg_graphql adds the primary key itself, so with %s no rows tie', (column, key) => {
  const sdl = `
    enum Direction { AscNullsFirst AscNullsLast } input IntFilter { eq: Int } type Row { ${column} }
    input RowFilter { id: IntFilter } input RowOrderBy { id: Direction a: Direction }
    type Query { rows(filter: RowFilter, orderBy: [RowOrderBy!], first: Int, after: String): [Row!] }`;
  expect(keyOf(sdl, 'rows')).toBe(key);
});

test.each([
  ['id: Int!', 'id'],
  ['id: ID! code: ID!', 'id'],
  ['code: ID!', 'code'],
  ['id: Int! code: ID!', 'id?'],
])('on nestjs-query, a row with %s has the key %s', (columns, key) => {
  const sdl = `
    type Row { ${columns} } input IntComparison { eq: Int } input RowFilter { id: IntComparison }
    enum Fields { id code } enum Direction { ASC DESC } input RowSort { field: Fields! direction: Direction! nulls: Int }
    type Query { rows(filter: RowFilter, sorting: [RowSort!]): [Row!]! }`;
  expect(keyOf(sdl, 'rows')).toBe(key);
});
