import { fields, fragment, jsonToGraphQLQuery } from 'plainql';
import { refusal } from '../support/refusal';

test.each<[any[], string]>([
  [
    ['id', 'hi: hello', 'author.name', { posts: fields('title') }],
    'id hi: hello author { name } posts { title }',
  ],
  [['a.b', 'a', [['a.c.d', ' a.b ']], 'a.c', false, null, ''], 'a { b c { d } }'],
  [['posts.id', { posts: { __args: { first: 5 }, title: true } }], 'posts (first: 5) { id title }'],
  [['w: writer.n: name', 'w:writer.id'], 'w: writer { n: name id }'],
  [['id', { __all_on: [fragment('F', 'T', { a: true })] }], 'id ...F } fragment F on T { a'],
  [
    ['__proto__.polluted', 'constructor.prototype.x', 'a.__args.n'],
    '__proto__ { polluted } constructor { prototype { x } } a { __args { n } }',
  ],
])('%j selects %s', (parts, text) => {
  expect(jsonToGraphQLQuery({ query: fields(...parts) })).toBe(`query { ${text} }`);
  expect({}).not.toHaveProperty('polluted');
});

test('a part may bring the arguments of the field that the selection is for', () => {
  expect(fields('id', { __args: { first: 5 } })).toEqual({ __args: { first: 5 }, id: true });
  expect(fields([])).toEqual({});
});

test.each(['a..b', 'a b', 'a(n: 1)', 'items.0', 'a.*'])('refuses the path %j', (path) => {
  expect(refusal(() => fields('id', [path]))).toMatchObject({ code: 'INVALID_TEXT', path: [1, 0] });
});

test('refuses two fields under one alias', () => {
  expect(refusal(() => fields('a.x: b', 'a.x: c')).code).toBe('CONFLICT');
});

test('a part may bring an alias or a type condition', () => {
  expect(fields('id', { __aliasFor: 'user' })).toEqual({ __aliasFor: 'user', id: true });
  expect(fields({ __typeName: 'User' }, 'id')).toEqual({ __typeName: 'User', id: true });
});

test('refuses parts on two different types, and joins those on one', () => {
  const on = (__typeName: string, name: string) => ({ __typeName, [name]: true });
  expect(refusal(() => fields(on('Boat', 'hull'), 'id', [on('Raft', 'logs')]))).toMatchObject({
    code: 'CONFLICT',
    path: [2, 0],
  });
  expect(fields(on('Boat', 'hull'), on('Boat', 'mast'))).toEqual({
    __typeName: 'Boat',
    hull: true,
    mast: true,
  });
});

test('one selection does not fall under the condition of another', () => {
  const conditional = { a: { __directives: { include: { if: '$x' } }, name: true } };
  expect(refusal(() => fields({ a: { id: true } }, conditional)).code).toBe('CONFLICT');
  expect(refusal(() => fields(new Set(['a']))).code).toBe('INVALID_QUERY');
});
