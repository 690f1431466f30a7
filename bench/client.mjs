// Requests per second at a server on 127.0.0.1 that does nothing but answer. It shares this process, so that each
// figure includes its time.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { GraphQLClient } from 'graphql-request';
import * as plainql from 'plainql';
import { createClient } from 'plainql/client';
import { median, printTable, times } from './measure.mjs';
import workloads from './workloads.cjs';

const WARM_UP = 20;
const ROUNDS = 31;
// A batch ends at whichever of these it reaches first.
const BATCH_REQUESTS = 500;
const BATCH_MS = 100;

const body = JSON.stringify({
  data: { items: Array.from({ length: 20 }, (_, id) => ({ id, name: `n${id}` })) },
});
const server = createServer((request, response) =>
  request.resume().on('end', () => response.setHeader('content-type', 'application/json').end(body)),
).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}/graphql`;

const headers = { authorization: 'Bearer token' };
const theirs = new GraphQLClient(url, { headers });
const ours = createClient({ url, headers });

async function perSecond(send, concurrency) {
  const start = performance.now();
  let count = 0;
  async function lane() {
    while (count < BATCH_REQUESTS && performance.now() - start < BATCH_MS) {
      count++;
      if ((await send()).items.length !== 20) throw new Error('The answer is wrong.');
    }
  }
  await Promise.all(Array.from({ length: concurrency }, lane));
  return (count * 1000) / (performance.now() - start);
}

async function compare(workload, query, variables, concurrency) {
  // graphql-request is given finished text, while plainql prints its query on every call.
  const text = plainql.toRequest(query, { variables }).query;
  const senders = [() => theirs.request(text, variables), () => ours.request(query, { variables })];
  const rounds = [];
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    const rates = [];
    for (const index of round % 2 ? [0, 1] : [1, 0])
      rates[index] = await perSecond(senders[index], concurrency);
    if (round >= 0) rounds.push(rates);
  }
  return {
    workload,
    'at once': concurrency,
    'graphql-request': Math.round(median(rounds.map(([rate]) => rate))),
    plainql: Math.round(median(rounds.map(([, rate]) => rate))),
    speed: times(median(rounds.map(([their, our]) => our / their))),
  };
}

const queries = {
  small: [{ query: { items: { id: true, name: true } } }, {}],
  page: [workloads(plainql).page, { owner: 'graphql', name: 'graphql-js' }],
};
const rows = [];
try {
  for (const [name, [query, variables]] of Object.entries(queries))
    for (const concurrency of [1, 10]) rows.push(await compare(name, query, variables, concurrency));
} finally {
  server.close().closeAllConnections();
}
printTable('Requests per second', rows);
