import { createClient, ResponseError } from 'plainql/client';
import { all, failure, harbour, listen, scripted, sse, ws } from './harbour';

const full = { full: true } as const;
const messages = ({ errors }) => errors.map(({ message }) => message).join();
const metering = {
  onExecutionResult: ({ result, setResult }) => setResult({ ...result, extensions: { cost: 3 } }),
  onResponse: ({ response }) => response.headers.set('x-left', '97'),
};

test('partial data comes with its errors, extensions, status and headers', async () => {
  const { url } = await harbour([metering]);
  const result = await createClient({ url }).request({ query: { count: true, broken: true } }, full);
  expect(result).toEqual({
    data: { count: 1, broken: null },
    errors: [expect.objectContaining({ message: 'Aground', path: ['broken'] })],
    extensions: { cost: 3 },
    status: 200,
    headers: expect.any(Headers),
  });
  expect(result.headers.get('x-left')).toBe('97');
});

test('complete data has an empty list of errors', async () => {
  const { url } = await harbour();
  const result = await createClient({ url }).request({ mutation: { 'launch(name: "Tern")': true } }, full);
  expect(result).toMatchObject({ data: { launch: 'Tern' }, errors: [], extensions: undefined, status: 200 });
});

test('the data is null if an error reaches the root', async () => {
  const { url } = await harbour();
  const result = await createClient({ url }).request({ query: { count: true, sunk: true } }, full);
  expect([result.data, messages(result)]).toEqual([null, 'Sunk']);
});

test('an invalid query is still thrown', async () => {
  const { url } = await harbour();
  const error = await failure(createClient({ url }).request({ query: { nope: true } }, full));
  expect(error).toMatchObject({ name: 'ResponseError', status: 400 });
});

const errors = [{ message: 'No' }];
test.each<[number, unknown]>([
  [200, { errors }],
  [200, { data: null }],
  [200, '<html>'],
  [401, { data: null, errors }],
  [500, { data: { a: 1 } }],
])('%i with %j is still thrown, without the headers', async (status, body) => {
  const { url } = await scripted([status, body]);
  const error = await failure(createClient({ url }).request({ query: { a: true } }, full));
  expect(error).toBeInstanceOf(ResponseError);
  expect([error.status, 'headers' in error]).toEqual([status, false]);
});

test('partial data under an HTTP error is given once the retries are used up', async () => {
  const { url, requests } = await scripted([503, { data: { a: null }, errors }]);
  const result = await createClient({ url, retries: 1 }).request({ query: { a: true } }, full);
  expect([result.data, result.status, requests.length]).toEqual([{ a: null }, 503, 2]);
});

test("a poll outlives a field's error", async () => {
  const { url } = await harbour();
  const poll = createClient({ url }).poll({ query: { count: true, broken: true } }, { ...full, interval: 0 });
  for (const count of [1, 2])
    expect((await poll.next()).value).toMatchObject({ data: { count }, errors: [{}] });
});

describe.each([
  ['graphql-ws', ws],
  ['graphql-sse', sse],
])('a subscription over %s', (_, transport) => {
  async function eventsOf(subscription: object) {
    const server = await harbour();
    const { subscriptions } = listen(server, transport);
    return all(createClient({ url: server.url, subscriptions }).subscribe({ subscription }, full));
  }

  test.each([
    ['countdown', { n: null }],
    ['strictly', null],
  ])('outlives an error of %s', async (field, failed) => {
    const events = await eventsOf({ [`n: ${field}(from: 14)`]: true });
    expect(events).toHaveLength(14);
    expect(events.slice(0, 3).map((event) => [event.data, messages(event)])).toEqual([
      [{ n: 14 }, ''],
      [failed, 'Unlucky'],
      [{ n: 12 }, ''],
    ]);
    expect([events[0].status, events[0].headers.get('date')]).toEqual([0, null]);
  });

  test('that is invalid is still thrown', async () =>
    expect((await failure(eventsOf({ nope: true }))).message).toContain('"nope"'));
});

describe('a walk of pages', () => {
  const walk = async (query: object, options = {}) =>
    createClient({ url: (await harbour([metering])).url }).paginate(
      { query },
      'port.boats',
      options as typeof full,
    );
  const withLogs = { port: { boats: { nodes: { id: true, log: true } } } };

  test("outlives a field's error", async () => {
    const pages: any[] = await all(await walk(withLogs, full));
    expect(pages.map(messages)).toEqual(['', 'Lost', '']);
    expect(pages[1].data.port.boats.nodes).toEqual([
      { id: 'c', log: null },
      { id: 'd', log: 'kept' },
    ]);
    expect(pages.map(({ headers }) => headers.get('x-left'))).toEqual(['97', '97', '97']);
    expect((await failure(all(await walk(withLogs)))).message).toBe('Lost');
  });

  test.each([
    [{ port: { boats: { nodes: { papers: true } } } }, 'Lost', { port: { boats: null } }],
    [{ ...withLogs, sunk: true }, 'Sunk', null],
  ])('does not pass for complete if an error takes the connection (%#)', async (query, message, data) =>
    expect(await failure(all(await walk(query, full)))).toMatchObject({
      name: 'ResponseError',
      message,
      data,
    }),
  );

  test("ends at a connection that is not there, whatever another field's error", async () => {
    const query = { port: { __args: { id: 'none' }, boats: { total: true } }, broken: true };
    expect(await all(await walk(query, full))).toMatchObject([{ data: { port: null }, errors: [{}] }]);
  });
});
