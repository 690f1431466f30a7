import fc from 'fast-check';
import * as plainql from 'plainql';
import { oldOptions, oldQuery, withMarkers } from '../support/oldNotation';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

const { jsonToGraphQLQuery } = plainql;

function freeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

test('input and options are never written to', () => {
  holds(
    fc.tuple(oldQuery, oldOptions),
    ([query, options]) => {
      const expected = jsonToGraphQLQuery(withMarkers(query, plainql), { ...options });
      expect(jsonToGraphQLQuery(freeze(withMarkers(query, plainql)), freeze(options))).toBe(expected);
    },
    200,
  );
});

test('a change between calls is seen', () => {
  const query = { boats: { __args: { skip: 0 } } };
  jsonToGraphQLQuery(query);
  query.boats.__args.skip = 10;
  expect(jsonToGraphQLQuery(query)).toBe('boats (skip: 10)');
});

test('the getter of an ignored key does not run', () => {
  const secret = {
    get pin() {
      throw new Error('read');
    },
  };
  expect(
    jsonToGraphQLQuery({ a: secret, b: { __args: secret } }, { ignoreFields: ['pin'], ignoreArgs: ['pin'] }),
  ).toBe('a b');
});

test('what a getter or toJSON throws comes through, and the next call is clean', () => {
  const fault = new RangeError('mine');
  const raise = () => {
    throw fault;
  };
  const rows = Array(2000).fill('filler');
  for (const value of [
    { toJSON: raise },
    {
      get n() {
        return raise();
      },
    },
  ]) {
    const query = {
      query: { __all_on: [{ __name: 'F', __typeName: 'T', id: true }], a: { __args: { rows, value } } },
    };
    expect(() => jsonToGraphQLQuery(query, { pretty: true, unsafeRawText: true })).toThrow(fault);
    expect(jsonToGraphQLQuery({ query: { a: { __args: { n: 1 } } } })).toBe('query { a (n: 1) }');
    expect(refusal(() => jsonToGraphQLQuery({ a: { 'b c': true } })).path).toEqual(['a']);
  }
});

test('toJSON may print another query, with its own options, paths and faults', () => {
  const rows = Array(2000).fill(1);
  const nested = {
    toJSON() {
      expect(refusal(() => jsonToGraphQLQuery({ x: { __args: { rows, n: NaN } } })).path).toEqual([
        'x',
        '__args',
        'n',
      ]);
      return jsonToGraphQLQuery(
        { query: { a: { __args: { n: undefined } }, b: true } },
        { ignoreFields: ['b'] },
      );
    },
  };
  const query = (last) => ({ mutation: { save: { __args: { rows, nested, last }, b: true } } });
  expect(jsonToGraphQLQuery(query(1))).toBe(
    `mutation { save (rows: [${rows.join(', ')}], nested: "query { a }", last: 1) { b } }`,
  );
  expect(refusal(() => jsonToGraphQLQuery(query(undefined))).path).toEqual([
    'mutation',
    'save',
    '__args',
    'last',
  ]);
});

test('a polluted Object.prototype adds nothing', () => {
  Object.assign(Object.prototype, { admin: true, __args: { all: true } });
  let text;
  try {
    text = jsonToGraphQLQuery({
      query: { __variables: { n: 'Int' }, a: { __args: { where: {} }, b: { id: true } } },
    });
  } finally {
    for (const key of ['admin', '__args']) delete Object.prototype[key];
  }
  expect(text).toBe('query ($n: Int) { a (where: {}) { b { id } } }');
});
