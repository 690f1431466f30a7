import { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { EnumType, fragment, QueryError, variable, VariableType } from 'plainql';
import { fromGraphQL, withSchema } from 'plainql/graphql';
import { fleet } from '../support/fleet';
import { refusal } from '../support/refusal';

const { validate } = withSchema(fleet);
const boats = (selection) => ({ query: { boats: { id: true, ...selection } } });
const bits = fragment('Bits', 'Boat', { photo: { __args: { size: variable('Int', 1) } } });

test.each([
  boats({ __args: { where: { rig: 'KETCH', any: { rig: new EnumType('SLOOP') } }, near: undefined } }),
  boats({
    __args: { data: { 'sea-state': 1n }, first: variable('Int!'), rigs: variable('[Rig!]', ['KETCH']) },
  }),
  boats({ __scalars: true, photo: false, __all_on: [bits] }),
  { 'query A': { boats: { __all_on: [bits] } }, 'query B': { boats: { __all_on: [bits] } } },
  { query: { __schema: { types: { name: true } } } },
  bits,
  fromGraphQL('fragment A on Boat { ...B } fragment B on Boat { photo(size: $n) }'),
])('finds nothing in row %#', (query) => expect(validate(query)).toEqual([]));

test.each([
  [boats({ nmae: true }), 'UNKNOWN_FIELD', ['query', 'boats', 'nmae'], 'Did you mean "name"?'],
  [boats({ 'x: nmae': true }), 'UNKNOWN_FIELD', ['query', 'boats', 'x: nmae'], '"nmae"'],
  [boats({ owner: [{ nmae: 'x' }] }), 'UNKNOWN_FIELD', ['query', 'boats', 'owner', 0, 'nmae'], '"Person"'],
  [boats({ 'photo(sise: 1)': true }), 'UNKNOWN_FIELD', ['query', 'boats', 'photo(sise: 1)'], '"size"'],
  [boats({ __on: [false, { x: true }] }), 'UNKNOWN_FIELD', ['query', 'boats', '__on', 1, 'x'], '"x"'],
  [
    boats({ __all_on: [fragment('F', 'Boat', { x: true })] }),
    'UNKNOWN_FIELD',
    ['query', 'boats', '__all_on', 0, 'x'],
    '"x"',
  ],
  [
    fromGraphQL('{ boats { ...F } } fragment F on Boat { x }'),
    'UNKNOWN_FIELD',
    ['fragment F on Boat', 'x'],
    '"x"',
  ],
  [
    boats({ __args: { rigs: ['KETCH', 'SLOP'] } }),
    'INVALID_VALUE',
    ['query', 'boats', '__args', 'rigs', 1],
    'SLOOP',
  ],
  [
    boats({ __args: { where: variable('Where', { rig: 'SLOP' }) } }),
    'INVALID_VALUE',
    ['query', 'boats', '__args', 'where', 'value', 'rig'],
    'SLOOP',
  ],
  [boats({ __args: { near: NaN } }), 'INVALID_VALUE', ['query', 'boats', '__args', 'near'], 'NaN'],
  [
    { mutation: { add: { __args: { draft: {} }, id: true } } },
    'INVALID_VALUE',
    ['mutation', 'add', '__args', 'draft'],
    'name',
  ],
  [
    { mutation: { remove: { __args: { where: { id: undefined } } } } },
    'UNDEFINED_VALUE',
    ['mutation', 'remove', '__args', 'where', 'id'],
    'undefined',
  ],
  [
    boats({ __args: { near: variable('String', 'x') } }),
    'INVALID_QUERY',
    ['query', 'boats', '__args', 'near'],
    '"$near" of type "String"',
  ],
  [
    boats({ __args: { near: new VariableType('n') } }),
    'MISSING_VARIABLE',
    ['query', 'boats', '__args', 'near'],
    '$n',
  ],
  [
    { query: { __variables: { n: 'Int' }, __typename: true } },
    'INVALID_QUERY',
    ['query', '__variables', 'n'],
    'never',
  ],
  [
    boats({ __directives: { cachd: true } }),
    'INVALID_QUERY',
    ['query', 'boats', '__directives', 'cachd'],
    '@cachd',
  ],
  [boats({ speed: true }), 'INVALID_QUERY', ['query', 'boats', 'speed'], 'wind'],
  [boats({ owner: true }), 'INVALID_QUERY', ['query', 'boats', 'owner'], 'subfields'],
  [boats({ name: { x: true } }), 'INVALID_QUERY', ['query', 'boats', 'name'], 'no subfields'],
  [boats({ __all_on: ['F'] }), 'MISSING_FRAGMENT', ['query', 'boats', '__all_on', 0], '"F"'],
  [boats({ 'id: name': true }), 'CONFLICT', ['query', 'boats', 'id'], 'conflict'],
  [
    { mutation: { remove: { __args: { where: variable('Where', undefined) } } } },
    'UNDEFINED_VALUE',
    ['variables', 'where'],
    'undefined',
  ],
  [
    { 'subscription ($x: Boolean!)': { 'wind @include(if: $x)': true } },
    'INVALID_QUERY',
    ['subscription ($x: Boolean!)', 'wind @include(if: $x)'],
    '',
  ],
  [{ query: { boats: false } }, 'INVALID_QUERY', ['query'], 'Nothing is selected'],
  [{ boats: { id: true } }, 'INVALID_QUERY', [], 'no operation'],
  [undefined, 'INVALID_QUERY', [], 'not specified'],
])('reports row %#', (query, code, path, words) => {
  const errors = validate(query);
  expect(errors).toMatchObject([{ code, path, message: expect.stringContaining(words) }]);
  expect(errors[0]).toBeInstanceOf(QueryError);
});

test("reports every fault, in the object's order, less what is ignored", () => {
  const query = boats({ __args: { first: 'x' }, speed: true, a: true, b: true });
  const last = (options?) => validate(query, options).map(({ path }) => path.at(-1));
  expect(last()).toEqual(['first', 'speed', 'a', 'b']);
  expect(last({ ignoreFields: ['a'], ignoreArgs: ['first'] })).toEqual(['speed', 'b']);
});

test.each([300, 6000])('reports a chain of %i fragments as too deep', (length) => {
  const chain = Array.from({ length }, (_, n) => `fragment F${n} on Query { ...F${n + 1} }`);
  const query = fromGraphQL(`{ ...F0 } ${chain.join(' ')} fragment F${length} on Query { __typename }`);
  expect(validate(query)).toMatchObject([{ code: 'TOO_DEEP' }]);
});

test("leaves ignoreArgs out of a marker's value", () =>
  expect(validate(boats({ __args: { where: variable('Where', { x: 1 }) } }), { ignoreArgs: ['x'] })).toEqual(
    [],
  ));

test('refuses a schema that cannot validate', () => {
  const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields: {} }) });
  expect(refusal(() => withSchema(schema).validate(boats({}))).code).toBe('INVALID_SCHEMA');
});
