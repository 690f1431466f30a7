import { fromPlainData, jsonToGraphQLQuery, t, toPlainData, toRequest, typed } from 'plainql';
import { merge, selectData } from 'plainql/compose';

describe.each<[string, unknown]>([
  ['t.string', t.string],
  ['t.number', t.number],
  ['t.boolean', t.boolean],
  ["t.constant('')", t.constant('')],
  ['t.constant(0)', t.constant(0)],
  ['t.constant(false)', t.constant(false)],
  ['t.constant(null)', t.constant(null)],
  ['t.oneOf([])', t.oneOf([])],
  ['t.custom()', t.custom()],
  ['[t.string]', [t.string]],
  ['t.nullable([[t.nullable(t.number)]])', t.nullable([[t.nullable(t.number)]])],
])('%s', (_, leaf) => {
  const query = { query: { boats: t.nullable([{ name: leaf }]) } };
  const text = 'query { boats { name } }';

  test('prints as true does', () => {
    expect(jsonToGraphQLQuery(query)).toBe(text);
    expect(toRequest(query).query).toBe(text);
  });

  test('is a leaf when stored and composed', () => {
    expect(jsonToGraphQLQuery(fromPlainData(JSON.parse(JSON.stringify(toPlainData(query)))))).toBe(text);
    expect(jsonToGraphQLQuery(merge(query, { query: { boats: { name: true } } }))).toBe(text);
    expect(selectData(query, { boats: [{ name: ['a'], id: 1 }] })).toEqual({ boats: [{ name: ['a'] }] });
  });
});

test('a leaf that is spread beside arguments adds nothing', () => {
  expect(jsonToGraphQLQuery({ flag: { __args: { size: 1 }, ...t.nullable(t.string) } })).toBe(
    'flag (size: 1)',
  );
});

test('typed returns the query untouched', () => {
  const query = Object.freeze({ query: { count: true } });
  expect(typed<any>()(query as never)).toBe(query);
});
