import { fields } from './shop';

// Stand-ins for the servers that cannot be installed, written from their docs: the types of the shop, and what
// a filter means in SQL's three truth values (null is unknown).

const TABLES = { Order: fields, Customer: fields.customer.one, Item: fields.items.many };
const tableOf = (shape) => Object.keys(TABLES).find((name) => TABLES[name] === shape);
const each = (names: string, declare: (name: string) => string) => names.split(' ').map(declare).join(' ');
const SCALARS = 'String Int Float Boolean Status DateTime Date BigInt Decimal';
const isOrdered = (type) => type !== 'Boolean' && type !== 'Status';

/** The SDL of a schema whose `Where` and `Sort` inputs have the members that the callbacks give for each field. */
function sdlOf({
  args,
  logic,
  scalar,
  one,
  many,
  sort,
  nullableSort = sort,
  rest,
  rows = '[Order!]!',
  more = '',
  roots = '',
}) {
  const inputs = Object.entries<any>(TABLES).map(([table, shape]) => {
    const entries = Object.entries<any>(shape);
    const members = entries.map(([name, type]) =>
      type.one
        ? one(name, tableOf(type.one))
        : type.many
          ? many(name, tableOf(type.many))
          : scalar(name, type.enum ? 'Status' : type.replace('!', '')),
    );
    const sorts = entries.map(([name, type]) =>
      type.many
        ? ''
        : `${name}: ${type.one ? `${tableOf(type.one)}Sort` : String(type).endsWith('!') ? sort : nullableSort}`,
    );
    const outputs = entries.map(([name, type]) => {
      if (type.many) return `${name}: [${tableOf(type.many)}!]!`;
      return `${name}: ${type.one ? tableOf(type.one) : type.enum ? 'Status' : type}`;
    });
    return `type ${table} { ${more} ${outputs.join(' ')} }
      input ${table}Where { ${logic(`${table}Where`)} ${members.join(' ')} } input ${table}Sort { ${sorts.join(' ')} }`;
  });
  return `
    scalar DateTime scalar Date scalar BigInt scalar Decimal
    enum Status { OPEN PAID VOID } enum Direction { asc desc }
    type Query { orders(${args}): ${rows} ${roots} } ${inputs.join(' ')} ${rest}`;
}

const all = (truths) => (truths.includes(false) ? false : truths.includes(null) ? null : true);
const not = (truth) => (truth === null ? null : !truth);
const any = (truths) => not(all(truths.map(not)));
const entriesOf = (object, test) => all(Object.entries(object).map(([key, value]) => test(key, value)));

function isLike(text: string, pattern: string, caseless: boolean) {
  const source = pattern.replace(/\\(.)|(.)/gs, (_, escaped, plain) =>
    plain === '%' ? '.*' : plain === '_' ? '.' : `\\u{${(escaped ?? plain).codePointAt(0).toString(16)}}`,
  );
  return new RegExp(`^${source}$`, caseless ? 'isu' : 'su').test(text);
}

function sql(type, cell, op: string, operand) {
  if (cell === null) return null;
  if (op === 'in') return operand.some((item) => sql(type, cell, 'eq', item));
  if (op.endsWith('like')) return isLike(cell, operand, op === 'ilike');
  const read =
    { BigInt, Decimal: Number, Date: Date.parse, DateTime: Date.parse }[type] ?? ((value) => value);
  const [a, b] = [read(cell), read(operand)];
  return { eq: a === b, neq: a !== b, lt: a < b, lte: a <= b, gt: a > b, gte: a >= b }[op]!;
}

const rowsOf = (cell) => (cell === null ? [] : [cell].flat());
const wildcards = (op: string, text) =>
  (/^contains|^ends/.test(op) ? '%' : '') + text + (/^contains|^starts/.test(op) ? '%' : '');

function hasura(where, row, shape) {
  return entriesOf(where, (key, value) => {
    if (key === '_and' || key === '_or')
      return (key === '_and' ? all : any)(value.map((part) => hasura(part, row, shape)));
    if (key === '_not') return not(hasura(value, row, shape));
    const related = shape[key].one ?? shape[key].many;
    if (related) return rowsOf(row[key]).some((child) => hasura(value, child, related));
    return entriesOf(value, (op, operand) => {
      if (op === '_is_null') return (row[key] === null) === operand;
      const opposite = /^_n(in|i?like)$/.exec(op)?.[1];
      return opposite
        ? not(sql(shape[key], row[key], opposite, operand))
        : sql(shape[key], row[key], op.slice(1), operand);
    });
  });
}

function prismaScalar({ mode, ...tests }: any, cell, type) {
  const like = mode === 'insensitive' ? 'ilike' : 'like';
  return entriesOf(tests, (op, operand) => {
    if (op === 'not') return not(prismaScalar({ mode, ...operand }, cell, type));
    if (op === 'equals')
      return operand === null ? cell === null : sql(type, cell, mode ? like : 'eq', operand);
    if (op === 'notIn') return not(sql(type, cell, 'in', operand));
    return /contains|With/.test(op)
      ? sql(type, cell, like, wildcards(op, operand))
      : sql(type, cell, op, operand);
  });
}

function prisma(where, row, shape) {
  return entriesOf(where, (key, value) => {
    const parts = () => value.map((part) => prisma(part, row, shape));
    if (key === 'AND' || key === 'OR' || key === 'NOT')
      return key === 'AND' ? all(parts()) : key === 'OR' ? any(parts()) : not(any(parts()));
    const related = shape[key].one ?? shape[key].many;
    if (!related) return prismaScalar(value, row[key], shape[key]);
    return entriesOf(value, (op, inner) => {
      if (inner === null) return (row[key] === null) === (op === 'is');
      const truths = rowsOf(row[key]).map((child) => prisma(inner, child, related));
      return {
        is: any(truths),
        isNot: not(any(truths)),
        some: truths.includes(true),
        none: !truths.includes(true),
        every: !truths.includes(false),
      }[op];
    });
  });
}

function theGraph(where, row, shape) {
  return entriesOf(where, (key, value) => {
    if (key === 'and' || key === 'or')
      return (key === 'and' ? all : any)(value.map((part) => theGraph(part, row, shape)));
    const [, name, isNegated, op, isCaseless] = /^([a-zA-Z]+)(_not)?(?:_(\w*?))??(_nocase)?$/.exec(key)!;
    if (op === '')
      return rowsOf(row[name]).some((child) => theGraph(value, child, shape[name].one ?? shape[name].many));
    const pattern = op === 'contains' && /^%|%$/.test(value) ? value : wildcards(op ?? '', value);
    const truth =
      value === null
        ? row[name] === null
        : /contains|with/.test(op)
          ? sql('String', row[name], isCaseless ? 'ilike' : 'like', pattern)
          : sql(shape[name], row[name], op ?? 'eq', value);
    return isNegated ? not(truth) : truth;
  });
}

function pgGraphql(where, row, shape) {
  return entriesOf(where, (key, value) => {
    if (key === 'and' || key === 'or')
      return !value.length || (key === 'and' ? all : any)(value.map((part) => pgGraphql(part, row, shape)));
    if (key === 'not') return not(pgGraphql(value, row, shape));
    return entriesOf(value, (op, operand) => {
      if (op === 'is') return (row[key] === null) === (operand === 'NULL');
      return op === 'startsWith'
        ? (row[key]?.startsWith(operand) ?? null)
        : sql(shape[key], row[key], op, operand);
    });
  });
}

const byTest = (name, type) => `${name}: ${type}Test`;
const typed = (names: string, type: string) => each(names, (name) => `${name}: ${type}`);

export const documentedServers = {
  hasura: {
    passes: ({ where = {} }, row) => hasura(where, row, fields),
    sdl: sdlOf({
      args: 'where: OrderWhere, order_by: [OrderSort!], limit: Int, offset: Int',
      roots: 'orders_aggregate(where: OrderWhere): Aggregate! orders_by_pk(num: Int!): Order',
      logic: (self) => `_and: [${self}!] _or: [${self}!] _not: ${self}`,
      scalar: byTest,
      one: (name, table) => `${name}: ${table}Where`,
      many: (name, table) => `${name}: ${table}Where`,
      sort: 'Direction',
      rest:
        'type Aggregate { aggregate: Count nodes: [Order!]! } type Count { count: Int! } ' +
        each(
          SCALARS,
          (
            type,
          ) => `input ${type}Test { ${typed('_eq _neq', type)} ${typed('_in _nin', `[${type}!]`)} _is_null: Boolean
        ${isOrdered(type) ? typed('_lt _lte _gt _gte', type) : ''} ${type === 'String' ? typed('_like _nlike _ilike _nilike', type) : ''} }`,
        ),
    }),
  },
  prisma: {
    passes: ({ where = {} }, row) => prisma(where, row, fields),
    sdl: sdlOf({
      args: 'where: OrderWhere, orderBy: [OrderSort!], cursor: OrderKey, take: Int, skip: Int',
      nullableSort: 'Sort',
      logic: (self) => typed('AND OR NOT', `[${self}!]`),
      scalar: byTest,
      one: (name, table) => `${name}: ${table}Relation`,
      many: (name, table) => `${name}: ${table}List`,
      sort: 'Direction',
      rest:
        'enum Mode { default insensitive } input OrderKey { num: Int } input Sort { sort: Direction! } ' +
        each(
          'Order Customer Item',
          (table) =>
            `input ${table}Relation { ${typed('is isNot', `${table}Where`)} } input ${table}List { ${typed('some every none', `${table}Where`)} }`,
        ) +
        each(
          SCALARS,
          (
            type,
          ) => `input ${type}Test { equals: ${type} not: ${type}Test ${type === 'Boolean' ? '' : typed('in notIn', `[${type}!]`)}
          ${isOrdered(type) ? typed('lt lte gt gte', type) : ''} ${type === 'String' ? `${typed('contains startsWith endsWith', type)} mode: Mode` : ''} }`,
        ),
    }),
  },
  theGraph: {
    passes: ({ where = {} }, row) => theGraph(where, row, fields),
    sdl: sdlOf({
      args: 'where: OrderWhere, orderBy: OrderKey, orderDirection: Direction, first: Int, skip: Int',
      more: 'id: ID!',
      logic: (self) =>
        `${typed('and or', `[${self}]`)} ${typed('id id_not', 'ID')} ${typed('id_in id_not_in', '[ID!]')}`,
      scalar: (name, type) =>
        `${typed(`${name} ${name}_not`, type)} ${typed(`${name}_in ${name}_not_in`, `[${type}!]`)} ` +
        (isOrdered(type) ? each('lt lte gt gte', (op) => `${name}_${op}: ${type} `) : '') +
        (type === 'String'
          ? each('contains starts_with ends_with not_contains not_starts_with not_ends_with', (op) =>
              typed(`${name}_${op} ${name}_${op}_nocase`, type),
            )
          : ''),
      one: (name, table) => `${name}_: ${table}Where ${typed(`${name} ${name}_not`, 'String')}`,
      many: (name, table) => `${name}_: ${table}Where`,
      sort: 'Direction',
      rest: 'enum OrderKey { id num quantity placedAt customer__name }',
    }),
  },
  pgGraphql: {
    passes: ({ filter = {} }, row) => pgGraphql(filter, row, fields),
    sdl: sdlOf({
      args: 'filter: OrderWhere, orderBy: [OrderSort!], first: Int, offset: Int, after: String',
      rows: 'Connection',
      roots: 'orderByPk(num: Int!): Order',
      logic: (self) => `${typed('and or', `[${self}!]`)} not: ${self}`,
      scalar: byTest,
      one: () => '',
      many: () => '',
      sort: 'Nulls',
      rest:
        'type Connection { edges: [Edge!]! pageInfo: PageInfo! totalCount: Int! } type Edge { node: Order! } ' +
        'type PageInfo { hasNextPage: Boolean! endCursor: String } ' +
        'enum Is { NULL NOT_NULL } enum Nulls { AscNullsFirst AscNullsLast DescNullsFirst DescNullsLast } ' +
        each(
          SCALARS,
          (
            type,
          ) => `input ${type}Test { eq: ${type} is: Is ${type === 'Boolean' ? '' : `neq: ${type} in: [${type}!]`}
          ${isOrdered(type) ? typed('lt lte gt gte', type) : ''} ${type === 'String' ? typed('startsWith like ilike', type) : ''} }`,
        ),
    }),
  },
};
