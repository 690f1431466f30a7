const FAILURES = ['broken', 'another code'];
const MAX_SHOWN = { broken: 3, 'another code': 3, 'newly taken': 2, 'another path': 1 };
const MAX_LENGTH = 1500;

/** Prints the tally of a part, and its smallest differing inputs. It gives whether the part has passed. */
export function report(name, cases) {
  const tally = new Map();
  for (const { verdict, correction } of cases) {
    const label = correction ? `corrected (${correction})` : verdict;
    tally.set(label, (tally.get(label) ?? 0) + 1);
  }
  const hasPassed = FAILURES.every((verdict) => !tally.has(verdict));
  const counts = [...tally].sort((a, b) => b[1] - a[1]).map(([label, times]) => `${times} ${label}`);
  console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${name}: ${counts.join(', ')}`);

  for (const verdict of Object.keys(MAX_SHOWN)) {
    const smallest = cases.filter((item) => item.verdict === verdict);
    smallest.sort((a, b) => a.input.length - b.input.length);
    for (const { seed, input, release, tree } of smallest.slice(0, MAX_SHOWN[verdict])) {
      const from = firstDifference(textOf(release), textOf(tree));
      console.log(`\n  ${verdict} (${seed})`);
      console.log(`    input    ${excerpt(input, 0)}`);
      console.log(`    release  ${excerpt(textOf(release), from)}`);
      console.log(`    tree     ${excerpt(textOf(tree), from)}\n`);
    }
  }
  return hasPassed;
}

function textOf({ text, crash, code, path, message }) {
  return text ?? crash ?? `${code} at ${JSON.stringify(path)}: ${message}`;
}

function firstDifference(a, b) {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

function excerpt(text, around) {
  const start = Math.max(0, around - MAX_LENGTH / 2);
  const end = start + MAX_LENGTH;
  return (start ? '...' : '') + text.slice(start, end) + (end < text.length ? '...' : '');
}
