import { jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import { refusal } from '../support/refusal';

// A copy of a `variable` marker is a marker too, or fails. It never passes for the data { type, value }.

const marker = variable('JSON', { a: 1 });
const queryWith = (data) => ({ query: { f: { __args: { data } } } });

test('structuredClone fails, and names the way to copy a query', () => {
  expect(() => structuredClone(queryWith(marker))).toThrow(/ToPlainData/);
});

test.each([{ ...marker }, Object.assign({}, marker)])('a shallow copy is a marker (%#)', (copy) => {
  expect(toRequest(queryWith(copy))).toEqual(toRequest(queryWith(marker)));
});

test('a copy of its string keys, and JSON, are refused', () => {
  const copy = Object.fromEntries(Object.entries(marker));
  for (const use of [toRequest, jsonToGraphQLQuery, JSON.stringify])
    expect(refusal(() => use(queryWith(copy))).code).toBe('INVALID_VALUE');
});

test("a variable's value is copied, so a later change does not reach the request", () => {
  const rows = [{ tags: ['a'] }];
  const { variables } = toRequest(queryWith(variable('JSON', rows)));
  rows[0].tags.push('b');
  expect(variables).toEqual({ data: [{ tags: ['a'] }] });
});
