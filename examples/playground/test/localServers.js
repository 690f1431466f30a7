import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSchema, graphql } from 'graphql';

const inClone = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Installs and starts the library's own test server: PostGraphile 4 on Postgres, with these rows. */
export async function startPostGraphile(tables) {
  const cwd = inClone('__tests__/servers/postgraphile');
  execFileSync(process.execPath, [inClone('scripts/install.mjs'), cwd]);
  const child = fork('start.cjs', { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const exited = once(child, 'exit');
  child.send(tables);
  const [started] = await Promise.race([once(child, 'message'), exited]);
  if (!started?.url) throw new Error('PostGraphile did not start.');
  return {
    /** Passes a request on, as a proxy does. This server has no CORS headers of its own. */
    async answer({ body }) {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(started.url, { method: 'POST', headers, body: JSON.stringify(body) });
      return { status: response.status, body: await response.text() };
    },
    url: started.url,
    async stop() {
      child.disconnect();
      await exited;
    },
  };
}

/** Answers requests with graphql-js. */
export function answerBy(sdl, rootValue) {
  const schema = buildSchema(sdl);
  return async ({ body }) => ({ body: await graphql({ schema, source: body.query, rootValue }) });
}

/**
 * Serves on 127.0.0.1 whatever `answer({ body, headers })` gives as `{ status, headers, body }`, and keeps the requests.
 * By default it allows every origin and header.
 */
export async function serve(answer, { allowedOrigin = '*', allowedHeaders } = {}) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming;
    if (allowedOrigin) response.setHeader('access-control-allow-origin', allowedOrigin);
    if (method === 'OPTIONS') {
      const asked = headers['access-control-request-headers'];
      response.writeHead(204, { 'access-control-allow-headers': allowedHeaders ?? asked }).end();
      return;
    }
    // The page may abort a request before all of it has come.
    const body = await json(incoming).catch(() => undefined);
    if (!body) return;
    const request = { method, headers, body, closed: once(response, 'close') };
    requests.push(request);
    const given = await answer(request);
    response.writeHead(given.status ?? 200, { 'content-type': 'application/json', ...given.headers });
    response.end(typeof given.body === 'string' ? given.body : JSON.stringify(given.body));
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // It ends with the process, since a port that was given back could go to another program while a page still uses it.
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, requests };
}
