import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves a request handler on 127.0.0.1. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

export async function post(url: string, body: object, extraHeaders = {}) {
  const headers = { 'content-type': 'application/json', ...extraHeaders };
  return (await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}
