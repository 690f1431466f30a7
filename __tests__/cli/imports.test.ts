import { symlinkSync } from 'node:fs';
import { fromPlainData, jsonToGraphQLQuery } from 'plainql';
import { folder, misused, printed, refused } from './plainql';

const schema = 'type Boat { id: ID name(upper: Boolean): String owner: Boat } type Query { boats: [Boat] }';
const QUERY = 'query Fleet { boats { ...Bits } }';
const BITS = 'fragment Bits on Boat { id }';
const importing = (...paths: string[]) => paths.map((path) => `#import "${path}"\n`).join('');
const textOf = ({ stdout }) => jsonToGraphQLQuery(fromPlainData(JSON.parse(stdout)));

async function parsed(files: Record<string, string | Buffer>, name = 'q') {
  const result = await folder(files).run(`parse ${name}`);
  expect(result).toEqual(printed(expect.any(String)));
  return textOf(result);
}

test('every form of an import line is followed, wherever it stands', async () => {
  const lines = [
    '#import "./f0"',
    "# import './f1'",
    '#import "f2";',
    '  #  import  *  from  "./f3"  ',
    "# import F4 from './f4';",
    '#import Other,F5 , Other from "./f5"',
    '#import "./with space é/../f6" # the rest',
    '#import "@fleet/parts/f7.graphql"',
    '#import "require:@fleet/parts/f8.graphql"',
  ];
  const fragments = lines.map((_, n) => `fragment F${n} on Boat { id }`);
  const files = fragments.map((text, n) => [
    n < 7 ? `f${n}` : `node_modules/@fleet/parts/f${n}.graphql`,
    `${text} fragment Other on Boat { name }`,
  ]);
  const query = `query { boats { ${lines.map((_, n) => `...F${n}`).join(' ')} } }`;
  const q = [...lines.slice(0, 4), query, ...lines.slice(4)].join('\n');
  expect(await parsed({ ...Object.fromEntries(files), q })).toBe([query, ...fragments].join(' '));
});

test.each([
  ['CRLF and a byte-order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('files with %s are read alike', async (_, save) => {
  const files = { q: save(importing('./all') + QUERY), all: save(importing('./bits')), bits: save(BITS) };
  expect(await parsed(files)).toBe(`${QUERY} ${BITS}`);
});

test('prose, strings and the end of a line hold no import', async () => {
  const q = '# import these later\n{ id # import "./a"\n say(text: """\n#import "./b"\n""") }';
  expect(await parsed({ q })).toBe('query { id say (text: "#import \\"./b\\"") }');
});

describe('a diamond with a cycle, across folders', () => {
  const files = {
    schema,
    'app/q.graphql': `${importing('../parts/a', '../parts/b', './q.graphql')}query Fleet { boats { ...A ...B } }`,
    'parts/a': `${importing('./deep/c')}fragment A on Boat { ...C } query Other { nothing }`,
    'parts/b': `${importing('./deep/c')}fragment B on Boat { owner { ...C } } fragment Unused on Raft { id }`,
    'parts/deep/c': `${importing('../a', '../../app/q.graphql')}fragment C on Boat { name }`,
  };
  const [fleet, a, b, c] = [
    'query Fleet { boats { ...A ...B } }',
    'fragment A on Boat { ...C }',
    'fragment B on Boat { owner { ...C } }',
    'fragment C on Boat { name }',
  ];

  test('parse writes each fragment that is needed, once', async () => {
    expect(await parsed(files, 'app/q.graphql')).toBe([fleet, a, b, c].join(' '));
    const { stdout } = await folder(files).run('parse --ts app/q.graphql');
    expect(stdout).toContain("'fragment C on Boat': { name: true }");
  });

  test('check passes, and persist lists the operation of the named file', async () => {
    const { run } = folder(files);
    expect(await run('check -s schema app/q.graphql')).toEqual(printed());
    const { operations } = JSON.parse((await run('persist app/q.graphql')).stdout);
    expect(operations.map(({ body }) => body)).toEqual([[fleet, a, c, b].join(' ')]);
  });
});

test('a path starts at the real file, or for standard input at the current folder', async () => {
  const { run, path } = folder({ 'real/q': importing('./bits') + QUERY, 'real/bits': BITS });
  symlinkSync(path('real/q'), path('link'));
  expect(textOf(await run('parse link'))).toBe(`${QUERY} ${BITS}`);
  expect(textOf(await run('parse', importing('./real/bits') + QUERY))).toBe(`${QUERY} ${BITS}`);
});

test('imports tell apart fragments of one name', async () => {
  const { run } = folder({
    a: `# import Bits from "./one"\n# import More from "./two"\nquery A { boats { ...Bits } }`,
    b: `${importing('./two')}query B { boats { ...Bits } }`,
    c: `${importing('./one')}query C { boats { ...Bits } } fragment Bits on Boat { owner { id } }`,
    one: BITS,
    two: 'fragment Bits on Boat { name } fragment More on Boat { id }',
    index: importing('./one'),
  });
  const { operations } = JSON.parse((await run('persist a b c one two index')).stdout);
  expect(operations.map(({ body }) => body.split('on Boat ')[1])).toEqual([
    '{ id }',
    '{ name }',
    '{ owner { id } }',
  ]);
});

test.each<[string, Record<string, string>, RegExp]>([
  [
    'a missing file',
    { q: `\n${importing('./bitz')}${QUERY}` },
    /q:2:1: There is no file ".\/bitz" to import/,
  ],
  ['a folder', { q: importing('./parts') + QUERY, 'parts/bits': BITS }, /q:1:1: There is no file/],
  [
    'a missing file further on',
    { q: importing('./all') + QUERY, all: importing('./x') },
    /all:1:1: There is no/,
  ],
  [
    'a syntax error',
    { q: importing('./d/bits') + QUERY, 'd/bits': 'fragment {' },
    /d\/bits:1:10: Syntax Error/,
  ],
  [
    'a stray character',
    { q: importing('./bits') + QUERY, bits: `${importing('./q')}\u00a0${BITS}` },
    /bits:2:1: Syntax Error/,
  ],
  ['JSON', { q: importing('./b.json') + QUERY, 'b.json': '{}' }, /b.json:1:1: .*Only GraphQL/],
  [
    'a wrong name',
    { q: `#import Bitz from "./bits"\n${QUERY}`, bits: BITS },
    /q:1:1: bits has no fragment "Bitz"/,
  ],
  [
    'two imports that differ',
    { q: importing('./a', './b') + QUERY, a: BITS, b: 'fragment Bits on Boat { name }' },
    /b:1:1: a and b define the fragment "Bits" differently/,
  ],
  [
    'an own fragment that would change an imported one',
    {
      q: `${importing('./a')}{ boats { ...A ...Bits } } ${BITS}`,
      a: 'fragment A on Boat { ...Bits }\nfragment Bits on Boat { name }',
    },
    /a:2:1: q and a define the fragment "Bits" differently/,
  ],
])('%s stops every command', async (_, files, line) => {
  const { run } = folder({ schema, ...files });
  expect(await run('parse --ts q')).toEqual(refused(line));
  for (const command of ['check -s schema q', 'persist q'])
    expect(await run(command)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(line) });
});

test('a fault in an imported fragment is reported once, at its own line', async () => {
  const [a, b] = [importing('./bits') + QUERY, `${importing('./bits')}{ boats { ...Bits } }`];
  const { run } = folder({ schema, a, b, bits: 'fragment Bits on Boat {\n  nme\n}' });
  for (const names of ['a b', 'a b bits'])
    expect(await run(`check -s schema ${names}`)).toEqual(refused(/bits:2:3: Cannot query field "nme"/));
});

test('an import that fails is no fault while the named files have the fragment', async () => {
  const { run } = folder({
    schema,
    a: importing('@/bits') + QUERY,
    b: importing('./gone') + QUERY,
    bits: BITS,
  });
  expect(await run('check -s schema a bits')).toEqual(printed());
  expect(await run('check -s schema b bits')).toEqual({
    ...printed(),
    stderr: 'b:1:1: Warning: There is no file "./gone" to import. Check the path.\n',
  });
});

test.each([
  ['', /^<stdin>:1:23: Warning: The fragment "Bits" is not defined.*\n$/],
  ['#import "@/bits"\n', /^<stdin>:1:1: Warning: .*alias.*\n<stdin>:2:23: Warning: The fragment "Bits"/],
  ['#import bits.graphql\n', /^<stdin>:1:1: Warning: This is not an import.*\n<stdin>:2:23: Warning: The fr/],
])('parse says which fragment it could not write, after %j', async (line, warning) => {
  for (const command of ['parse', 'parse --ts'])
    expect(await folder().run(command, line + QUERY)).toEqual({
      status: 0,
      stdout: expect.stringContaining('Fleet'),
      stderr: expect.stringMatching(warning),
    });
});

test.each(['parse', 'persist'])('%s does not overwrite an imported file', async (command) => {
  const { run, read } = folder({ q: importing('./bits') + QUERY, bits: BITS });
  expect(await run(`${command} q -o bits`)).toEqual(misused(/bits is an input/));
  expect(read('bits')).toBe(BITS);
});
