import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('.', import.meta.url));
const clone = join(root, '../..');

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Starts PostGraphile, writes src/lists.js from its schema, and serves the pages beside it. */
export async function serve(port) {
  const api = await startPostGraphile();
  try {
    const flags = '--only allOrders,allCustomers --inputs OrderInput,OrderPatch --depth 1 -o src/lists.js';
    execFileSync(process.execPath, [join(clone, 'lib/cli.mjs'), 'lists', api.url, ...flags.split(' ')], {
      cwd: root,
    });
    const files = new Map([
      ...['index.html', 'edit.html', 'page.css'].map((name) => [
        `/${name}`,
        readFileSync(join(root, 'src', name)),
      ]),
      ...['search.js', 'edit.js'].map((name) => [`/${name}`, bundle(`src/${name}`)]),
    ]);
    const site = createServer((incoming, response) => {
      if (incoming.url === '/graphql') return forward(api.url, incoming, response);
      const path = incoming.url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
      if (!files.has(path)) return response.writeHead(404).end();
      response
        .writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` })
        .end(files.get(path));
    });
    await once(site.listen(port, '127.0.0.1'), 'listening');
    return {
      url: `http://127.0.0.1:${site.address().port}/`,
      sql: api.sql,
      stop() {
        site.close();
        api.stop();
      },
    };
  } catch (error) {
    api.stop();
    throw error;
  }
}

/** One script with all that it imports. */
export function bundle(file) {
  // An application installs plainql. Here it is the one in this clone.
  const entries = ['client', 'compose', 'filter', 'form'].map((name) => [
    `plainql/${name}`,
    join(clone, `lib/${name}.mjs`),
  ]);
  const settings = {
    absWorkingDir: root,
    alias: Object.fromEntries(entries),
    format: 'esm',
    logLevel: 'error',
  };
  return buildSync({ ...settings, entryPoints: [file], bundle: true, write: false }).outputFiles[0].text;
}

function forward(url, incoming, response) {
  const { method, headers } = incoming;
  const outgoing = request(url, { method, headers }, (answer) => {
    answer.pipe(response.writeHead(answer.statusCode, answer.headers));
  });
  incoming.pipe(outgoing.on('error', () => response.destroy()));
}

async function startPostGraphile() {
  const cwd = join(clone, '__tests__/servers/postgraphile');
  const child = fork('start.cjs', { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const exited = once(child, 'exit');
  async function ask(message) {
    child.send(message);
    const [answer] = await Promise.race([once(child, 'message'), exited]);
    if (!answer?.url && !answer?.rows) throw new Error(answer?.error ?? 'PostGraphile has stopped.');
    return answer;
  }
  const { url } = await ask({ schema: readFileSync(join(root, 'shop.sql'), 'utf8') });
  return { url, sql: async (sql) => (await ask({ sql })).rows, stop: () => child.disconnect() };
}
