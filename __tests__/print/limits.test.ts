import { jsonToGraphQLQuery } from 'plainql';
import { runModule } from '../support/processes';
import { refusal } from '../support/refusal';

// Each row runs in a process of its own with a small heap, where running out of memory fails the test.
const PRELUDE = `
  import { jsonToGraphQLQuery, QueryError } from 'plainql';
  const nest = (times, wrap, seed = { id: true }) => Array.from({ length: times }).reduce(wrap, seed);
  const doubled = (seed) => nest(60, (next) => ({ a: next, b: next }), seed);
  const args = (value) => ({ f: { __args: { value } } });
  const MB = 2 ** 20;`;

test.each([
  ['selections 100,000 deep', 'nest(1e5, (a) => ({ a }))', 'TOO_DEEP'],
  ['values 100,000 deep', 'args(nest(1e5, (a) => [a]))', 'TOO_DEEP'],
  ['sample lists 100,000 deep', '{ a: nest(1e5, (a) => [a]) }', 'TOO_DEEP'],
  ['fragments 100,000 deep', 'nest(1e5, (__on) => ({ __on }))', 'TOO_DEEP'],
  ['depth that only the stack limits', 'nest(1e5, (a) => ({ a }))', 'TOO_DEEP', '{ maxDepth: Infinity }'],
  ['a doubled selection', 'doubled()', 'TOO_LARGE'],
  ['a doubled selection, pretty', 'doubled()', 'TOO_LARGE', '{ pretty: true }'],
  ['a doubled selection that selects nothing', 'doubled({ id: false })', 'TOO_LARGE'],
  ['a doubled selection of key forms', 'nest(60, (next) => ({ "a: f": next, "b: f": next }))', 'TOO_LARGE'],
  ['a doubled selection of long names', 'doubled({ ["a".repeat(MB)]: true })', 'TOO_LARGE'],
  ['a doubled inline fragment', 'nest(60, (next) => ({ __on: [next, next] }))', 'TOO_LARGE'],
  [
    'a doubled fragment object',
    'nest(60, (next, _, n) => ({ __all_on: [0, 1].map(() => ({ ...next, __name: "F" + n, __typeName: "T" })) }))',
    'TOO_LARGE',
  ],
  ['a doubled value', 'args(doubled())', 'TOO_LARGE'],
  ['a doubled list', 'args(nest(60, (next) => [next, next], 1))', 'TOO_LARGE'],
  ['a doubled string of a megabyte', 'doubled(args("語\\n".repeat(MB / 2)))', 'TOO_LARGE'],
  ['a list that is all holes', 'args(new Array(2 ** 32 - 1))', 'TOO_LARGE'],
  ['toJSON without end', 'args(new (class Next { toJSON() { return new Next(); } })())', 'TOO_LARGE'],
  ['a key of open brackets', '{ ["f(a: " + "[".repeat(MB)]: true }', 'INVALID_TEXT'],
  [
    'a key of nested brackets',
    '{ ["f(a: " + "[".repeat(MB / 2) + "]".repeat(MB / 2)]: true }',
    'INVALID_TEXT',
  ],
  ['a key of open strings', '{ ["f(a: " + `"\\\\`.repeat(MB / 2)]: true }', 'INVALID_TEXT'],
  ['a key with an open block string', '{ [`f(a: """` + "x".repeat(MB)]: true }', 'INVALID_TEXT'],
  ['a key of directives', '{ ["f" + " @d(a: 1)".repeat(MB / 8) + "!"]: true }', 'INVALID_TEXT'],
  ['a key of spaces', '{ ["..." + " ".repeat(MB) + "!"]: true }', 'INVALID_TEXT'],
])('refuses %s under a 512 MB heap', (_, selection, code, options = '{}') => {
  const source = `${PRELUDE}
    try { jsonToGraphQLQuery({ query: ${selection} }, ${options}); }
    catch (error) { console.log(error instanceof QueryError, error.code, error.message.length < 400); }`;
  expect(runModule(source, ['--max-old-space-size=512'])).toBe(`true ${code} true\n`);
});

test.each([{}, { maxDepth: Infinity }, { maxNodes: 50 }])(
  'reports a cycle where it closes, with %p',
  (options) => {
    const boat: any = { id: true };
    boat.owner = { boat };
    const list: unknown[] = [];
    list.push(list);
    const fragment: any = { __name: 'F', __typeName: 'T' };
    fragment.__all_on = [fragment];
    const cycleIn = (query) => {
      const { code, path } = refusal(() => jsonToGraphQLQuery({ query }, options));
      return `${code} ${path.join('.')}`;
    };
    expect(cycleIn({ boat })).toBe('CYCLE query.boat.owner.boat');
    expect(cycleIn({ a: { __args: { list } } })).toBe('CYCLE query.a.__args.list.0');
    expect(cycleIn({ list })).toBe('CYCLE query.list.0');
    expect(cycleIn({ __all_on: [fragment] })).toBe('CYCLE query.__all_on.0.__all_on.0');
  },
);

test('maxDepth counts objects and lists, and maxNodes keys and items', () => {
  const query = { query: { a: { __args: { ids: [1, 2] } } } };
  expect(jsonToGraphQLQuery(query, { maxDepth: 5, maxNodes: 6 })).toBe('query { a (ids: [1, 2]) }');
  expect(refusal(() => jsonToGraphQLQuery(query, { maxDepth: 4 })).code).toBe('TOO_DEEP');
  expect(refusal(() => jsonToGraphQLQuery(query, { maxNodes: 5 })).code).toBe('TOO_LARGE');
});

test.each(['maxDepth', 'maxNodes'])('a %s that is no number does not switch the limit off', (name) => {
  expect(refusal(() => jsonToGraphQLQuery({ id: true }, { [name]: NaN })).message).toContain(name);
});
