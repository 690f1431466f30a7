import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery, toRequest, variable, VariableType } from 'plainql';
import { merge } from 'plainql/compose';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';

const schema = buildSchema(`
  scalar JSON
  input Where { id: Int, _and: [Where!] }
  type Query { echo(ids: [String], where: Where, data: JSON, n: Int): String }
  type Mutation { echo(ids: [String]): String }`);
const aware = withSchema(schema);

/** The arguments that a server gets. */
function received({ query: source, variables }: { query: string; variables?: any }) {
  const rootValue = { echo: (args) => JSON.stringify(args) };
  const { data, errors } = graphqlSync({ schema, source, variableValues: variables, rootValue });
  if (errors) throw errors[0];
  return JSON.parse(data!.echo as string);
}

const senders: [string, (query: object, options?: object) => any][] = [
  ['jsonToGraphQLQuery', (query, options) => ({ query: jsonToGraphQLQuery(query, options) })],
  ['toRequest', toRequest],
  ['toRequest with a schema', aware.toRequest],
  ['lift', (query, options) => toRequest(aware.lift(query, options))],
];

describe.each(senders)('%s', (_, send) => {
  test('leaves undefined and holes out of the lists of a literal', () => {
    const __args = {
      // eslint-disable-next-line no-sparse-arrays -- the hole is what is tested
      ids: ['a', undefined, , null],
      where: { _and: [{ id: 1 }, undefined] },
      data: [[undefined], 1],
    };
    const query = { query: { echo: { __args } } };
    expect(received(send(query))).toEqual({ ids: ['a', null], where: { _and: [{ id: 1 }] }, data: [[], 1] });
    expect(aware.validate(query)).toEqual([]);
  });

  test('refuses them in a mutation, unless asked', () => {
    const query = { mutation: { echo: { __args: { ids: [undefined, 'a'] } } } };
    expect(refusal(() => send(query))).toMatchObject({
      code: 'UNDEFINED_VALUE',
      path: ['mutation', 'echo', '__args', 'ids', 0],
    });
    expect(received(send(query, { undefinedArgs: 'omit' }))).toEqual({ ids: ['a'] });
  });
});

test.each([toRequest, aware.toRequest])('a list that holds a variable closes up too (%#)', (send) => {
  const where = { _and: [undefined, { id: new VariableType('id') }, { id: variable('Int', 2) }, { id: 3 }] };
  const query = { query: { __variables: { id: 'Int' }, echo: { __args: { where } } } };
  expect(received(send(query, { variables: { id: 1 } }))).toEqual({
    where: { _and: [{ id: 1 }, { id: 2 }, { id: 3 }] },
  });
});

test('the value of a variable is JSON, which has null there', () => {
  const echo = (type: string) => ({ query: { echo: { __args: { ids: variable(type, ['a', undefined]) } } } });
  expect(received(toRequest(echo('[String]')))).toEqual({ ids: ['a', null] });
  expect(received(aware.toRequest(echo('[String]')))).toEqual({ ids: ['a', null] });
  expect(aware.validate(echo('[String!]'))).toMatchObject([{ code: 'INVALID_VALUE' }]);
});

test('merge takes two lists for the same if they differ only in undefined', () => {
  const echo = (ids) => ({ query: { echo: { __args: { ids } } } });
  expect(received(toRequest(merge(echo(['a', undefined]), echo(['a']))))).toEqual({ ids: ['a'] });
  expect(refusal(() => merge(echo(['a', undefined]), echo(['a', null]))).code).toBe('CONFLICT');
  const marked = (ids) => echo(variable('[String]', ids));
  expect(refusal(() => merge(marked(['a', undefined]), marked(['a']))).code).toBe('CONFLICT');
});
