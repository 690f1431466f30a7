import fc from 'fast-check';
import { parse, validate } from 'graphql';
import { fragment } from 'plainql';
import { withSchema } from 'plainql/graphql';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

const schemaWith = (a: string, b: string) =>
  withSchema(`
    enum Rig { KETCH }
    interface Node { id: ID }
    type A implements Node { id: ID, v: ${a}, w: ${a}, next: A }
    type B implements Node { id: ID, v: ${b}, x: ${b}, next: B }
    union U = A | B
    type Query { u: U, node: Node }`);

const all = { __scalars: true };
const on = (a, b) => ({ '... on A': a, '... on B': b });

const SELECTIONS = {
  'the members of a union': { u: on(all, all) },
  'the types of an interface': { node: { ...all, ...on(all, all) } },
  'a field that is written out': { u: on(all, { v: true }) },
  'an alias': { u: on(all, { 'v: x': true }) },
  'fragments in fragments': { u: { '...': on({ '... on Node': { '... on A': all } }, { __on: all }) } },
  'fragment objects': { u: { __all_on: [fragment('OfA', 'A', all), fragment('OfB', 'B', all)] } },
  'fields further down': { u: on({ next: { next: all } }, { next: { next: all } }) },
  'two uses of one field': { u: { '... on A': all }, ' u': { '... on B': all } },
};

describe.each(Object.entries(SELECTIONS))('__scalars and %s', (_, query) => {
  test('gives a valid query if the types agree, and otherwise a CONFLICT that names the field', () => {
    const type = fc.constantFrom('Float', 'String', 'String!', '[String]', '[String!]', 'ID', 'Rig');
    holds(
      fc.tuple(type, type),
      ([a, b]) => {
        const { schema, toRequest, lift } = schemaWith(a, b);
        if (a === b) return void expect(validate(schema, parse(toRequest({ query }).query))).toEqual([]);
        for (const run of [toRequest, lift])
          expect(refusal(() => run({ query }))).toMatchObject({
            code: 'CONFLICT',
            message: expect.stringContaining('"v"'),
          });
      },
      25,
    );
  });
});

test('a scalar conflicts with a field that has selections', () => {
  const query = { u: on(all, { v: { id: true } }) };
  expect(refusal(() => schemaWith('Int', 'B').toRequest({ query })).code).toBe('CONFLICT');
});

test('an alias is the way out', () => {
  const { schema, toRequest } = schemaWith('Float', 'String');
  const { query } = toRequest({ query: { u: on(all, { ...all, v: false, 'text: v': true }) } });
  expect(query).toBe('query { u { ... on A { id v w } ... on B { id x text: v } } }');
  expect(validate(schema, parse(query))).toEqual([]);
});

test('fields that are all written out are left to the server', () => {
  const query = { node: all, u: on({ v: true }, { v: true }) };
  expect(schemaWith('Float', 'String').toRequest({ query }).query).toContain('... on B { v }');
});
