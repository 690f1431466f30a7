import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT, run } from '../support/processes';

// Each `ts` block is a module of its own. It may import './schema.js', which its page's first `graphql` block defines.

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((file) => `docs/${file}`)];
const blocks = (text: string, language: string) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

const scratch = mkdtempSync(join(tmpdir(), 'plainql-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the TypeScript examples of the manual compile', () => {
  const cwd = join(scratch, 'manual');
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction');
  symlinkSync(ROOT, join(cwd, 'node_modules/plainql'), 'junction');
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');

  const files = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => {
      const [text, folder] = [readFileSync(join(ROOT, page), 'utf8'), join(cwd, basename(page))];
      mkdirSync(folder);
      if (blocks(text, 'ts').some((code) => code.includes('./schema.js'))) {
        const args = [join(ROOT, 'lib/cli.mjs'), 'types', '-o', 'schema.d.ts'];
        run(process.execPath, args, { cwd: folder, input: blocks(text, 'graphql')[0] });
      }
      return blocks(text, 'ts').map((code, index) => {
        writeFileSync(join(folder, `${index + 1}.ts`), `${code}\nexport {};\n`);
        return join(folder, `${index + 1}.ts`);
      });
    });

  const options = '--strict --noEmit --skipLibCheck --module nodenext --target es2022 --types node'.split(
    ' ',
  );
  expect(files.length).toBeGreaterThan(2);
  expect(
    run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...options, ...files], { cwd }),
  ).toBe('');
}, 300_000);
