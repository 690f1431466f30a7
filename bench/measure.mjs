const ROUNDS = 21;
const BATCH_MS = 15;

function timeBatch(task, calls) {
  const start = performance.now();
  // Reading the length in bytes flattens the text, as sending it would.
  for (let call = 0; call < calls; call++) Buffer.byteLength(task());
  return (performance.now() - start) / calls;
}

function batchSize(task) {
  let calls = 1;
  while (timeBatch(task, calls) * calls < BATCH_MS) calls *= 2;
  return calls;
}

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function warmUp(tasks) {
  for (let round = 0; round < 5; round++) tasks.forEach(batchSize);
}

/**
 * Times tasks that each return text. They take turns, so that a busy moment on the machine hits them alike.
 * Gives each one's median time in milliseconds, and its median speed relative to the first.
 */
export function race(tasks) {
  const sizes = tasks.map(batchSize);
  const rounds = Array.from({ length: ROUNDS }, () =>
    tasks.map((task, index) => timeBatch(task, sizes[index])),
  );
  return tasks.map((_, index) => ({
    ms: median(rounds.map((times) => times[index])),
    speed: median(rounds.map((times) => times[0] / times[index])),
  }));
}

export const times = (ratio) => `${ratio.toFixed(2)}x`;
export const duration = (ms) => (ms < 1 ? `${(ms * 1000).toPrecision(3)} µs` : `${ms.toPrecision(3)} ms`);

export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.map(String));
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  console.log(`\n${title}\n${lines.map((cells) => `  ${cells.map(pad).join('   ')}`).join('\n')}`);
}

/** Races tasks that are given by name, and prints each one's time and its speed relative to the first. */
export function printRace(title, tasks) {
  const names = Object.keys(tasks);
  printTable(
    title,
    race(Object.values(tasks)).map(({ ms, speed }, index) => ({
      call: names[index],
      time: duration(ms),
      speed: times(speed),
    })),
  );
}
