import { extendSchema, parse } from 'graphql';

/**
 * A schema with so many times the types of GitHub's. The new ones are tables that refer to each other, each with a
 * recursive filter, as Hasura would make them. They join `Query`, `Repository` and `Node`, which the queries use.
 */
export function enlarge(github, times) {
  const count = Math.ceil((Object.keys(github.getTypeMap()).length * (times - 1)) / 3);
  const table = (index) => `Table${index % count}`;
  const list = (index) =>
    `(where: ${table(index)}Filter, orderBy: [${table(index)}Column!], limit: Int): [${table(index)}!]!`;
  const tables = Array.from(
    { length: count },
    (_, index) => `
      type ${table(index)} implements Node {
        id: ID!, name: String, size: Int!, createdAt: DateTime!, parent: ${table(index + 1)}, children${list(index + 2)}
      }
      enum ${table(index)}Column { id name size createdAt }
      input ${table(index)}Filter {
        and: [${table(index)}Filter!], or: [${table(index)}Filter!], not: ${table(index)}Filter
        name: TextFilter, parent: ${table(index + 1)}Filter, children: ${table(index + 2)}Filter
      }
      extend type Query { table${index}${list(index)} }
      extend type Repository { table${index}${list(index)} }`,
  );
  const text = 'input TextFilter { eq: String, in: [String!], like: String }';
  return extendSchema(github, parse(text + tables.join('')), { assumeValid: true });
}
