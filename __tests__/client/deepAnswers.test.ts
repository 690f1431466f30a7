import { createClient, send } from 'plainql/client';
import { all, failure, scripted } from './harbour';

const query = { query: { count: true } };
const LIST = '['.repeat(20_000) + ']'.repeat(20_000);
const OBJECT = '{"a":'.repeat(20_000) + '1' + '}'.repeat(20_000);

test.each([
  ['a list', LIST],
  ['an object', OBJECT],
  ['a message', `{"message":${OBJECT}}`],
  ['a code', `{"message":"No","extensions":{"code":${LIST}}}`],
])('an error with %s nested 20,000 deep is a ResponseError', async (_, entry) => {
  const body = `{"errors":[${entry}]}`;
  const { url } = await scripted([200, body]);
  const subscriptions = { subscribe: (_, sink) => (sink.next(JSON.parse(body)), () => {}) };
  const client = createClient({ url, subscriptions, persisted: true, retries: 1 });
  const calls = [send(url, '{ count }'), client.request(query), all(client.subscribe(query))];
  for (const { name, errors } of await Promise.all(calls.map(failure)))
    expect([name, errors.length, typeof errors[0].message]).toEqual(['ResponseError', 1, 'string']);
});

test('a cursor that deep is refused as a variable', async () => {
  const { url } = await scripted([
    200,
    `{"data":{"boats":{"pageInfo":{"hasNextPage":true,"endCursor":${LIST}}}}}`,
  ]);
  const pages = createClient({ url }).paginate({ query: { boats: { total: true } } }, 'boats');
  expect((await failure(all(pages))).code).toBe('TOO_DEEP');
});
