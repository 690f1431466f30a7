// The Graph's own node, on a real Postgres. It listens on every interface and knows outside hosts, so it starts only
// under isolated.sh. All ports are free there.
const { execFileSync, spawn } = require('node:child_process');
const { chownSync, chmodSync, mkdirSync } = require('node:fs');
const { networkInterfaces } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { serve, temporaryFolder } = require('../harness.cjs');
const { LAST_BLOCK, startChain } = require('./chain.cjs');
const { buildSubgraph } = require('./subgraph.cjs');

const ENDPOINT = 'http://127.0.0.1:8000/subgraphs/name/subgraph-0';
const NOBODY = 65534;
const PATIENCE_IN_MS = 180_000;

serve(async ({ awkward, ...tables }) => {
  expectIsolation();
  const folder = temporaryFolder(__dirname);
  buildSubgraph(folder, { ...tables, ...awkward });
  await untilIndexed(startNode(folder, startPostgres(folder), await startChain()));
  return { url: ENDPOINT };
});

function expectIsolation() {
  const addresses = Object.values(networkInterfaces()).flat();
  if (process.env.IS_ISOLATED && addresses.every(({ internal }) => internal)) return;
  throw new Error(
    'The Graph runs only in a network namespace that has nothing but loopback. Use isolated.sh.',
  );
}

function startPostgres(folder) {
  const data = join(folder, 'postgres');
  mkdirSync(data);
  // Postgres refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) {
    chmodSync(folder, 0o711);
    chownSync(data, NOBODY, NOBODY);
  }
  const run = (program, ...args) => execFileSync(program, ['-D', data, ...args], { cwd: data, ...user });
  run('initdb', '--username=postgres', '--auth=trust', '--locale=C', '--encoding=UTF8', '--no-sync');
  run('pg_ctl', 'start', '--log=log', '--options=-h 127.0.0.1 -p 5432 -k "" -c fsync=off -c jit=off');
  // This has to come before the folder is removed.
  process.prependOnceListener('exit', () => run('pg_ctl', 'stop', '--mode=immediate'));
  // The node wants a password, which Postgres does not ask for.
  return 'postgresql://postgres:unused@127.0.0.1:5432/postgres';
}

function startNode(folder, postgresUrl, mock) {
  const args = ['dev', '--postgres-url', postgresUrl, '--ipfs', mock, '--ethereum-rpc', `test:${mock}/rpc`];
  const node = spawn(join(__dirname, 'node_modules/@graphprotocol/gnd-linux-x64/bin/gnd'), args, {
    cwd: folder,
    env: { GRAPH_NODE_ARWEAVE_URL: mock, GRAPH_LOG: 'warn' },
    stdio: ['ignore', 2, 2],
  });
  // It may outlive SIGTERM.
  process.prependOnceListener('exit', () => node.kill('SIGKILL'));
  return node;
}

async function untilIndexed(node) {
  const deadline = Date.now() + PATIENCE_IN_MS;
  while ((await indexedBlock()) !== LAST_BLOCK) {
    if (node.exitCode !== null || Date.now() > deadline)
      throw new Error('The node did not index the subgraph.');
    await sleep(500);
  }
}

async function indexedBlock() {
  const body = JSON.stringify({ query: '{ _meta { block { number } } }' });
  const headers = { 'content-type': 'application/json' };
  // The connection is refused until the node listens.
  const response = await fetch(ENDPOINT, { method: 'POST', headers, body }).catch(() => undefined);
  return (await response?.json())?.data?._meta?.block.number;
}
