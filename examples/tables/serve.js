import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { tables } from './rows.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const clone = join(root, '../..');

/** Starts PostGraphile, writes its list of orders to src/lists.ts, and builds and serves some pages beside it. */
export async function serve(pages, port) {
  const api = await startPostGraphile();
  try {
    const command = ['lists', api.url, '--only', 'allOrders', '--depth', '1', '-o', 'src/lists.ts'];
    execFileSync(process.execPath, [join(clone, 'lib/cli.mjs'), ...command], { cwd: root });
    const settings = {
      root,
      configFile: false,
      logLevel: 'error',
      // An application installs plainql. Here it is the one in this clone.
      resolve: { alias: [{ find: /^plainql\/(\w+)$/, replacement: join(clone, 'lib/$1.mjs') }] },
      build: { rolldownOptions: { input: pages.map((page) => join(root, page)) } },
      preview: { host: '127.0.0.1', port, proxy: { '/graphql': new URL(api.url).origin } },
    };
    await build(settings);
    const site = await preview(settings);
    return { url: site.resolvedUrls.local[0], stop: () => site.close().finally(api.stop) };
  } catch (error) {
    api.stop();
    throw error;
  }
}

async function startPostGraphile() {
  const cwd = join(clone, '__tests__/servers/postgraphile');
  const child = fork('start.cjs', { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  child.send(tables);
  const [answer] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
  if (!answer?.url) throw new Error('PostGraphile did not start.');
  return { url: answer.url, stop: () => child.disconnect() };
}
