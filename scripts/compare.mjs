// Compares the working tree with the last release on random inputs: npm run compare -- [seed] [count] [parts]
import { loadRelease, loadWorkingTree, RELEASE } from './compare/builds.mjs';
import { clientParts } from './compare/clientParts.mjs';
import { compareCase } from './compare/compareCase.mjs';
import { filterParts } from './compare/filterParts.mjs';
import { queryParts } from './compare/queryParts.mjs';
import { report } from './compare/report.mjs';

const PARTS = { ...queryParts, ...clientParts, ...filterParts };

const [seed = 1, count = 1000] = process.argv.slice(2, 4).map(Number);
const asked = process.argv.slice(4).flatMap((list) => list.split(','));
const names = asked.length ? asked : Object.keys(PARTS);

if (!Number.isSafeInteger(seed) || !(Number.isSafeInteger(count) && count > 0)) {
  console.error('Give a seed and a count, as whole numbers: npm run compare -- 7 5000');
  process.exit(2);
}
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const builds = { release: await loadRelease(), tree: await loadWorkingTree() };

console.log(`The working tree against ${RELEASE.version}, with seed ${seed} and ${count} inputs a part`);
for (const name of names) {
  const cases = [];
  for (let index = 0; index < count; index++) {
    cases.push(await compareCase(PARTS[name], `${seed} ${name} ${index}`, builds));
  }
  if (!report(name, cases)) process.exitCode = 1;
}
