import fc from 'fast-check';
import { fields, makeRows, VALUES } from '../shop';

// The shop as real servers hold it: the tables of shop.ts with more kinds of column, and rows at the edges.

/** A column's type, with `!` if it is never null and in brackets for an array; or a relation to a table. */
export type Entry = string | { one: TableName } | { many: TableName };
export type TableName = 'customers' | 'orders' | 'items' | 'payments';
export type Tables = Record<string, Record<string, Entry>>;

const columnsOf = (shape: object): Record<string, string> =>
  Object.fromEntries(
    Object.entries(shape)
      .filter(([, entry]) => !entry.one && !entry.many)
      .map(([name, entry]) => [name, entry.enum ? 'Enum' : entry]),
  );

/** The first column of each table is its key. */
export const TABLES: Tables = {
  customers: { ...columnsOf(fields.customer.one), email: 'Citext', orders: { many: 'orders' } },
  orders: {
    ...columnsOf(fields),
    token: 'UUID',
    tags: '[String]',
    sizes: '[Int]',
    details: 'JSON',
    customer: { one: 'customers' },
    items: { many: 'items' },
    payments: { many: 'payments' },
  },
  items: { ...columnsOf(fields.items.many), stages: '[Enum]', batches: '[UUID]', order: { one: 'orders' } },
  payments: { id: 'UUID!', amount: 'Int', order: { one: 'orders' } },
};

/** What a content management system has no kind of field for. */
export const POSTGRES_ONLY = [
  ...['payments', 'customers.email', 'items.stages', 'items.batches'],
  ...['orders.token', 'orders.tags', 'orders.sizes'],
];

/** What the rows hold, by type. */
export const STORED: Record<string, any[]> = {
  ...VALUES,
  Citext: ['ann@sea.org', 'Ann@Sea.org', 'BO@SEA.ORG', 'c_d@sea.org', 'cxd@sea.org'],
  UUID: [
    '00000000-0000-0000-0000-000000000000',
    '0a1b2c3d-0000-4000-8000-00000000abcd',
    '9f8e7d6c-1111-4111-9111-111111111111',
    'ffffffff-ffff-ffff-ffff-ffffffffffff',
  ],
  JSON: [{ gift: true }, { sizes: [1, 2] }],
};

/** They belong to one customer, who then has more orders than some servers return by default. */
const EDGE_ORDERS = [
  { quantity: 2147483647, serial: '9223372036854775807', total: 1e300 },
  { quantity: -2147483648, serial: '-9223372036854775808', total: -1e300 },
  { title: '%_\\', note: '%_\\', total: 1e-300 },
  { title: '日本', note: '😀', tags: ['😀', '{a,b}', 'NULL'] },
  { title: 'two\nlines', note: '\ttab', tags: [''] },
  { title: 'Brest tern', note: '10' },
  { placedAt: '1970-01-01T00:00:00.000Z', dueOn: '1970-01-01', note: 'null' },
  { placedAt: '2999-12-31T23:59:59.999Z', dueOn: '2999-12-31', note: '$CURRENT_USER' },
  { placedAt: '2026-02-28T12:00:00.000Z', dueOn: '2026-02-28', note: 'true', title: 'NULL' },
  { placedAt: '2026-03-22T22:00:00.000Z', dueOn: '2026-03-23', note: 'nullable' },
  { placedAt: '2026-03-22T21:59:59.999Z', dueOn: '2026-03-22' },
  { price: '123456789.0001', sizes: [2147483647] },
].map((row) => ({ title: 'a', quantity: 1, paid: true, customer: 1, ...row }));

export const typeOf = (entry: Entry) =>
  typeof entry === 'string' ? entry.replace(/[[\]!]/g, '') : undefined;
export const isArray = (entry: Entry) => typeof entry === 'string' && entry.startsWith('[');
export const isMany = (entry: Entry) => typeof entry !== 'string' && 'many' in entry;
export const targetOf = (entry: Entry) => (typeof entry === 'string' ? undefined : Object.values(entry)[0]);
export const keyOf = (tables: Tables, table: string) => Object.keys(tables[table])[0];

/** The tables less those in `lacks`, which names tables and, like `orders.tags`, columns. */
export function tablesWithout(lacks: string[]): Tables {
  const has = (table: string, [name, entry]: [string, Entry]) =>
    !lacks.includes(`${table}.${name}`) && !lacks.includes(targetOf(entry) ?? '');
  return Object.fromEntries(
    Object.entries(TABLES)
      .filter(([table]) => !lacks.includes(table))
      .map(([table, shape]) => [
        table,
        Object.fromEntries(Object.entries(shape).filter((field) => has(table, field))),
      ]),
  );
}

/** Seeded rows for a database, by table. Columns in `required` hold no null. */
export function flatRows(tables: Tables, required: string[]): Record<string, any[]> {
  const { customers, orders, items } = makeRows(required).tables;
  const edges = EDGE_ORDERS.map((row, index) => ({ ...row, num: orders.length + index + 1 }));
  const payments = Array.from({ length: 30 }, (_, index) => ({
    id: STORED.UUID[index] ?? `${(index * 0x7654321).toString(16)}-abcd-4000-8000-000000000000`,
    order: 1 + ((index * 7) % 20),
  }));
  const given = { customers, orders: [...orders, ...edges], items, payments };
  return Object.fromEntries(
    Object.entries(tables).map(([table, shape]) => [table, completed(given[table], shape)]),
  );
}

/** Gives each row just the table's columns, drawing the values that it does not have yet. */
function completed(rows: object[], shape: Record<string, Entry>) {
  const columns = Object.entries(shape).filter(([, entry]) => !isMany(entry));
  const draw = (entry: Entry) => {
    const value = fc.constantFrom(...(STORED[typeOf(entry) ?? ''] ?? [null]));
    return fc.option(isArray(entry) ? fc.array(value, { maxLength: 4 }) : value, { freq: 4 });
  };
  const drawn = fc.sample(
    fc.record(Object.fromEntries(columns.map(([name, entry]) => [name, draw(entry)]))),
    {
      seed: rows.length,
      numRuns: rows.length,
      unbiased: true,
    },
  );
  return rows.map((row, index) =>
    Object.fromEntries(columns.map(([name]) => [name, name in row ? row[name] : drawn[index][name]])),
  );
}

/** The same rows as objects that refer to each other, which `matches` reads. */
export function linkedRows(tables: Tables, flat: Record<string, any[]>): Record<string, any[]> {
  const rows = structuredClone(flat);
  const relations = Object.entries(tables).flatMap(([table, shape]) =>
    Object.entries(shape).map(([name, entry]) => ({ table, name, entry })),
  );
  for (const { table, name } of relations.filter(({ entry }) => isMany(entry))) {
    for (const row of rows[table]) row[name] = [];
  }
  for (const { table, name, entry } of relations.filter(({ entry }) => targetOf(entry) && !isMany(entry))) {
    for (const row of rows[table]) {
      // Some servers show the key column beside the relation, and `search` looks into it.
      row[`${name}Num`] = row[name];
      row[name] = rows[targetOf(entry)!].find(({ num }) => num === row[name]) ?? null;
      // Each to-many has the name of the table that it holds.
      row[name]?.[table].push(row);
    }
  }
  return rows;
}

/** The columns of a table as `[path, entry]`, through at most `depth` relations that `follows` allows. */
export function pathsOf(
  tables: Tables,
  table: string,
  depth: number,
  follows: (entry: Entry) => boolean = () => true,
): [string, string][] {
  return Object.entries(tables[table]).flatMap(([name, entry]): [string, string][] => {
    if (typeof entry === 'string') return [[name, entry]];
    if (depth === 0 || !follows(entry)) return [];
    return pathsOf(tables, targetOf(entry)!, depth - 1, follows).map(([path, end]) => [
      `${name}.${path}`,
      end,
    ]);
  });
}
