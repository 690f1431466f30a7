import { readFileSync } from 'node:fs';

export const read = (file) => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');

const [walk, recipes] = read('../../docs/forms.md').split('\n## Recipes\n');
const blocksIn = (text) =>
  [...text.matchAll(/^```(?:javascript|html)\n(.*?)^```/gms)].map(([, code]) => code);

/** The guide's code from the example. */
export const excerpts = blocksIn(walk);

export const [countFacet, dataProvider] = blocksIn(recipes);
