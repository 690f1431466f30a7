import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { getIntrospectionQuery, parse, print } from 'graphql';
import { ROOT, run as runProgram } from '../support/processes';
import { folder, plainql, printed, refused } from './plainql';

const AWKWARD = String.raw`query Odd($n: Int = 1, $__proto__: ID) @live {
  __proto__: boat(__proto__: { __proto__: 1 }, rig: KETCH, n: $n, o: { __enum: "data" }, none: {}, no: []) { id id }
  __args: wind(big: 12345678901234567890, exact: 1.10, zero: -0, far: 1e400, list: [[1], null, true])
  say(text: "it's \"\\\" \\' \u2028 \u0000 ${'${x}'} */ 🐙") @tag(a: 1) @tag(a: 2)
  ... on Query { ...Bits @skip(if: $n) }
}
fragment Bits on Query { constructor }`;

const normal = (text: string) => print(parse(text));

test('parse writes plain data', async () => {
  const { stdout } = await folder({ 'q.graphql': 'query Fleet { boats(rig: KETCH) { id } }' }).run(
    'parse q.graphql',
  );
  expect(JSON.parse(stdout)).toEqual({
    query: { __name: 'Fleet', boats: { __args: { rig: { __enum: 'KETCH' } }, id: true } },
  });
});

test.each([
  ['awkward keys and values', AWKWARD],
  ['the introspection query', getIntrospectionQuery()],
])('%s come back through parse and print', async (_, text) => {
  const { stdout } = await plainql('print', (await plainql('parse', text)).stdout);
  expect(normal(stdout)).toBe(normal(text));
});

test('a file from Windows gives the same block string', async () => {
  const text = '{ say(text: """\n  one\n  two é\n""") }';
  const saved = Buffer.from('\uFEFF' + text.replaceAll('\n', '\r\n'), 'utf16le');
  expect(JSON.parse((await plainql('parse', saved)).stdout).query.say.__args.text).toBe('one\ntwo é');
});

test('--ts imports only the markers that it uses', async () => {
  expect(await plainql('parse --ts', '{ ours: boats(rig: KETCH) { id } }')).toEqual(
    printed(`import { EnumType } from 'plainql';

export const query = {
  query: {
    ours: {
      __aliasFor: 'boats',
      __args: { rig: new EnumType('KETCH') },
      id: true,
    },
  },
} as const;
`),
  );
});

test('--ts compiles against the package, and prints back the same', async () => {
  const { run, path } = folder({
    'main.ts': `import { jsonToGraphQLQuery } from 'plainql'; import { query } from './query';
      console.log(jsonToGraphQLQuery(query));`,
  });
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/plainql'), 'junction');
  expect(await run('parse --ts -o query.ts', AWKWARD)).toEqual(printed());
  const node = (...args) => runProgram(process.execPath, args, { cwd: path('.') });
  const flags = '--strict --noUnusedLocals --declaration --skipLibCheck --module node16'.split(' ');
  node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'main.ts');
  expect(normal(node('main.js'))).toBe(normal(AWKWARD));
});

test.each([
  ['a syntax error', '\uFEFF{\r\n  a(\r\n}', /3:1: Syntax Error: Expected Name/],
  ['only a comment', '# later', /1:8: Syntax Error: Unexpected <EOF>/],
  ['a repeated argument', '{ a(n: 1, n: 2) }', /1:11: "n" is given twice/],
  ['a schema', '\ntype A { a: Int }', /2:1: This defines a schema/],
  ['JSON', '{ "query": {} }', /1:1: This is JSON.*plainql print/],
  ['deep text', '{a'.repeat(100_000), /1:513: .*256/],
  ['text that makes a deep object', '{a'.repeat(256) + '}'.repeat(256), / .*limit of 256 levels/],
])('%s is refused', async (_, text, line) => {
  expect(await plainql('parse', text)).toEqual(refused(new RegExp(`<stdin>:${line.source}`)));
});
