import { buildSchema, graphql } from 'graphql';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { PRODUCTS } from '../../support/declared/products';
import { folder } from '../plainql';

// A hand-written API, each part of which a test can replace with a wrong one.

export const SDL = `
  enum Status { LIVE DRAFT GONE }
  enum SortKey { NAME STOCK COST ID }
  enum Direction { ASC DESC }
  input Order { field: SortKey!, direction: Direction! }
  input PartFilter { sizeIs: Int, color: Status }
  input Filter {
    name: String, text: String, notNote: String, minPrice: Float, range: [Int!], states: [Status!], active: Boolean
    unpriced: Boolean, tags: [String!], withPart: PartFilter, anyOf: [Filter!], allOf: [Filter!], but: Filter
  }
  type Part { size: Int!, color: Status! }
  type Product {
    id: ID!, name: String!, note: String, price: Float, stock: Int!, active: Boolean!, status: Status!
    tags: [String!]!, parts: [Part!]!
  }
  type Products { items: [Product!]!, count: Int! }
  type Query { products(where: Filter, q: String, archived: Boolean, orderBy: [Order!], limit: Int, offset: Int): Products! }
  type Shop { products(where: Filter, limit: Int, offset: Int): Products! }
  extend type Query { shop(name: String!): Shop }
  type Mutation { reset: Int }`;

export const DECLARATION = {
  filters: {
    'Filter.name': { field: 'name', op: 'eq' },
    'Filter.text': { field: 'name', op: 'contains', ignoreCase: true },
    'Filter.notNote': { field: 'note', op: 'ne' },
    'Filter.minPrice': { field: 'price', op: 'gte' },
    'Filter.range': { field: 'stock', op: 'between' },
    'Filter.states': { field: 'status', op: 'in' },
    'Filter.active': { field: 'active', op: 'eq' },
    'Filter.unpriced': { field: 'price', op: 'isNull' },
    'Filter.tags': { field: 'tags', op: 'hasAll' },
    'Filter.withPart': { field: 'parts', op: 'some' },
    'PartFilter.sizeIs': { field: 'size', op: 'eq' },
    'Filter.anyOf': 'or',
    'Filter.allOf': 'and',
    'Filter.but': 'not',
    q: 'search',
    archived: 'param',
  },
  sorts: { price: 'COST' },
  total: 'count',
  pageSizes: [1, 50],
};

export function products(count = PRODUCTS.length): any[] {
  return Array.from({ length: count }, (_, index) => {
    const at = (step: number) => PRODUCTS[(index * step) % PRODUCTS.length];
    const parts = [at(3), at(7)]
      .slice(index % 3)
      .map(({ stock, status }) => ({ size: stock, color: status }));
    return {
      ...at(1),
      id: String(index + 1),
      tags: ['red', 'new', 'sale'].filter((_, bit) => index & (1 << bit)),
      parts,
    };
  });
}

export const fits = (part, { sizeIs = part.size, color = part.color }) =>
  part.size === sizeIs && part.color === color;

const TESTS = {
  name: (row, value) => row.name === value,
  text: (row, value) => row.name.toLowerCase().includes(value.toLowerCase()),
  notNote: (row, value) => row.note !== value,
  minPrice: (row, value) => row.price !== null && row.price >= value,
  range: (row, [low, high]) => row.stock >= low && row.stock <= high,
  states: (row, values) => values.includes(row.status),
  active: (row, value) => row.active === value,
  unpriced: (row, value) => (row.price === null) === value,
  tags: (row, values) => values.every((tag) => row.tags.includes(tag)),
  withPart: (row, filter) => row.parts.some((part) => fits(part, filter)),
  anyOf: (row, filters, passes) => filters.some((filter) => passes(row, filter)),
  allOf: (row, filters, passes) => filters.every((filter) => passes(row, filter)),
  but: (row, filter, passes) => !passes(row, filter),
};

export interface Yard {
  rows?: any[];
  tests?: Record<string, (row, value, passes) => boolean>;
  /** Changes the arguments before the server reads them. */
  reads?: (args) => object;
  /** Changes the answer. */
  gives?: (answer: { items: any[]; count: number }, args) => object;
  /** Gives true if it has answered the request itself. */
  intercept?: (query: string, response: ServerResponse, request: IncomingMessage) => unknown;
  sdl?: string;
  path?: string;
}

function compareBy(orderBy) {
  const keyOf = (row, field) =>
    ({ NAME: row.name, STOCK: row.stock, COST: row.price ?? Infinity, ID: +row.id })[field];
  // The collation is not that of `matches`.
  const collator = new Intl.Collator('en');
  return (a, b) => {
    for (const { field, direction } of orderBy) {
      const [left, right] = [keyOf(a, field), keyOf(b, field)];
      const order =
        field === 'NAME' ? collator.compare(left, right) : Number(left > right) - Number(left < right);
      if (order) return direction === 'ASC' ? order : -order;
    }
    return 0;
  };
}

function answer({ rows = products(), tests, reads = (args) => args, gives = (right) => right }: Yard, given) {
  const { where = {}, q = '', orderBy = [], limit = 10, offset = 0 } = reads(given) as any;
  const passes = (row, filter) =>
    Object.keys(filter).every((key) => (tests?.[key] ?? TESTS[key])(row, filter[key], passes));
  const found = rows.filter((row) => passes(row, where) && row.name.includes(q)).sort(compareBy(orderBy));
  return gives({ items: found.slice(offset, offset + Math.min(limit, 50)), count: found.length }, given);
}

/** Serves a yard, and runs the command on it. */
export async function verify(yard: Yard = {}, entry: object = DECLARATION, flags = ['--json']) {
  const schema = buildSchema(yard.sdl ?? SDL);
  const stocked = { rows: products(), ...yard };
  const shop = { products: (args) => answer(stocked, args) };
  const rootValue = { ...shop, shop: ({ name }) => (name === 'Tern' ? shop : null) };
  const queries: string[] = [];
  const server = createServer(async (request, response) => {
    const { query } = JSON.parse(await text(request));
    queries.push(query);
    if (!yard.intercept?.(query, response, request))
      response.end(JSON.stringify(await graphql({ schema, rootValue, source: query })));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as any).port}/graphql`;
  const { run } = folder({
    'lists.json': { [yard.path ?? 'products']: entry },
    'schema.graphql': yard.sdl ?? SDL,
  });
  const result = await run(['verify', url, '--config', 'lists.json', ...flags]);
  server.closeAllConnections();
  server.close();

  const findings: any[] = result.stdout.startsWith('[') ? JSON.parse(result.stdout) : [];
  const keysThat = (verdict: string) =>
    findings
      .filter((one) => one.verdict === verdict)
      .map(({ key }) => key)
      .sort();
  return {
    ...result,
    queries,
    findings,
    held: keysThat('held'),
    refuted: keysThat('refuted'),
    open: keysThat('not exercised'),
  };
}
