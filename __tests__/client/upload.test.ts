import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { Client, fetchExchange } from '@urql/core';
import { GraphQLScalarType } from 'graphql';
import { createSchema, createYoga } from 'graphql-yoga';
import { fields, format, fragment, jsonToGraphQLQuery, toPlainData, toRequest, variable } from 'plainql';
import { createClient } from 'plainql/client';
import { batch, merge, relayMutation } from 'plainql/compose';
import { toDocument, toVariables, withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';
import { serve } from '../support/server';
import { afterTest, failure, scripted } from './harbour';

const typeDefs = `
  scalar Upload
  scalar JSON
  input Entry { note: String, scans: [Upload], entries: [Entry!] }
  input Source @oneOf { file: Upload, url: String }
  type Query { read(file: Upload!): JSON }
  type Mutation { attach(file: Upload, files: [[Upload]], entry: Entry, from: Source, json: JSON, note: String): JSON }`;

/** What has arrived, with each file as its name, type and bytes. */
async function arrived(value) {
  if (value?.arrayBuffer)
    return `${value.name} ${value.type} ${Buffer.from(await value.arrayBuffer()).toString('hex')}`;
  if (Array.isArray(value)) return Promise.all(value.map(arrived));
  if (!value || typeof value !== 'object') return value;
  const values = await arrived(Object.values(value));
  return Object.fromEntries(Object.keys(value).map((key, index) => [key, values[index]]));
}

// As in graphql-upload, no literal is an Upload.
const Upload = new GraphQLScalarType({
  name: 'Upload',
  parseLiteral() {
    throw new Error('An Upload cannot be a literal.');
  },
  parseValue: (file) => file,
});
const echo = (_, args) => arrived(args);
const schema = createSchema({
  typeDefs,
  resolvers: { Upload, Query: { read: echo }, Mutation: { attach: echo } },
});

async function yoga() {
  const { url, close, server } = await serve(createYoga({ schema, logging: false }));
  const heads: any[] = [];
  server.on('request', ({ method, headers }) => heads.push({ method, ...headers }));
  afterTest(close);
  return { url, heads };
}

const photo = new File([new Uint8Array([0, 13, 10, 255])], 'tern.png', { type: 'image/png' });
const log = new Blob(['é'], { type: 'text/plain' });
const [PHOTO, LOG] = ['tern.png image/png 000d0aff', 'blob text/plain c3a9'];
/** Node has no FileList. This is its shape, by the File API. */
const fileList = (...files) => Object.assign(new FileList(), files, { length: files.length });
class FileList {
  get [Symbol.toStringTag]() {
    return 'FileList';
  }
}
class Form {
  scans = [photo];
}

const attach = (__args: object) => ({ 'mutation Attach': { attach: { __args } } });
const CASES: [string, object, object][] = [
  ['a File', { file: variable('Upload!', photo) }, { file: PHOTO }],
  ['a Blob', { file: variable('Upload', log) }, { file: LOG }],
  [
    'lists',
    { files: variable('[[Upload]]', [[log, null], [], [photo]]) },
    { files: [[LOG, null], [], [PHOTO]] },
  ],
  [
    'a FileList',
    { files: variable('[[Upload]]', [fileList(photo, log), fileList()]) },
    { files: [[PHOTO, LOG], []] },
  ],
  [
    'input objects',
    { entry: variable('Entry', { note: 'é', entries: [{ note: null }, { scans: [log] }] }), note: 'a' },
    { entry: { note: 'é', entries: [{ note: null }, { scans: [LOG] }] }, note: 'a' },
  ],
  ['a oneOf', { from: variable('Source', { file: photo }) }, { from: { file: PHOTO } }],
  [
    'a custom scalar',
    { json: variable('JSON', { 'a-b': [photo], 'c.d': 1 }) },
    { json: { 'a-b': [PHOTO], 'c.d': 1 } },
  ],
  ['an instance', { entry: variable('Entry', new Form()) }, { entry: { scans: [PHOTO] } }],
  [
    'what toJSON gives',
    { entry: variable('Entry', { toJSON: () => new Form() }) },
    { entry: { scans: [PHOTO] } },
  ],
  ['a marker in a literal', { entry: { scans: [variable('Upload', photo)] } }, { entry: { scans: [PHOTO] } }],
  [
    'one file twice',
    { file: variable('Upload', photo), files: variable('[[Upload]]', [[photo]]) },
    { file: PHOTO, files: [[PHOTO]] },
  ],
];

describe.each<[string, (url: string, query: object) => Promise<unknown>]>([
  ['the client', (url, query) => createClient({ url }).request(query)],
  [
    'the client with a schema',
    (url, query) => createClient({ url, toRequest: withSchema(schema).toRequest }).request(query),
  ],
  ['the client, lifted', (url, query) => createClient({ url }).request(withSchema(schema).lift(query))],
  [
    'urql',
    async (url, query) =>
      (await new Client({ url, exchanges: [fetchExchange] }).mutation(toDocument(query), toVariables(query)))
        .data,
  ],
])('%s uploads', (_, send) => {
  test.each(CASES)('%s', async (_, args, expected) => {
    const { url } = await yoga();
    expect(await send(url, attach(args))).toEqual({ attach: expected });
  });
});

// apollo-upload-client is an ES module, which jest does not load.
test('Apollo Client uploads, with apollo-upload-client', async () => {
  const { url } = await yoga();
  const { stdout } = await promisify(execFile)(process.execPath, [join(__dirname, 'apolloUpload.mjs'), url]);
  expect(JSON.parse(stdout)).toEqual({
    attach: { file: 'a.txt text/plain 61', entry: { note: 'c', scans: ['blob text/plain 62'] } },
  });
});

const one = attach({ file: variable('Upload!') });
const variables = { file: photo };

test('the form follows the specification, and holds each file once', async () => {
  const fetch = jest.fn<any, any>(async () => Response.json({ data: {} }));
  const query = attach({ file: variable('Upload!'), files: variable('[[Upload]]', [[log, photo]]) });
  await createClient({ url: '/', fetch }).request(query, { variables });
  const form = fetch.mock.calls[0][1].body;
  expect([...form.keys()]).toEqual(['operations', 'map', '0', '1']);
  expect(JSON.parse(form.get('operations'))).toEqual({
    query: toRequest(query, { variables }).query,
    variables: { file: null, files: [[null, null]] },
    operationName: 'Attach',
  });
  expect(form.get('map')).toBe('{"0":["variables.file","variables.files.0.1"],"1":["variables.files.0.0"]}');
});

test('a query with a file goes by POST, with the headers but for their Content-Type', async () => {
  const { url, heads } = await yoga();
  const client = createClient({
    url,
    method: 'GET',
    headers: { 'Content-Type': 'application/json', a: 'b' },
  });
  const query = { query: { read: { __args: { file: variable('Upload!') } } } };
  expect(await client.request(query, { variables })).toEqual({ read: { file: PHOTO } });
  expect(heads).toMatchObject([
    { method: 'POST', a: 'b', 'content-type': expect.stringMatching(/^multipart\/form-data; boundary=/) },
  ]);
});

test('a batch keeps its files', async () => {
  const { url } = await yoga();
  const { query, variables: values } = batch({ a: one, b: one }, { a: variables, b: { file: log } });
  expect(await createClient({ url }).request(query, { variables: values })).toEqual({
    a_attach: { file: PHOTO },
    b_attach: { file: LOG },
  });
});

describe('composing', () => {
  const of = (file) => attach({ file: variable('Upload', file) });

  test('keeps a file', () => {
    const bits = fragment('Bits', 'Mutation', of(photo)['mutation Attach']);
    for (const query of [merge(of(photo), of(photo)), { mutation: { __all_on: [bits, bits] } }])
      expect(Object.values(toRequest(query).variables).map((file) => file === photo)).toEqual([true]);
    const { input } = toRequest(relayMutation('attach', { scans: fileList(log) })).variables as any;
    expect(input.scans[0]).toBe(log);
  });

  test('tells two files of one name and size apart', () => {
    const [a, b] = ['a', 'b'].map((text) => of(new File([text], 'log.txt')));
    const [first, second] = [a, b].map((query) => query['mutation Attach']);
    const bits = [first, second].map((selection) => fragment('Bits', 'Mutation', selection));
    expect(refusal(() => merge(a, b)).code).toBe('CONFLICT');
    expect(refusal(() => fields(first, second)).code).toBe('CONFLICT');
    expect(refusal(() => toRequest({ mutation: { __all_on: bits } })).code).toBe('CONFLICT');
  });
});

test('a file in a literal is pointed to a variable', () =>
  expect(refusal(() => toRequest(attach({ file: photo }))).message).toContain('Send it in a variable'));

test('a stream is pointed to a Blob', () => {
  const query = { query: { read: { __args: { file: variable('Upload', new Readable()) } } } };
  expect(refusal(() => toRequest(query)).message).toMatch(/^variables.file: A stream cannot be uploaded/);
});

describe('validate', () => {
  const { validate } = withSchema(schema);

  test.each(CASES)('takes %s', (_, args) => expect(validate(attach(args))).toEqual([]));

  test.each([
    [{ note: variable('String', photo) }, /note\.value: A File does not fit String/],
    [{ entry: variable('Entry', { entries: [log] }) }, /entries\.0: A Blob does not fit Entry/],
    [{ entry: variable('Entry', { scans: [photo], note: 7 }) }, /note: String cannot represent/],
  ])('finds the fault at or beside a file (%#)', (args, message) =>
    expect(validate(attach(args)).map((fault) => fault.message)).toEqual([expect.stringMatching(message)]),
  );
});

describe('a file never becomes {}', () => {
  test.each([photo, log, [[photo]], { scans: [photo] }, fileList(photo)])('as a literal (%#)', (json) => {
    const uses = [jsonToGraphQLQuery, toRequest, format, toDocument, toPlainData];
    for (const use of uses)
      expect(refusal(() => use(attach({ json })))).toMatchObject({
        code: 'INVALID_VALUE',
        message: expect.stringMatching(/A (File|Blob|FileList) cannot be/),
      });
  });

  test.each(CASES)('in JSON or in plain data, with %s', (_, args) => {
    const query = attach(args);
    for (const request of [toRequest(query), withSchema(schema).toRequest(query)]) {
      expect(refusal(() => JSON.stringify(request)).message).toMatch(/A file cannot be JSON/);
      expect(Object.keys(request)).toEqual(['query', 'variables', 'operationName']);
    }
    expect(refusal(() => toPlainData(query)).code).toBe('INVALID_VALUE');
  });

  test('in a subscription', async () => {
    const subscribe = jest.fn();
    const client = createClient({ url: '/', subscriptions: { subscribe } });
    const events = client.subscribe({ subscription: one['mutation Attach'] }, { variables } as any);
    expect([(await failure(events.next())).code, subscribe.mock.calls]).toEqual(['UNSUPPORTED', []]);
  });

  test.each([
    [{ 'a.b': photo }, /key with a dot/],
    // This is what a resolver of Yoga's receives.
    [{ a: new (createYoga({ schema }).fetchAPI.File)(['a'], 'a.txt') }, /json\.a: FormData does not take/],
  ])('where a form cannot hold it (%#)', async (json, message) => {
    const { url, requests } = await scripted([200]);
    const error = await failure(createClient({ url }).request(attach({ json: variable('JSON', json) })));
    expect([error.code, error.message, requests]).toEqual([
      'INVALID_VALUE',
      expect.stringMatching(message),
      [],
    ]);
  });
});
