import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, runModule } from '../support/processes';
import released from './exports.json';

// exports.json is the promise that programs keep working: add to it, and never take from it.

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.entries(released);

test('every entry is listed, or is another path to one that is', () => {
  const files = (paths) => new Set(paths.map((path) => manifest.exports[path].default));
  const all = Object.keys(manifest.exports).filter((path) => path !== './package.json');
  expect(files(all)).toEqual(files(Object.keys(released)));
});

test.each(entries)('%s has exactly its values, in ESM and CommonJS', (path, { values }) => {
  const name = JSON.stringify(`plainql${path.slice(1)}`);
  const output = runModule(`
    import { createRequire } from 'node:module';
    const both = [await import(${name}), createRequire(process.cwd() + '/')(${name})];
    console.log(JSON.stringify(both.map((entry) => Object.keys(entry).sort())));`);
  expect(JSON.parse(output)).toEqual([values, values]);
});

test('the declarations have exactly the values and the types', () => {
  const fileOf = (path) => join(ROOT, manifest.exports[path].default.replace(/js$/, 'd.ts'));
  const program = ts.createProgram(Object.keys(released).map(fileOf), { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  for (const [path, { values, types }] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(path)));
    const names = checker.getExportsOfModule(module).map(({ name }) => name);
    expect([path, names.sort()]).toEqual([path, [...values, ...types].sort()]);
  }
});
