import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT, run } from './processes';

/** Starts one of the servers in __tests__/servers, each a package of its own, with the given rows. */
export async function startServer(name: string, tables: object) {
  const cwd = join(ROOT, '__tests__/servers', name);
  run(process.execPath, ['scripts/install.mjs', cwd]);
  const child = fork('start.cjs', { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  let log = '';
  child.stderr!.on('data', (text) => (log += text));
  const exited = once(child, 'exit');

  async function ask(message: object) {
    child.send(message);
    const [answer] = await Promise.race([once(child, 'message'), exited]);
    if (!answer?.url && !answer?.rows) throw new Error(`${name} failed: ${answer?.error ?? log}`);
    return answer;
  }

  const { url, headers } = await ask(tables);
  return {
    url,
    headers,
    sql: async (sql: string, params: unknown[] = []) => (await ask({ sql, params })).rows,
    async stop() {
      child.disconnect();
      await exited;
    },
  };
}
