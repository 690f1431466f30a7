import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withSchema } from 'plainql/graphql';
import { folder, misused, printed } from '../cli/plainql';
import { ROOT, run } from '../support/processes';

const sample = (name: string) => readFileSync(join(__dirname, 'consumer', name), 'utf8');
const SDL = sample('schema.graphql');

/** A folder with the schema, in which a module can import the built package. */
function project(files = {}) {
  const home = folder({ 'package.json': { type: 'module' }, 'schema.graphql': SDL, ...files });
  mkdirSync(home.path('node_modules'));
  symlinkSync(ROOT, home.path('node_modules/plainql'), 'junction');
  return home;
}

test('the module holds the inputs that withSchema makes, with or without lists', async () => {
  const home = project();
  const flags = '--inputs BoatInput,delete --scalar Cash=Json';
  expect(await home.run(`lists schema.graphql ${flags} -o lists.js`)).toEqual(printed());
  expect(await home.run(`lists ${flags} -o alone.js`, SDL.replace(/boats\(.*/, ''))).toEqual(printed());
  const input = `console.log(JSON.stringify([await import('./lists.js'), await import('./alone.js')]))`;
  const [both, alone] = JSON.parse(
    run(process.execPath, ['--input-type=module'], { cwd: home.path(''), input }),
  );
  const make = (name: string) => withSchema(SDL).input(name, { scalars: { Cash: 'Json' } });
  expect(alone).toEqual({ BoatInput: make('BoatInput'), delete: make('delete') });
  expect(both).toEqual({ ...alone, boats: expect.anything() });
});

test("an input takes the corrections of the flags and of the lists' declarations", async () => {
  const home = project({ 'lists.json': { boats: { scalars: { Cash: 'Decimal' } } } });
  const flags = '--config lists.json --scalar jsonb=Opaque --inputs BoatInput -o lists.js';
  expect(await home.run(`lists schema.graphql ${flags}`)).toEqual(printed());
  expect(home.read('lists.js')).toMatch(/Cash: "Decimal".*jsonb: "Opaque"/);
});

test('TypeScript checks names, and the result suits a typed mutation', async () => {
  const home = project({ 'main.ts': sample('main.ts') });
  await home.run('lists schema.graphql --inputs BoatInput,delete --scalar Cash=Float -o lists.ts');
  await home.run('types schema.graphql -o schema.d.ts');
  const options =
    '--strict --noUnusedLocals --declaration --outDir out --skipLibCheck --module nodenext --target es2022';
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), ...options.split(' '), 'main.ts'];
  expect(run(process.execPath, tsc, { cwd: home.path('') })).toBe('');
});

test('toInput and an input add at most 4,000 bytes to a page that has a list, minified and gzipped', async () => {
  const home = project();
  await home.run('lists schema.graphql --inputs BoatInput -o lists.ts');
  function sizeOf(contents: string) {
    const stdin = { contents, resolveDir: home.path('') };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    return gzipSync(outputFiles[0].contents).length;
  }
  const page = "export { boats } from './lists'; export { toListQuery } from 'plainql/filter';";
  const form = "export { BoatInput } from './lists'; export { toInput } from 'plainql/form';";
  expect(sizeOf(page + form) - sizeOf(page)).toBeLessThanOrEqual(4000);
});

test.each([
  ['--inputs Rig', /"Rig" is not an input object/],
  ['--inputs ,', /--inputs needs the name/],
])('%s is refused', async (flags, cause) => {
  expect(await project().run(`lists schema.graphql ${flags}`)).toEqual(misused(cause));
});
