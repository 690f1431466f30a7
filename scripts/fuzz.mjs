// Tries the text checks against graphql-js's parser: npm run fuzz -- [seed] [count]
import { checkSelectionKey, checkTopLevelKey, checkVariableType } from './fuzz/checks.mjs';
import { checkGrowth } from './fuzz/growth.mjs';
import { textsFrom } from './fuzz/texts.mjs';

const [seed = 1, count = 20_000] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(seed) || !(Number.isSafeInteger(count) && count > 0)) {
  console.error('Give a seed and a count, as whole numbers: npm run fuzz -- 7 100000');
  process.exit(2);
}

const MAX_SHOWN = 10;
const texts = textsFrom(seed);
const PLACES = [
  ['selection keys', count, () => checkSelectionKey(texts.selectionKey(), texts.valueOfKey())],
  ['top-level keys', count, () => checkTopLevelKey(texts.topLevelKey(), texts.valueOfKey())],
  ['variable types', count, () => checkVariableType(texts.variableType())],
  ['long texts', Math.ceil(count / 100), () => checkGrowth(texts.repeatable())],
];

console.log(`Seed ${seed}`);
for (const [place, runs, check] of PLACES) {
  const outcomes = {};
  const faults = [];
  for (let run = 0; run < runs; run++) {
    const { outcome, fault } = check();
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    if (fault) faults.push(fault);
  }
  const tally = Object.entries(outcomes).map(([outcome, times]) => `${times} ${outcome}`);
  console.log(`${place}: ${tally.join(', ')}`);
  // The shortest are the easiest to understand.
  for (const fault of faults.sort((a, b) => a.length - b.length).slice(0, MAX_SHOWN))
    console.log(`  ${fault}`);
  if (faults.length) process.exitCode = 1;
}
