import { toRequest as plainRequest, variable } from 'plainql';
import { batch, merge, omit, persist } from 'plainql/compose';
import { toDocument, withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';

const { toRequest, lift, validate, prune } = withSchema(`
  scalar Upload
  scalar JSON
  input Photo { file: Upload!, caption: String, more: [Upload!] }
  input Source @oneOf { file: Upload, url: String }
  type Query { ok: Boolean }
  type Mutation {
    one(file: Upload!): ID, many(files: [Upload!]!): ID, photos(photos: [Photo!]): ID
    from(source: Source): ID, json(value: JSON): ID, name(text: String): ID
  }`);

const [file, other] = [new File(['a'], 'a.txt'), new Blob(['b'])];
const mutation = (field, __args) => ({ mutation: { [field]: { __args } } });

/** The value with a word for each file, which is known by its identity. */
const shown = (value) =>
  JSON.stringify(value, (_, item) => (item === file ? 'FILE' : item === other ? 'OTHER' : item));

describe.each([
  ['an argument', mutation('one', { file }), '$one_file: Upload!', { one_file: file }],
  [
    'a list',
    mutation('many', { files: [file, other] }),
    '$many_files: [Upload!]!',
    { many_files: [file, other] },
  ],
  ['the place of a list', mutation('many', { files: file }), '$many_files: [Upload!]!', { many_files: file }],
  [
    'input objects',
    mutation('photos', { photos: [{ file, more: [other] }] }),
    '$photos_photos: [Photo!]',
    { photos_photos: [{ file, more: [other] }] },
  ],
  [
    'an object with a marker',
    mutation('photos', { photos: [{ file, caption: variable('String', 'Tern') }] }),
    '$photos_photos_file: Upload!',
    { caption: 'Tern', photos_photos_file: file },
  ],
  ['a oneOf', mutation('from', { source: { file } }), '$from_source: Source', { from_source: { file } }],
  [
    'a custom scalar',
    mutation('json', { value: { a: [file] } }),
    '$json_value: JSON',
    { json_value: { a: [file] } },
  ],
])('a bare file in %s', (_, query, declaration, variables) => {
  test('is lifted', () => {
    const request = toRequest(query);
    expect(request.query).toContain(declaration);
    expect(shown(request.variables)).toBe(shown(variables));
    expect(refusal(() => JSON.stringify(request)).message).toContain('A file cannot be JSON');
  });

  test('is valid, and survives lift and the transforms', () => {
    expect(validate(query)).toEqual([]);
    expect(plainRequest(lift(query)).query).toBe(toRequest(query).query);
    for (const changed of [
      lift(query),
      prune(query),
      omit(query, ['x']),
      merge(query),
      batch({ query }).query,
    ])
      expect(shown(toRequest(changed).variables)).toContain('FILE');
  });

  test('is refused without a schema', async () => {
    for (const send of [plainRequest, toDocument])
      expect(refusal(() => send(query)).message).toContain('cannot be text');
    await expect(persist({ query })).rejects.toThrow('cannot be text');
  });
});

test('a FileList stands for a list', () => {
  const files = Object.assign(new (class {})(), { 0: file, length: 1, [Symbol.toStringTag]: 'FileList' });
  expect(shown(toRequest(mutation('many', { files })).variables)).toBe('{"many_files":["FILE"]}');
});

test.each([
  [mutation('name', { text: file }), 'mutation.name.__args.text: A File does not fit String'],
  [mutation('photos', { photos: [file] }), 'mutation.photos.__args.photos.0: A File does not fit Photo'],
])('a file is refused where the type takes none (%#)', (query, message) => {
  expect(refusal(() => toRequest(query)).message).toContain(message);
  expect(validate(query)[0].message).toContain(message);
});

test('two different files under one key are a conflict', () => {
  expect(refusal(() => merge(mutation('one', { file }), mutation('one', { file: other }))).code).toBe(
    'CONFLICT',
  );
  const twins = { mutation: { one: { __args: { file } }, ' one': { __args: { file: other } } } };
  expect(refusal(() => toRequest(twins)).code).toBe('CONFLICT');
});
