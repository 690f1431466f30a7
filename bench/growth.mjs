import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duration, median, printTable, race, times } from './measure.mjs';
import { insertOf } from './rows.mjs';

const COUNTS = [10_000, 100_000];
const FLAGS = ['--expose-gc', '--min-semi-space-size=16'];

// Peak memory belongs to a process, so each sample has its own.
function peak(name, count) {
  const args = [...FLAGS, fileURLToPath(new URL('peak.mjs', import.meta.url)), name, count];
  return median(
    Array.from({ length: 3 }, () => Number(execFileSync(process.execPath, args, { encoding: 'utf8' }))),
  );
}

const rows = [];
for (const name of ['plainql', 'json-to-graphql-query']) {
  const library = await import(name);
  const [few, many] = race(COUNTS.map((count) => insertOf(library, count)));
  const [low, high] = COUNTS.map((count) => peak(name, count));
  rows.push({
    library: name,
    '10,000': duration(few.ms),
    '100,000': duration(many.ms),
    'time grows': times(1 / many.speed),
    'peak, 10,000': `${low.toFixed(1)} MB`,
    'peak, 100,000': `${high.toFixed(1)} MB`,
    'peak grows': times(high / low),
  });
}
printTable('One insert of 10,000 and of 100,000 rows: time, and peak memory above the input', rows);
