// graphene-django with django-filter, on SQLite. Both are Debian's packages, which it installs if they are missing.
const { execFileSync, spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { serve } = require('../harness.cjs');

const PYTHON = '/usr/bin/python3';
const PACKAGES = ['python3-django-graphene', 'python3-django-filters'];

serve(async (tables) => {
  if (spawnSync('dpkg', ['--status', ...PACKAGES]).status !== 0) {
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', ...PACKAGES);
  }
  const python = spawn(PYTHON, ['-B', 'server.py'], { stdio: ['pipe', 'pipe', 'inherit'] });
  process.once('exit', () => python.kill());
  python.once('exit', () => process.exit(1));
  python.stdin.end(JSON.stringify(tables));
  const [port] = await once(python.stdout, 'data');
  return { url: `http://127.0.0.1:${Number(port)}/graphql` };
});

function aptGet(...args) {
  const [program, ...rest] = [...(process.getuid() === 0 ? [] : ['sudo']), 'apt-get', ...args];
  execFileSync(program, rest);
}
