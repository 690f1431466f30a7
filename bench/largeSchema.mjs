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

const COLUMNS = {
  name: 'String',
  note: 'String',
  size: 'Int',
  price: 'numeric',
  open: 'Boolean',
  token: 'uuid',
  createdAt: 'timestamptz',
};

/** The SDL that Hasura would give for so many tables, each with eight columns and four relations to others. */
export function hasuraSchema(count) {
  const table = (index) => `table${index % count}`;
  const each = (object, write) => Object.entries(object).map(([name, type]) => `${name}: ${write(type)}`);
  const listArguments = (name) =>
    `(where: ${name}_bool_exp, order_by: [${name}_order_by!], limit: Int, offset: Int)`;

  const tables = Array.from({ length: count }, (_, index) => {
    const name = table(index);
    const toOne = { parent: table(index + 1), owner: table(index + 7) };
    const toMany = { children: table(index + count - 1), belongings: table(index + count - 7) };
    const columns = { id: 'Int', ...COLUMNS };
    return `
      type ${name} {
        id: Int!, ${each({ ...COLUMNS, ...toOne }, (type) => type)}
        ${Object.entries(toMany).map(([field, type]) => `${field}${listArguments(type)}: [${type}!]!`)}
      }
      input ${name}_bool_exp {
        _and: [${name}_bool_exp!], _or: [${name}_bool_exp!], _not: ${name}_bool_exp
        ${each(columns, (type) => `${type}_comparison_exp`)}
        ${each({ ...toOne, ...toMany }, (type) => `${type}_bool_exp`)}
      }
      input ${name}_order_by { ${each(columns, () => 'order_by')}, ${each(toOne, (type) => `${type}_order_by`)} }
      type ${name}_aggregate { aggregate: ${name}_aggregate_fields, nodes: [${name}!]! }
      type ${name}_aggregate_fields { count: Int! }
      extend type Query {
        ${name}${listArguments(name)}: [${name}!]!
        ${name}_aggregate${listArguments(name)}: ${name}_aggregate!
        ${name}_by_pk(id: Int!): ${name}
      }`;
  });

  const comparisons = [...new Set(Object.values(COLUMNS))].map((type) => {
    const single = ['_eq', '_neq', '_gt', '_gte', '_lt', '_lte'];
    if (type === 'String') single.push('_like', '_nlike', '_ilike', '_nilike');
    return `
      input ${type}_comparison_exp {
        ${single.map((operator) => `${operator}: ${type}`)}, _in: [${type}!], _nin: [${type}!], _is_null: Boolean
      }`;
  });

  return `
    scalar numeric
    scalar uuid
    scalar timestamptz
    enum order_by { asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last }
    type Query
    ${comparisons.join('')}${tables.join('')}`;
}
