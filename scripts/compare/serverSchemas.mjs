// The schemas that lists are made from. Those in schemas/ are what the servers of `test:live` give for the shop.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { buildSync } from 'esbuild';
import { buildASTSchema, buildClientSchema, parse as parseSdl, printSchema, visit } from 'graphql';
import { ROOT } from './builds.mjs';

/** Input fields and arguments that an older or a stricter server lacks. Without them, a list has to reword. */
export const LACKS = {
  or: /^_?or$/i,
  not: /^_?not$/i,
  in: /(^|_)(n|not_?)?in$/i,
  ne: /(^|_)(neq?|not|notEqualTo|not_eq|not_equals)$/,
  strictOrder: /(^|_)([lg]t|lessThan|greaterThan|less_than|greater_than)$/,
  nullTest: /(^|_)(is_?null|n?null|notNull|exists)$/i,
  caseless: /ilike|insensitive|nocase|^mode$|^_?icontains$|containsi$/i,
  everyAndNone: /(^|_)(every|none)$/,
  offsets: /^(offset|skip|start)$/,
};

/** SDL by name: the project's own, or that of the `.graphql` and `.json` files in a folder. */
export async function loadSchemas(folder) {
  if (folder) return readFolder(folder);
  return { ...readFolder(join(ROOT, 'scripts/compare/schemas')), ...(await loadStandIns()) };
}

/** Builds a schema, less the inputs that `lacks` names, if it is given. */
export function buildWithout(sdl, lacks) {
  const remove = ({ name }) => (LACKS[lacks].test(name.value) ? null : undefined);
  const document = parseSdl(sdl, { noLocation: true });
  return buildASTSchema(lacks ? visit(document, { InputValueDefinition: remove }) : document, {
    assumeValid: true,
  });
}

function readFolder(folder) {
  const files = readdirSync(folder).filter((file) => /\.(graphql|json)$/.test(file));
  return Object.fromEntries(files.sort().map((file) => [parse(file).name, readSdl(join(folder, file))]));
}

function readSdl(file) {
  const text = readFileSync(file, 'utf8');
  if (!file.endsWith('.json')) return text;
  const introspection = JSON.parse(text);
  return printSchema(buildClientSchema(introspection.data ?? introspection));
}

/** The tests have schemas for the servers and the versions that cannot be installed. */
async function loadStandIns() {
  const contents = "export * from './filter/lists/schemas'; export * from './support/documentedServers';";
  const stdin = { contents, resolveDir: join(ROOT, '__tests__') };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: 'esm', write: false });
  const { documentedServers, ...small } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  return Object.fromEntries([
    ...Object.entries(small).filter(([, sdl]) => typeof sdl === 'string'),
    ...Object.entries(documentedServers).map(([family, { sdl }]) => [`${family} stand-in`, sdl]),
  ]);
}
