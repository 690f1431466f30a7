import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery, toRequest } from 'plainql';
import { withSchema } from 'plainql/graphql';
import { makeRoot, makeServer, randomQuery, VARIABLES } from '../support/library';
import { holds } from '../support/property';

// The original query runs on the library's server, and the pruned one on a version of it that lacks some parts.

const FIELDS = {
  Author: ['name(case: Case): String', 'email: String', 'broken: String', 'posts(first: Int): [Post]'],
  Post: ['title(prefix: String): String', 'author: Author'],
  Query: ['author(id: Int): Author', 'posts(first: Int): [Post]', 'node(id: Int): Node'],
  Mutation: ['rename(id: Int): Author'],
};
const PARTS = Object.entries(FIELDS).flatMap(([type, fields]) =>
  fields.map((field) => `${type}.${/\w+/.exec(field)[0]}`),
);

/** The schema without some fields, or without the type Post. */
function versionWithout(lacks: string[]) {
  const body = (type: string) =>
    FIELDS[type]
      .filter((field) => !lacks.includes(`${type}.${/\w+/.exec(field)[0]}`))
      .filter((field) => !(lacks.includes('Post') && field.includes('Post')))
      .join(' ');
  return buildSchema(`
    enum Case { UPPER LOWER }
    interface Node { id: String }
    type Author implements Node { id: String ${body('Author')} }
    ${lacks.includes('Post') ? '' : `type Post implements Node { id: String ${body('Post')} }`}
    type Query { version: Int ${body('Query')} }
    type Mutation { count(by: Int): Int ${body('Mutation')} }`);
}

/** Each leaf of an answer as `response.path: value`. A text names the real fields that lead to it. */
function leavesOf(value, path = ''): string[] {
  if (typeof value !== 'object' || !value) return [`${path}: ${value}`];
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, `${path}.${key}`));
}

/** Whether the way to a leaf with such a text passes through a part that is lacking. */
function isLacking(leaf: string, root: string, lacks: string[]): boolean {
  const steps = /: ([\w.]+)=/.exec(leaf)[1].split('.');
  return steps.some((step, index) => {
    const before = steps[index - 1];
    const owner =
      index === 0 ? root : before === 'posts' || /^(title|author)$/.test(step) ? 'Post' : 'Author';
    return (
      lacks.includes(`${owner}.${step}`) || (lacks.includes('Post') && (step === 'posts' || owner === 'Post'))
    );
  });
}

function freeze(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

test.each([
  ['query', 'Query'],
  ['mutation', 'Mutation'],
] as const)('a pruned %s validates, and answers as the original on all fields that remain', (type, root) => {
  const seen = { partial: 0, nothing: 0 };
  holds(
    fc.tuple(randomQuery(type), fc.subarray([...PARTS, 'Post'], { maxLength: 4 })),
    ([query, lacks]) => {
      const schema = versionWithout(lacks);
      const { prune } = withSchema(schema);
      const pruned = prune(freeze(query));
      expect(prune(pruned)).toEqual(pruned);

      let remaining: string[] = [];
      if (Object.keys(Object.values(pruned)[0]).every((key) => key === '__name')) {
        expect(jsonToGraphQLQuery(pruned)).toBe('');
        seen.nothing++;
      } else {
        const { query: source, variables } = toRequest(pruned, { variables: VARIABLES });
        const { data, errors } = graphqlSync({
          schema,
          source,
          variableValues: variables,
          rootValue: makeRoot(),
        });
        // An invalid query gets no data.
        expect(data ?? errors).toBe(data);
        remaining = leavesOf(data);
      }

      // Where Post is lacking, a node of that type is an error, and so null.
      const isComparable = (leaf: string) => !lacks.includes('Post') || !/: (node\.|null$)/.test(leaf);
      const original = leavesOf(makeServer()(query, VARIABLES).data).filter(isComparable);
      remaining = remaining.filter(isComparable);
      expect(original).toEqual(expect.arrayContaining(remaining));
      const texts = (leaves: string[]) => leaves.filter((leaf) => leaf.includes('='));
      // The total that `rename` shows is the same, since `count` is never lacking.
      expect(texts(remaining).sort()).toEqual(
        texts(original)
          .filter((leaf) => !isLacking(leaf, root, lacks))
          .sort(),
      );
      if (remaining.length && remaining.length < original.length) seen.partial++;
    },
    200,
  );
  expect(seen.partial).toBeGreaterThan(20);
  expect(seen.nothing).toBeGreaterThan(0);
});
