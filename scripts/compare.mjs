// Compares the working tree with the last release on random inputs: npm run compare -- [seed] [count] [parts]
import { loadRelease, loadWorkingTree, RELEASE } from './compare/builds.mjs';
import { clientParts } from './compare/clientParts.mjs';
import { compareCase } from './compare/compareCase.mjs';
import { filterParts } from './compare/filterParts.mjs';
import { listParts } from './compare/listParts.mjs';
import { queryParts } from './compare/queryParts.mjs';
import { report } from './compare/report.mjs';
import { loadSchemas } from './compare/serverSchemas.mjs';
import { Targets } from './compare/Targets.mjs';

const builds = { release: await loadRelease(), tree: await loadWorkingTree() };
const targets = new Targets(builds.release, await loadSchemas(process.env.SCHEMAS));

const GROUPS = {
  queries: { ...queryParts, ...clientParts },
  filters: filterParts(targets),
  lists: listParts(targets),
};
const PARTS = Object.assign({}, ...Object.values(GROUPS));

const [seed = 1, count = 1000] = process.argv.slice(2, 4).map(Number);
const asked = process.argv.slice(4).flatMap((list) => list.split(','));
const names = (asked.length ? asked : Object.keys(GROUPS)).flatMap((name) =>
  Object.hasOwn(GROUPS, name) ? Object.keys(GROUPS[name]) : [name],
);

if (!Number.isSafeInteger(seed) || !(Number.isSafeInteger(count) && count > 0)) {
  console.error('Give a seed and a count, as whole numbers: npm run compare -- 7 5000');
  process.exit(2);
}
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  const known = Object.keys({ ...GROUPS, ...PARTS });
  console.error(`There is no part "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`The working tree against ${RELEASE.version}, with seed ${seed} and ${count} inputs a part`);
for (const name of names) {
  const cases = [];
  for (let index = 0; index < count; index++) {
    cases.push(await compareCase({ name, ...PARTS[name] }, `${seed} ${name} ${index}`, builds));
  }
  if (!report(name, cases)) process.exitCode = 1;
}
