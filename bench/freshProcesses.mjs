import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable, times } from './measure.mjs';

const PROCESSES = 7;

/** Runs a race of `racer.mjs` in fresh processes, one after the other, since V8 does not compile the same code in each. */
export function printFreshRace(title, name) {
  const args = [fileURLToPath(new URL('racer.mjs', import.meta.url)), name];
  const runs = Array.from({ length: PROCESSES }, () =>
    JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })),
  );
  printTable(
    `${title}, relative to json-to-graphql-query 2.3.0, in ${PROCESSES} fresh processes`,
    Object.keys(runs[0]).map((workload) => {
      const speeds = runs.map((run) => run[workload]);
      return { workload, slowest: times(Math.min(...speeds)), median: times(median(speeds)) };
    }),
  );
}
