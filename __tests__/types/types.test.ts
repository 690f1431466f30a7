import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/processes';
import { printAnswers } from './answers';
import { openEditor } from './editor';
import { makeProject } from './project';

// jest checks no types, so the compiler runs on the files in consumer/. A comment `// error: text` there demands
// an error with that text on the next line, and no other line may have one.

jest.setTimeout(300_000);

let cwd;
beforeAll(async () => {
  cwd = makeProject();
  writeFileSync(join(cwd, 'answers.ts'), await printAnswers());
}, 600_000);
afterAll(() => cwd && rmSync(cwd, { recursive: true, force: true }));

const read = (file) => readFileSync(join(cwd, file), 'utf8');

/** The compiler's errors, each with all its lines. */
function compile(home: string, flags: string, files: string[]) {
  const tsc = join(home, 'node_modules/typescript/bin/tsc');
  const args = `--strict --declaration --emitDeclarationOnly --target es2022 --pretty false ${flags}`.split(
    ' ',
  );
  const { stdout, stderr, error } = spawnSync(process.execPath, [tsc, ...args, ...files], {
    cwd,
    encoding: 'utf8',
    timeout: 240_000,
  });
  if (error || stderr) throw error ?? new Error(stderr);
  return stdout.split(/\n(?=\S)/).filter(Boolean);
}

/** The errors that are not demanded, and the demands that are not met. */
function surprises(errors: string[], files: string[]) {
  const demands = files.flatMap((file) =>
    read(file)
      .split('\n')
      .flatMap((line, index) => {
        const text = /\/\/ error: (.+)/.exec(line)?.[1];
        return text ? [{ place: `${file}(${index + 2},`, text }] : [];
      }),
  );
  const meets = (error, { place, text }) => error.startsWith(place) && error.includes(text);
  return [
    ...errors.filter((error) => !demands.some((demand) => meets(error, demand))),
    ...demands.filter((demand) => !errors.some((error) => meets(error, demand))),
  ];
}

const FILES =
  'results defer schemaless variables lists inputs faults messages untyped names github exported generic answers'
    .split(' ')
    .map((name) => `${name}.ts`);

describe.each([
  ['the newest TypeScript', () => ROOT, 'nodenext'],
  ['the oldest TypeScript', () => cwd, 'node16'],
])('with %s', (_, home, module) => {
  let errors: string[];
  beforeAll(() => {
    errors = compile(home(), `--module ${module} --outDir ${module}`, FILES);
  });

  test('types are exact, faults are found where they stand, and real answers fit', () => {
    expect(surprises(errors, FILES)).toEqual([]);
  });

  test('a fault in what is passed by name has a short message, with its cause on the first line', () => {
    const messages = errors.filter((error) => error.startsWith('messages.ts'));
    const firstLines = messages.map((message) => message.split('\n')[0]);
    expect(surprises(firstLines, ['messages.ts'])).toEqual([]);
    expect(messages.filter((message) => message.length > 1100)).toEqual([]);
  });

  test('a generated type as an argument is refused in one line', () => {
    const refusals = errors.filter((error) => /error TS\d+: Type '\$\w+' is not assignable/.test(error));
    expect(refusals).toHaveLength(4);
    for (const refusal of refusals) expect(refusal.trim()).toMatch(/^.{1,300}$/);
  });

  test('exported types are spelled briefly, from public names', () => {
    const text = read(`${module}/exported.d.ts`);
    expect(text).toContain('logs: number');
    expect(text).not.toMatch(/\bany\b|plainql\/lib|node_modules/);
    expect(text.length).toBeLessThan(6000);
  });
});

test('types flow through toDocument into Apollo Client and urql', () => {
  const errors = compile(ROOT, '--module node16 --skipLibCheck --outDir clients', ['clients.ts']);
  expect(surprises(errors, ['clients.ts'])).toEqual([]);
});

test("GitHub's schema takes at most 1.3 MB without descriptions", () => {
  expect(statSync(join(cwd, 'github.schema.d.ts')).size).toBeLessThanOrEqual(1_300_000);
});

describe('an editor', () => {
  let editor;
  beforeAll(() => {
    editor = openEditor(cwd);
  });

  test.each([
    ['{ | }', 'query', 'subscription'],
    ['{ query: { | } }', 'boats', 'launch'],
    ['{ query: { boats: { | } } }', 'rig', 'logs'],
    ['{ query: { boats: { id: true, ri| } } }', 'rig', 'logs'],
    ["{ query: { 'mine: boats': { owner: { id: true, | } } } }", 'age', 'rig'],
    ["{ query: { mine: { __aliasFor: 'boats', | } } }", 'rig', 'boats'],
    ["{ query: { vessels: { __on: [{ __typeName: 'Raft', | }] } } }", 'logs', 'rig'],
    ["{ query: { vessels: { __on: { __typeName: '|' } } } }", 'Raft', 'Person'],
    ['{ query: { boat: { | } } }', '__args', '__variables'],
    ['{ query: { boat: { __args: { | } } } }', 'id', 'where'],
    ['{ query: { boats: { __args: { where: { and: [{ | }] } }, id: true } } }', 'after', 'limit'],
  ])('completes %s with %s, not %s', (query, offered, absent) => {
    const names = editor.complete(query).map(({ name }) => name);
    expect(names).toContain(offered);
    expect(names).not.toContain(absent);
  });

  test('strikes out what is deprecated, and nothing else', () => {
    const entries = editor.complete('{ query: { boats: { | } } }');
    expect(entries.filter(({ kindModifiers }) => /deprecated/.test(kindModifiers))).toMatchObject([
      { name: 'pin' },
    ]);
  });

  test.each([
    ['boats: { length: { __args: { fe|et: true } }, nmae: true }', 'Feet instead of metres.'],
    ['boats: { p|in: true, nmae: true }', '@deprecated Use id.'],
    [
      'boats: { na|me: true }',
      'What is painted on the stern. A *\\/ ends nothing, and \\@deprecated here is no tag.',
    ],
    ['boats: { length: { __args: { fe|et: true } } }', 'Feet instead of metres.'],
    ['boats: { p|in: true }', '@deprecated Use id.'],
  ])('describes %s', (selection, text) => expect(editor.describe(`{ query: { ${selection} } }`)).toBe(text));

  test('shows a result as plain objects, lists and unions', () => {
    expect(editor.result("{ query: { vessels: { id: true, '... on Raft': { logs: true } } } }")).toBe(
      '{ vessels: ({ id: string; logs: number; } | { id: string; })[]; }',
    );
    expect(editor.result('{ query: { boats: { tags: true, owner: { age: true } } } }')).toBe(
      '{ boats: { tags: string[]; owner: { age: number | null; } | null; }[]; }',
    );
  });
});
