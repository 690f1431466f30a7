import { buildClientSchema, buildSchema, introspectionFromSchema } from 'graphql';
import ts from 'typescript';
import { printDeclarations } from '../../src/cli/declarations/printDeclarations';
import { refusal } from '../support/refusal';

const described = (text: string) =>
  buildSchema(`
    ${JSON.stringify(text)} input Where { ${JSON.stringify(text)} a: Int }
    type Query { ${JSON.stringify(text)} a(where: Where): Int, b: Int @deprecated(reason: ${JSON.stringify(text)}) }`);

/** The code without its comments, and the tags in them. */
function parse(text: string) {
  const file = ts.createSourceFile('schema.d.ts', text, ts.ScriptTarget.Latest, true);
  const tags: string[] = [];
  const visit = (node: ts.Node) => {
    tags.push(...ts.getJSDocTags(node).map(({ tagName }) => tagName.text));
    node.forEachChild(visit);
  };
  visit(file);
  return { code: ts.createPrinter({ removeComments: true }).printFile(file).replace(/\s/g, ''), tags };
}

test.each([
  '*/ export const a = 1; /*',
  '**//',
  'a\n/',
  'a\r/ b\u2028/',
  'ends with *',
  '@deprecated',
  'a\n@internal\n*@see b',
  '`${a}` \\',
])('the description %j stays text', (text) => {
  expect(parse(printDeclarations(described(text)))).toEqual(parse(printDeclarations(described('Plain.'))));
});

test('without descriptions, deprecations stay', () => {
  const text = printDeclarations(described('Plain.'), { descriptions: false });
  expect(text.match(/.*Plain.*/g).map((line) => line.trim())).toEqual(['/** @deprecated Plain. */']);
});

test('SDL and its introspection give the same declarations', () => {
  const schema = buildSchema(`
    input By @oneOf { id: ID, name: String }
    type Query { a(by: By!, n: Int! = 1, old: Int @deprecated): Int }`);
  expect(printDeclarations(buildClientSchema(introspectionFromSchema(schema)))).toBe(
    printDeclarations(schema),
  );
});

test.each<[Record<string, string>, string]>([
  [
    { Dtae: 'string' },
    '"Dtae" is no scalar of the schema. Use one of Boolean, Date, Float, ID, Int, String.',
  ],
  [{ Query: 'string' }, '"Query" is no scalar'],
  [{ constructor: 'string' }, '"constructor" is no scalar'],
  [{ Date: ' ' }, 'scalars.Date: This is not a type'],
])('the scalars %j are refused', (scalars, message) => {
  const error = refusal(() =>
    printDeclarations(buildSchema('scalar Date type Query { a: Date }'), { scalars }),
  );
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(message) });
});
