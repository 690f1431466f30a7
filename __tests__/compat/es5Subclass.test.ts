import * as old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import ts from 'typescript';

const SOURCE = `
  class Rig extends library.EnumType { constructor(name) { super(name.toUpperCase()); this.label = name; } }
  class Ref extends library.VariableType { toJSON() { return super.toJSON(); } }
  class Deeper extends Ref {}
  values = { rig: new Rig('ketch'), n: new Ref('n'), m: [new Deeper('n')] };`;

const { outputText } = ts.transpileModule(SOURCE, { compilerOptions: { target: ts.ScriptTarget.ES5 } });
const valuesFor = new Function('library', `var values; ${outputText} return values;`);
const queryOf = (library) => ({
  query: { __variables: { n: 'Int' }, boats: { __args: valuesFor(library) } },
});

test('subclasses of the markers work when they are compiled to ES5', () => {
  expect(outputText).not.toMatch(/\bclass \w/);
  const expected = old.jsonToGraphQLQuery(queryOf(old));
  expect(expected).toBe('query ($n: Int) { boats (rig: KETCH, n: $n, m: [$n]) }');
  expect(plainql.jsonToGraphQLQuery(queryOf(plainql))).toBe(expected);
  expect(plainql.toRequest(queryOf(plainql)).query).toBe(expected);
  expect(valuesFor(plainql).rig).toBeInstanceOf(plainql.EnumType);
});

test('markers look like instances of a class', () => {
  const marker = new plainql.VariableType('n');
  const keys: string[] = [];
  for (const key in marker) keys.push(key);
  expect([marker.constructor.name, keys, JSON.stringify(marker)]).toEqual([
    'VariableType',
    ['value'],
    '"$n"',
  ]);
});
