import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, runModule } from '../support/processes';

// In an example, the comment lines that start at the margin are what it prints.

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file));
const promised = (code: string) =>
  [...code.matchAll(/^\/\/ ?(.*)$/gm)].map(([, line]) => `${line}\n`).join('');

const anchorsOf = (page: string) =>
  [...page.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replace(/ /g, '-'),
  );

describe.each(['README.md', ...filesIn('docs', '.md')])('%s', (file) => {
  const text = read(file);

  [...text.matchAll(/^```js\n(.*?)^```/gms)].forEach(([, code], index) =>
    test(`example ${index + 1} prints what it says`, () => {
      expect(promised(code)).not.toBe('');
      expect(runModule(code)).toBe(promised(code));
    }),
  );

  test('links to pages and headings that exist', () => {
    for (const [, target, anchor] of text.matchAll(/\]\(([\w./-]+\.md)?(?:#([\w-]+))?\)/g)) {
      const page = target ? read(join(file, '..', target)) : text;
      if (anchor) expect(anchorsOf(page)).toContain(anchor);
    }
  });
});

test('the examples in doc comments give what they say', () => {
  const examples = filesIn('src', '.ts').flatMap((file) =>
    [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) => code.replace(/^ *\* ?/gm, '')),
  );
  const entries = Object.keys(JSON.parse(read('package.json')).exports).filter((path) =>
    /^\.(\/(?!lib)\w+)?$/.test(path),
  );
  const output = runModule(`
    import { inspect } from 'node:util';
    for (const path of ${JSON.stringify(entries)}) Object.assign(globalThis, await import('plainql' + path.slice(1)));
    for (const code of ${JSON.stringify(examples)}) {
      const result = await (0, eval)('{' + code + '}');
      if (result !== undefined) console.log(typeof result === 'string' ? result : inspect(result, { depth: 9, compact: 9, breakLength: Infinity }));
    }`);
  expect(examples.length).toBeGreaterThan(4);
  expect(output).toBe(examples.map(promised).join(''));
});

test('npm start prints a query and a saved filter, each with its rows', () => {
  const [plain, filtered] = run('npm', ['start']).split('Saved filter:');
  const names = (text) => text.match(/(?<="name": ")\w+/g);
  expect(plain).toContain('boats(where: { rig: { _eq: KETCH } }) {');
  expect(names(plain)).toEqual(['Tern', 'Gannet']);
  expect(filtered).toContain('{ length: { _is_null: true } }');
  expect(names(filtered)).toEqual(['Puffin', 'Gannet']);
});
