import { importSource } from './source.js';

const { boats, boatFields } = await importSource('./src/server/boats.ts');
const { matches } = await importSource('plainql/filter');

export { boatFields, boats };

/** The names of the boats that `matches` selects, in alphabetical order. */
export function namesMatching(filter) {
  return boats
    .filter((boat) => matches(filter, boat, { fields: boatFields }))
    .map(({ name }) => name)
    .sort();
}
