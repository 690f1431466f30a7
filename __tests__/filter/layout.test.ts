import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../support/processes';

const LAYERS = ['meaning', 'server', 'write', 'list', 'dialects', 'ui'];

const modules = ['filter', 'form', 'graphql/lists'].flatMap((folder) =>
  readdirSync(join(ROOT, 'src', folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/').slice(0, -'.ts'.length)}`),
);

/** The modules that each one imports, if only for a type. */
const imports = new Map(
  modules.map((name) => {
    const source = readFileSync(join(ROOT, 'src', `${name}.ts`), 'utf8');
    const paths = [...source.matchAll(/from '(\.[^']*)'/g)].map(([, path]) => posix.join(name, '..', path));
    return [name, paths.flatMap((path) => [path, `${path}/index`]).filter((path) => modules.includes(path))];
  }),
);

test('each folder of filter/ imports only those before it', () => {
  const layerOf = (name: string) => LAYERS.findIndex((layer) => name.startsWith(`filter/${layer}/`));
  const layered = modules.filter((name) => layerOf(name) >= 0);
  const upward = layered.filter((name) => imports.get(name)!.some((other) => layerOf(other) > layerOf(name)));
  expect(new Set(layered.map(layerOf)).size).toBe(LAYERS.length);
  expect(upward).toEqual([]);
});

test('no imports form a circle', () => {
  // What remains after all that imports nothing has been taken away, again and again, is in a circle or leads to one.
  const left = new Set(modules);
  const isFree = (name: string) => !imports.get(name)!.some((other) => left.has(other));
  for (let free = [...left].filter(isFree); free.length; free = [...left].filter(isFree))
    for (const name of free) left.delete(name);
  expect([...left]).toEqual([]);
});
