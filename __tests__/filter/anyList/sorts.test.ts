import { columnsOf } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { served } from './served';

const TYPES = `
  enum Way { ASC DESC } enum Key { ID NAME BUILT_AT OWNER RELEVANCE } enum Both { ID_ASC NAME_ASC NAME_DESC OWNER_NAME_DESC }
  enum Bare { ID ID_DESC NAME NAME_DESC } enum Vague { NAME NEWEST OLDEST } enum Long { Ascending Descending }
  input Pair { field: Key! direction: Way! } input Loose { field: String! order: Way! }
  input OwnerColumns { name: Way } input Columns { id: Way name: Way owner: OwnerColumns }
  input Inner { order: Long } input Wrapped { name: Inner } input Options { sort: Columns skip: Int take: Int }
  input Rank { direction: Way! priority: Int! } input Ranked { name: Rank }
  type Ship { id: Int! name: String builtAt: String owner: Boat }`;

const open = (args: string, declaration?: object) =>
  served(`${TYPES} type Query { ships(${args}): [Ship] }`, 'ships', { declaration });
const sortOf = (keys: string) =>
  keys.split(' ').map((key) => ({ field: key.replace('-', ''), direction: key[0] === '-' ? 'desc' : 'asc' }));
const argsOf = (text: string) => /\((.*)\)/.exec(text)?.[1];

const TEXT = { arg: 'sort', asc: '{}', desc: '-{}' };

test.each<[string, string, string, object?]>([
  ['orderBy: Both', '-name', 'orderBy: NAME_DESC'],
  ['orderBy: [Both!]', '-owner.name name', 'orderBy: [OWNER_NAME_DESC, NAME_ASC]'],
  ['sort: [Bare]', 'name -id', 'sort: [NAME, ID_DESC]'],
  ['orderBy: Pair', '-builtAt', 'orderBy: {field: BUILT_AT, direction: DESC}'],
  ['sort: [Pair!]', 'name -id', 'sort: [{field: NAME, direction: ASC}, {field: ID, direction: DESC}]'],
  ['sortBy: Key, sortOrder: Way', '-name', 'sortBy: NAME, sortOrder: DESC'],
  ['sortKey: Key = ID, reverse: Boolean = true', 'name', 'sortKey: NAME, reverse: false'],
  ['order: Columns', '-owner.name', 'order: {owner: {name: DESC}}'],
  ['order: [Columns!]', '-name id', 'order: [{name: DESC}, {id: ASC}]'],
  ['orderBy: Ranked', '-name', 'orderBy: {name: {direction: DESC, priority: 1}}'],
  ['orderBy: Vague, sort: [Wrapped!]', '-name', 'sort: [{name: {order: Descending}}]'],
  [
    'orderBy: Pair',
    'owner.name',
    'orderBy: {field: OWNER, direction: ASC}',
    { sorts: { 'owner.name': 'OWNER' } },
  ],
  [
    'orderBy: Vague',
    '-builtAt',
    'orderBy: NEWEST',
    { sorts: { builtAt: { asc: 'OLDEST', desc: 'NEWEST' } } },
  ],
  ['sort: String', '-builtAt', 'sort: "-built"', { sortText: TEXT, sorts: { builtAt: 'built' } }],
  ['sort: String', '-name id', 'sort: "-name,id"', { sortText: { ...TEXT, separator: ',' } }],
  ['sort: [String]', '-name id', 'sort: ["-name", "id"]', { sortText: TEXT }],
  [
    'sortField: String, sortOrder: String',
    '-name',
    'sortField: "name", sortOrder: "desc"',
    { sortText: { arg: 'sortField', directionArg: 'sortOrder', asc: 'asc', desc: 'desc' } },
  ],
  [
    'by: [Loose!]',
    '-name id',
    'by: [{field: "name", order: DESC}, {field: "id", order: ASC}]',
    { sortText: { arg: 'by.field', directionArg: 'by.order', asc: 'ASC', desc: 'DESC' } },
  ],
])('(%s) sorts by %s as %s', (args, keys, expected, declaration = undefined) => {
  expect(argsOf(open(args, declaration).print({ sort: sortOf(keys) }))).toBe(expected);
});

test.each<[string, string, RegExp, object?]>([
  ['sort: String', 'name', /declare its key for name in "sorts", or .* "sortText"/],
  ['orderBy: Vague', 'name', /declare its key for name/],
  ['orderBy: Both', '-id', /declare its key for id/],
  ['kind: Key, order: Way', 'name', /declare its key for name/],
  ['orderBy: Pair', 'name', /declare its key for name/, { sorts: { name: null } }],
  ['orderBy: Pair', 'name id', /Sort by one column/],
  ['order: Columns', 'name id', /Sort by one column/],
])('(%s) refuses to sort by %s', (args, keys, message, declaration = undefined) => {
  expect(refusal(() => open(args, declaration).print({ sort: sortOf(keys) })).message).toMatch(message);
});

test('a place for nulls is refused, and not passed over', () => {
  const sort = [{ field: 'name', direction: 'asc', nulls: 'last' }];
  expect(refusal(() => open('orderBy: Pair').print({ sort })).message).toMatch(/Leave nulls out/);
});

test("with offsets the key ends a sort, but never joins the user's in one object", () => {
  const view = { sort: sortOf('-name'), page: { limit: 20 } };
  expect(argsOf(open('sort: [Bare], limit: Int, offset: Int').print(view))).toBe(
    'sort: [NAME_DESC, ID], limit: 20',
  );
  expect(argsOf(open('options: Options').print(view))).toBe('options: {sort: {name: DESC}, take: 20}');
  expect(argsOf(open('options: Options').print({}))).toBe('options: {sort: {id: ASC}, take: 100}');
});

test('a string is given no key that nobody has named', () => {
  const print = (more: object) => open('sort: [String], skip: Int', { sortText: TEXT, ...more }).print({});
  expect([print({}), print({ uniqueKey: ['id'] })].map(argsOf)).toEqual([undefined, 'sort: ["id"]']);
});

test('args may sort by what is no column, unless the view sorts too', () => {
  const { print } = open('sortKey: Key, reverse: Boolean, skip: Int');
  const args = { sortKey: 'RELEVANCE' };
  expect(argsOf(print({}, { args }))).toBe('sortKey: RELEVANCE');
  expect(refusal(() => print({ sort: sortOf('name') }, { args }))).toMatchObject({
    code: 'CONFLICT',
    path: ['args', 'sortKey'],
  });
});

test('columnsOf offers the columns that sort both ways', () => {
  const sortable = columnsOf(open('orderBy: Both').list).filter(({ sortable }) => sortable);
  expect(sortable.map(({ path }) => path)).toEqual(['name']);
});

test.each<[object, string, RegExp]>([
  [{ sort: {} }, 'sort', /not a key here. Use filters, sorts/],
  [{ sorts: ['name'] }, 'sorts', /Write it as/],
  [{ sorts: { nome: 'NAME' } }, 'sorts.nome', /not a column/],
  [{ sorts: { owner: 'OWNER' } }, 'sorts.owner', /not a column/],
  [{ sorts: { name: 'TITLE' } }, 'sorts.name', /Use one of ID, NAME/],
  [{ sorts: { name: { up: 'A' } } }, 'sorts.name.up', /Use asc, desc/],
  [{ sortText: 'q' }, 'sortText', /Write it as/],
  [{ sortText: TEXT }, 'sortText.arg', /no argument of ships .* Use one of orderBy, q/],
  [{ sortText: { ...TEXT, arg: 'q', desc: 'down' } }, 'sortText.desc', /Mark it with \{\}/],
  [{ sortText: { ...TEXT, arg: 'q', desc: '{}' } }, 'sortText', /directionArg/],
  [{ total: 5 }, 'total', /Give a string/],
  [{ total: 'count' }, 'total', /no number in the answer of ships/],
  [{ firstPage: '1' }, 'firstPage', /Give 0 or 1/],
  [{ firstPage: 1 }, 'firstPage', /takes no page number/],
  [{ pageSizes: 100 }, 'pageSizes', /such as \[1, 100\]/],
  [{ pageSizes: [5, 1] }, 'pageSizes', /such as \[1, 100\]/],
  [{ pageSizes: [1, 100] }, 'pageSizes', /neither a page size/],
])('the declaration %j is refused', (declaration, path, message) => {
  const error = refusal(() => open('orderBy: Pair, q: String', declaration));
  expect([error.code, error.path.join('.'), error.message]).toEqual([
    'INVALID_OPTION',
    path,
    expect.stringMatching(message),
  ]);
});
