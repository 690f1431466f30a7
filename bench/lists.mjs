// What a list costs: the time to derive it from a schema, and the bytes of one that `plainql lists` wrote.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { schema as github } from '@octokit/graphql-schema';
import { withSchema } from 'plainql/graphql';
import bundleSize from './bundle.cjs';
import { hasuraSchema } from './largeSchema.mjs';
import { median, printTable } from './measure.mjs';

const TABLES = 1000;
const ROUNDS = 11;

const sdl = hasuraSchema(TABLES);

function timeOf(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/** Each round reads the schema anew, so that a list finds nothing that an earlier round worked out. */
function timeRound() {
  let bound;
  return {
    'withSchema(sdl)': timeOf(() => (bound = withSchema(sdl))),
    'the first list(name)': timeOf(() => bound.list('table0')),
    'another list(name)': timeOf(() => bound.list('table500')),
    'lists()': timeOf(() => bound.lists()),
  };
}

const rounds = Array.from({ length: ROUNDS }, timeRound);
printTable(
  `Lists of a Hasura schema with ${TABLES} tables, ${(sdl.length / 1e6).toFixed(1)} MB of SDL`,
  Object.keys(rounds[0]).map((call) => ({
    call,
    time: `${median(rounds.map((round) => round[call])).toFixed(1)} ms`,
    "of withSchema's": `${(100 * median(rounds.map((round) => round[call] / round['withSchema(sdl)']))).toPrecision(3)}%`,
  })),
);

function timeAllLists(source) {
  let bound;
  const reading = timeOf(() => (bound = withSchema(source)));
  let paths;
  return { reading, finding: timeOf(() => (paths = bound.lists({ all: true }))), paths };
}

printTable(
  'lists({ all: true }) on a schema that has just been read',
  Object.entries({ Hasura: sdl, GitHub: github.json }).map(([schema, source]) => {
    const times = Array.from({ length: ROUNDS }, () => timeAllLists(source));
    return {
      schema,
      lists: times[0].paths.length,
      time: `${median(times.map(({ finding }) => finding)).toFixed(1)} ms`,
      "of withSchema's": `${(100 * median(times.map(({ reading, finding }) => finding / reading))).toPrecision(3)}%`,
    };
  }),
);

const root = fileURLToPath(new URL('..', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'plainql-bench-'));

/** Writes all the schema's lists with `plainql lists`, and gives an import of one. The bundler drops the others. */
function importOfList(depth) {
  const file = join(cwd, `lists${depth}.mjs`);
  const args = ['lists', 'schema.graphql', '--depth', String(depth), '-o', file];
  execFileSync(process.execPath, [join(root, 'lib/cli.mjs'), ...args], { cwd, stdio: 'pipe' });
  return `export { table0 } from ${JSON.stringify(file)};`;
}

try {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/plainql'), 'junction');
  writeFileSync(join(cwd, 'schema.graphql'), sdl);

  const client = "export { createClient } from 'plainql/client';";
  const query = "export { toListQuery } from 'plainql/filter';";
  const derive = "export { withSchema } from 'plainql/graphql';";
  printTable('Size, minified and gzipped', [
    { import: 'The client', bytes: bundleSize(client) },
    { import: 'and toListQuery', bytes: bundleSize(client + query) },
    { import: 'and a generated list', bytes: bundleSize(client + query + importOfList(2)) },
    { import: 'or one of --depth 1', bytes: bundleSize(client + query + importOfList(1)) },
    {
      import: 'or withSchema, without graphql-js and the schema',
      bytes: bundleSize(client + query + derive),
    },
  ]);
} finally {
  rmSync(cwd, { recursive: true });
}
