import fc from 'fast-check';
import * as plainql from 'plainql';
import cases from '../compat/cases.cjs';
import { oldOptions, oldQuery, withMarkers } from '../support/oldNotation';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';
import stored from './stored-query.json';

const { EnumType, VariableType, fromPlainData, jsonToGraphQLQuery, toPlainData, toRequest, variable } =
  plainql;
const trip = (query) => fromPlainData(JSON.parse(JSON.stringify(toPlainData(query))));

test('random queries print the same bytes after a trip through JSON, under every option', () => {
  holds(
    fc.tuple(oldQuery, oldOptions),
    ([drawn, options]) => {
      const query = withMarkers(drawn, plainql);
      expect(jsonToGraphQLQuery(trip(query), options)).toBe(jsonToGraphQLQuery(query, options));
    },
    500,
  );
});

const { kept, corrected } = cases(plainql);
[...kept, ...corrected].forEach(([name, query, text, options]) =>
  test(`${name} survives`, () => expect(jsonToGraphQLQuery(trip(query), options)).toBe(text)),
);

test.each(['__enum', '__variable', '__declare', '__bigint', '__undefined', '__literal', '__proto__'])(
  'data that looks like %s stays data',
  (tag) => {
    const lookalike = { [tag]: { [tag]: 'A' } };
    const query = {
      f: { __args: { a: [lookalike], ...lookalike }, __directives: lookalike },
      g: lookalike,
      h: { __args: lookalike },
    };
    expect(jsonToGraphQLQuery(trip(query))).toBe(jsonToGraphQLQuery(query));
  },
);

test('undefined in a mutation is still refused', () => {
  const query = { mutation: { scrap: { __args: { where: { id: undefined } } } } };
  expect(refusal(() => jsonToGraphQLQuery(trip(query))).code).toBe('UNDEFINED_VALUE');
});

test('the stored format is written, and keeps opening', () => {
  const id = variable('ID!', 7);
  const __args = {
    rig: new EnumType('KETCH'),
    n: new VariableType('n'),
    hull: 2n ** 64n,
    after: undefined,
    note: { __enum: 'A' },
    id,
    same: id,
  };
  expect(
    toPlainData({ query: { __variables: { n: 'Int' }, boats: { __args, built: new Date(0) } } }),
  ).toStrictEqual(stored);
  expect(toRequest(fromPlainData(stored))).toEqual({
    query:
      'query ($n: Int, $id: ID!) { boats (rig: KETCH, n: $n, hull: 18446744073709551616, note: {__enum: "A"}, id: $id, same: $id) { built } }',
    variables: { id: 7 },
  });
});

test.each([{ __enum: {} }, { __variable: 1 }, { __bigint: '1.5' }, { __literal: 'a' }, { __undefined: 0 }])(
  'refuses %j',
  (value) => {
    expect(refusal(() => fromPlainData({ f: { __args: { value } } })).path).toEqual(['f', '__args', 'value']);
  },
);

test.each([
  new plainql.EnumType(NaN as any),
  new plainql.EnumType(['A'] as any),
  new plainql.VariableType(5 as any),
])('the marker %j is refused, not stored as a name', (v) =>
  expect(refusal(() => plainql.toPlainData({ f: { __args: { v } } })).code).toBe('INVALID_TEXT'),
);
