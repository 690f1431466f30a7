import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duration, median, printTable, times } from './measure.mjs';

const script = fileURLToPath(new URL('rows.mjs', import.meta.url));

// Peak memory belongs to a process, so each sample has its own.
function sample(library, rows) {
  const runs = Array.from({ length: 5 }, () =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, library, rows], { encoding: 'utf8' })),
  );
  return { ms: median(runs.map((run) => run.ms)), mb: median(runs.map((run) => run.mb)) };
}

printTable(
  'One insert of 10,000 and of 100,000 rows: time, and peak memory above the input',
  ['plainql', 'json-to-graphql-query'].map((library) => {
    const [few, many] = [sample(library, 10_000), sample(library, 100_000)];
    return {
      library,
      '10,000': duration(few.ms),
      '100,000': duration(many.ms),
      'time grows': times(many.ms / few.ms),
      'peak, 10,000': `${few.mb.toFixed(1)} MB`,
      'peak, 100,000': `${many.mb.toFixed(1)} MB`,
      'peak grows': times(many.mb / few.mb),
    };
  }),
);
