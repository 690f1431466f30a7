import {
  fields,
  fragment,
  fromPlainData,
  jsonToGraphQLQuery,
  toPlainData,
  toRequest,
  variable,
} from 'plainql';
import { batch, merge, omit, relayMutation } from 'plainql/compose';
import { withSchema } from 'plainql/graphql';
import { entity, select } from 'plainql/model';

// Without its arguments, this mutation would delete every row.

class Deletion {
  #id = 7;
  count = true;
  get __args() {
    return { id: this.#id };
  }
}

const deletions: [string, () => object][] = [
  ["a class's getter", () => new Deletion()],
  ['inherited', () => Object.assign(Object.create({ __args: { id: 7 } }), { count: true })],
  ['not enumerable', () => Object.defineProperty({ count: true }, '__args', { get: () => ({ id: 7 }) })],
];

describe.each(deletions)('an __args that is %s', (_, deletion) => {
  const mutation = (remove = deletion()) => ({ mutation: { remove } });

  test.each<[string, () => object]>([
    ['the printer', mutation],
    ['fields', () => mutation(fields(deletion()))],
    ['plain data', () => fromPlainData(JSON.parse(JSON.stringify(toPlainData(mutation()))))],
    ['merge', () => merge(mutation())],
    ['omit', () => omit(mutation(), ['other'])],
    ['omit, on the selection alone', () => mutation(omit(deletion(), ['other']))],
  ])('is kept by %s', (_, make) => {
    expect(jsonToGraphQLQuery(make())).toBe('mutation { remove (id: 7) { count } }');
  });

  test('is kept in every kind of request', () => {
    const marked = { mutation: { remove: deletion(), log: { __args: { n: variable('Int', 1) } } } };
    expect(toRequest(marked).query).toContain('remove (id: 7)');
    expect(toRequest(batch({ a: mutation() }).query).query).toContain('remove (id: 7)');
    expect(toRequest(relayMutation('remove', {}, deletion())).query).toContain(
      'remove (id: 7, input: $input)',
    );
    const schema = withSchema(
      'type Query { n: Int } type Mutation { remove(id: Int): R } type R { count: Int }',
    );
    expect(schema.toRequest(mutation()).variables).toEqual({ remove_id: 7 });
  });
});

test('a fragment and an entity keep inherited reserved keys', () => {
  const inheriting = (keys, own) => Object.assign(Object.create(keys), own);
  const bits = fragment('Bits', 'Boat', inheriting({ __directives: { live: true } }, { id: true }));
  expect(jsonToGraphQLQuery({ query: { __all_on: [bits] } })).toContain('...Bits @live');

  const Person = entity('Person', { id: true, boss: () => Person });
  const boss = inheriting({ __args: { n: 1 } }, { boss: false });
  expect(jsonToGraphQLQuery(select(Person, { relations: { boss } }))).toBe('id boss (n: 1) { id }');
});

test('the top level of a document inherits no selection', () => {
  const root = Object.assign(Object.create({ __on: { id: true } }), { query: { id: true } });
  expect(jsonToGraphQLQuery(root)).toBe('query { id }');
});

test('nothing is read from a polluted Object.prototype, even for a class instance', () => {
  const query = {
    mutation: {
      a: new (class {
        id = true;
      })(),
      b: { id: true },
      __all_on: [{ __name: 'F', id: true }],
    },
  };
  const pollution = { __args: { all: true }, __aliasFor: 'other', __typeName: 'T' };
  const outcomes: unknown[] = [];
  Object.assign(Object.prototype, pollution);
  try {
    const rest = { a: query.mutation.a, b: query.mutation.b };
    outcomes.push(jsonToGraphQLQuery({ mutation: rest }), jsonToGraphQLQuery(merge({ mutation: rest })));
    jsonToGraphQLQuery(query);
  } catch (error) {
    outcomes.push(error.code);
  } finally {
    for (const key of Object.keys(pollution)) delete Object.prototype[key];
  }
  expect(outcomes).toEqual([
    'mutation { a { id } b { id } }',
    'mutation { a { id } b { id } }',
    'INVALID_TEXT',
  ]);
});
