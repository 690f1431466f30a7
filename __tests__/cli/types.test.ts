import { text as bodyOf } from 'node:stream/consumers';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { writeWithoutEnd } from '../support/endless';
import { serve } from '../support/server';
import { folder, misused, plainql, printed, refused } from './plainql';

const BOAT = '"A hull, é" type Boat { built: Day name: String }\n';
const REST = 'scalar Day\ntype Query { boats(first: Int): [Boat!]! }\n';
const SDL = BOAT + REST;
const schema = buildSchema(SDL);
const SECRET = 'hunter2-s3cret';

let declarations: string;
beforeAll(async () => {
  declarations = (await plainql('types', SDL)).stdout;
  expect(declarations).toMatch(/export (type|interface) Schema\b/);
});

describe('from files', () => {
  const files = {
    'whole.graphql': Buffer.from('\uFEFF' + SDL.replaceAll('\n', '\r\n'), 'utf16le'),
    'boat.graphql': BOAT,
    'rest.graphql': REST,
    'bare.json': introspectionFromSchema(schema),
    answer: { data: introspectionFromSchema(schema) },
    'broken.graphql': '\ntype A {',
    'unknown.graphql': '\ntype A { b: B }',
    'deep.graphql': `type A { a: ${'['.repeat(100_000)} }`,
    'failed.json': { errors: [{ message: 'Introspection is off.' }] },
    'other.json': { name: 'boats' },
    'cut.json': { __schema: {} },
    'query.graphql': '{ boats { name } }',
    'schema.d.ts': 'old',
  };

  test.each(['whole.graphql', 'boat.graphql rest.graphql', 'boat.graphql -', 'bare.json', 'answer'])(
    '%s gives the same declarations',
    async (args) => {
      const { run, read } = folder(files);
      expect(await run(`types ${args} -o schema.d.ts`, REST)).toEqual(printed());
      expect(read('schema.d.ts')).toBe(declarations);
    },
  );

  test('--scalar and --no-descriptions reach the output', async () => {
    const { stdout } = await plainql(['types', '--scalar', 'Day=(() => 1) | Date', '--no-descriptions'], SDL);
    expect([declarations.includes('A hull'), stdout.includes('A hull')]).toEqual([true, false]);
    expect(stdout).toContain('(() => 1) | Date');
  });

  test.each([
    ['rest.graphql broken.graphql none', /broken.graphql:2:9: Syntax Error/, /none: Cannot read/],
    ['whole.graphql unknown.graphql', /unknown.graphql:2:13: The type "B" is not defined/],
    ['deep.graphql', /deep.graphql:1:268: .*256/],
    ['failed.json', /failed.json: .*Introspection is off/],
    ['other.json', /other.json: This JSON has no "__schema"/],
    ['cut.json', /cut.json: /],
    ['query.graphql', /query.graphql: The schema defines no type/],
    ['bare.json boat.graphql', /bare.json: Introspection JSON must be the only schema/],
  ])('%s is refused, and the output stays', async (args, ...lines) => {
    const { run, read } = folder(files);
    expect(await run(`types ${args} -o schema.d.ts`)).toEqual(refused(...lines));
    expect(read('schema.d.ts')).toBe('old');
  });
});

describe('from a URL', () => {
  const servers: Awaited<ReturnType<typeof serve>>[] = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

  /** Serves a handler, and keeps the headers of its requests. */
  async function start(handler) {
    const seen: Record<string, string>[] = [];
    const server = await serve(
      (request, response) => (seen.push(request.headers), handler(request, response)),
    );
    servers.push(server);
    return { url: server.url, seen };
  }

  const yoga = createYoga({ schema, logging: false });
  const answer =
    (status, body, headers = {}) =>
    (_, response) =>
      response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  const types = (url, ...args) => plainql(['types', url, '--header', `X-Key: Token ${SECRET}`, ...args]);

  test('sends headers, and the credentials in the URL', async () => {
    const { url, seen } = await start(yoga);
    expect(await types(url.replace('//', '//me:p%40ss@'), '-H', 'X-Team:a: b')).toEqual(
      printed(declarations),
    );
    expect(seen[0]).toMatchObject({
      'x-key': `Token ${SECRET}`,
      'x-team': 'a: b',
      authorization: `Basic ${btoa('me:p@ss')}`,
    });
  });

  test('serves check too', async () => {
    const { url } = await start(yoga);
    expect(await plainql(`check --schema ${url} -`, '{ bots }')).toEqual(refused(/<stdin>:1:3: .*"boats"/));
  });

  test.each([
    [/isOneOf/, 400],
    [/args\(includeDeprecated/, 200],
    [/isRepeatable/, 422],
  ])('asks for less of a server that rejects %s', async (unknown, status) => {
    const { url } = await start(async (request, response) => {
      const source = JSON.parse(await bodyOf(request)).query;
      if (unknown.test(source))
        answer(status, { errors: [{ message: 'Unknown field.' }] })(request, response);
      else answer(200, await graphql({ schema, source }))(request, response);
    });
    expect(await types(url)).toEqual(printed(declarations));
  });

  test('carries headers through a redirect only within the origin', async () => {
    const other = await start(yoga);
    const first = await start((request, response) =>
      answer(302, '', { location: request.url === '/graphql' ? '/moved' : other.url })(request, response),
    );
    expect(await types(first.url.replace('//', '//me:pass@'))).toEqual(printed(declarations));
    const sent = ({ seen }) => seen.map((headers) => ['x-key' in headers, 'authorization' in headers]);
    expect(sent(first)).toEqual([
      [true, true],
      [true, true],
    ]);
    expect(sent(other)[0]).toEqual([false, false]);
  });

  test.each([
    ['an error page', answer(502, '<html>'), /HTTP 502, without a schema/],
    ['a page', answer(200, '<html>'), /HTTP 200, without a schema/],
    ['no introspection', answer(200, { errors: [{ message: 'Off.\u001b[2J' }] }), /HTTP 200: Off.\\u001b/],
    ['a repeated secret', answer(401, { errors: [{ message: `Bad ${SECRET}!` }] }), /HTTP 401: Bad \*\*\*!/],
    ['cut JSON', answer(200, '{"data":'), /Invalid JSON/],
    ['a loop of redirects', answer(307, '', { location: '/graphql' }), /redirected more than 5 times/],
    ['a dropped connection', (request) => request.destroy(), /The request failed: /],
    ['an endless answer', (_, response) => writeWithoutEnd(response), /limit of 64 MB/],
  ])('%s is one line without secrets, and the output stays', async (_, handler, cause) => {
    const { url } = await start(handler);
    const { run, read } = folder({ out: 'old' });
    const secretUrl = `${url.replace('//', `//me:${SECRET}@`)}?key=${SECRET}`;
    const result = await run(['types', secretUrl, '-H', `X-Key: Token ${SECRET}`, '-o', 'out']);
    expect(result).toEqual(refused(new RegExp(`${url}:.*${cause.source}`)));
    expect([result.stderr.includes(SECRET), read('out')]).toEqual([false, 'old']);
  });

  test.each([
    ['never answers', () => {}],
    ['stops halfway', (_, response) => response.write('{')],
  ])('gives up on a server that %s', async (_, handler) => {
    const { url } = await start(handler);
    expect(await types(url, '--timeout', '0.5')).toEqual(refused(/http.*: No whole answer came in 0.5 s/));
  });

  test.each([
    [['-H', SECRET], /Header 2 is not of the form/],
    [['-H', `X-Other: ${SECRET}\nb`], /header 2 has a line break/],
    [['-H', 'Authorization:', SECRET], /put it in quotes/],
    [[`--heder=X-Other: ${SECRET}`], /--heder is not an option/],
    [['--timeout', 'soon'], /--timeout takes a number/],
  ])('%j is bad usage, and is not repeated', async (args, cause) => {
    const { url, seen } = await start(yoga);
    const result = await types(url, ...args);
    expect(result).toEqual(misused(cause));
    expect([result.stderr.includes(SECRET), seen]).toEqual([false, []]);
  });
});
