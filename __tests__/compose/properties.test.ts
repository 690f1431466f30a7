import fc from 'fast-check';
import { fromPlainData, jsonToGraphQLQuery, toPlainData, toRequest } from 'plainql';
import { batch, inlineFragments, merge, omit, pick, selectData } from 'plainql/compose';
import { makeServer, pathsIn, randomQuery, VARIABLES } from '../support/library';
import { holds } from '../support/property';

const answer = (query) => makeServer()(query, VARIABLES);
const anyQuery = fc.oneof(randomQuery('query'), randomQuery('mutation'));

function freeze(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

test.each(['query', 'mutation'] as const)('a batch of %s parts equals its separate requests', (type) => {
  const names = ['a', 'a_b', '17-x', '__proto__', 'a0'];
  holds(
    fc.array(randomQuery(type), { minLength: 1, maxLength: 5 }),
    (queries) => {
      const byName = (value) =>
        Object.fromEntries(queries.map((query, index) => [names[index], value(query, index)]));
      const variablesOf = (index) => ({ n: index, yes: index !== 1 });
      const { query, variables, unpack } = batch(
        byName(freeze),
        byName((_, index) => variablesOf(index)),
      );
      const server = makeServer();
      expect(JSON.stringify(unpack(makeServer()(query, variables)))).toBe(
        JSON.stringify(byName((part, index) => server(part, variablesOf(index)))),
      );
    },
    150,
  );
});

test('inlining changes no answer', () => {
  let withFragments = 0;
  holds(
    anyQuery,
    (query) => {
      const inlined = inlineFragments(freeze(query));
      if (toRequest(query, { variables: VARIABLES }).query.includes('fragment')) withFragments++;
      expect(toRequest(inlined, { variables: VARIABLES }).query).not.toContain('fragment');
      expect(JSON.stringify(answer(inlined))).toBe(JSON.stringify(answer(query)));
    },
    400,
  );
  expect(withFragments).toBeGreaterThan(100);
});

test('a trip through plain data changes neither request nor answer', () => {
  holds(
    anyQuery,
    (query) => {
      const back = fromPlainData(JSON.parse(JSON.stringify(toPlainData(freeze(query)))));
      expect(toRequest(back, { variables: VARIABLES })).toEqual(toRequest(query, { variables: VARIABLES }));
      expect(answer(back)).toEqual(answer(query));
    },
    300,
  );
});

const step = fc.constantFrom('author', 'posts', 'node', 'id', 'email', 'name', 'title', '*', '**', '**');
const paths = fc.array(
  fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('.')),
  { minLength: 1, maxLength: 3 },
);

/** Whether a path is one of the patterns, or under one. */
const isOn = (patterns: string[], path: string) =>
  patterns.some((pattern) => {
    const steps = pattern
      .split('.')
      .map((name) => (name === '**' ? '(\\w+\\.)*' : name === '*' ? '\\w+\\.' : `${name}\\.`));
    // A final ** stands for at least one field.
    return new RegExp(`^${steps.join('')}${pattern.endsWith('**') ? '\\w' : ''}`).test(`${path}.`);
  });

test.each([
  ['omit', omit, false],
  ['pick', pick, true],
])('%s leaves in the answer exactly what it should', (_, edit, keepsMatches) => {
  let partial = 0;
  holds(
    fc.tuple(randomQuery(), paths),
    ([query, patterns]) => {
      const edited = edit(freeze(query), patterns);
      const all = new Set(pathsIn(answer(query)));
      const expected = [...all].filter((path) => isOn(patterns, path) === keepsMatches);
      const isEmpty = Object.keys(Object.values(edited)[0] as object).every((key) => key === '__name');
      expect(new Set(isEmpty ? [] : pathsIn(answer(edited)))).toEqual(new Set(expected));
      if (isEmpty) expect(jsonToGraphQLQuery(edited)).toBe('');
      if (expected.length && expected.length < all.size) partial++;
    },
    800,
  );
  expect(partial).toBeGreaterThan(80);
});

test('a merge of the halves of a query answers as the whole does, and selectData finds each half in it', () => {
  const possibleTypes = { Node: ['Author', 'Post'] };
  holds(
    randomQuery(),
    (query) => {
      const halves = [omit(query, ['**.id', '**.title']), pick(query, ['**.id', '**.title'])];
      const whole = answer(query).data;
      expect(answer(merge(...halves.map(freeze))).data).toEqual(whole);
      expect(selectData(query, whole, { variables: VARIABLES, possibleTypes })).toEqual(whole);
      expect(pathsIn(selectData(halves[1], whole)).filter((path) => !/(id|title)$/.test(path))).toEqual([]);
    },
    300,
  );
});
