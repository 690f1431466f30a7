import fc from 'fast-check';

// Orders with customers and items: fields, seeded rows and random filters, all rich in the awkward cases.

export const ZONE = 'Europe/Helsinki';

const customer: any = { num: 'Int!', name: 'String', age: 'Int' };
const item: any = { num: 'Int!', sku: 'String', quantity: 'Int' };
export const fields: any = {
  num: 'Int!',
  title: 'String!',
  note: 'String',
  total: 'Float',
  quantity: 'Int!',
  paid: 'Boolean',
  status: { enum: ['OPEN', 'PAID', 'VOID'] },
  placedAt: 'DateTime',
  dueOn: 'Date',
  serial: 'BigInt',
  price: 'Decimal',
  customer: { one: customer },
  items: { many: item },
};
customer.orders = { many: fields };
item.order = { one: fields };

export const VALUES = {
  String: [
    '',
    'a',
    'A',
    'ab',
    'Ab c',
    ' a',
    '50%',
    '50 off',
    '%',
    'a_b',
    'axb',
    '_',
    'a\\b',
    '\\',
    'a\\',
    '\\%',
    "o'k",
    '"q"',
    'null',
    'a,b',
  ],
  Int: [-1, 0, 1, 2, 3, 10],
  Float: [-2.5, 0, 0.1, 1, 4.5, 1e6],
  Boolean: [true, false],
  Enum: ['OPEN', 'PAID', 'VOID'],
  // Both sides of the midnights around the day on which Helsinki's clocks go forward.
  DateTime: [
    '2026-03-28T21:59:59.999Z',
    '2026-03-28T22:00:00.000Z',
    '2026-03-29T12:00:00.000Z',
    '2026-03-29T20:59:59.999Z',
    '2026-03-29T21:00:00.000Z',
  ],
  Date: ['2026-03-28', '2026-03-29', '2026-03-30'],
  BigInt: ['-1', '0', '9007199254740992', '9007199254740993'],
  Decimal: ['-0.5', '1.1', '1.1001', '10', '9.99'],
};

const typeOf = (entry) =>
  entry.enum ? 'Enum' : typeof entry === 'string' ? entry.replace('!', '') : undefined;

/** Flat tables for a database, and the same orders as linked objects. Columns in `required` hold no null. */
export function makeRows(required: string[] = []) {
  const table = (shape, count, links) =>
    fc
      .sample(
        fc.record(
          Object.fromEntries(
            Object.entries<any>(shape)
              .filter(([, entry]) => !entry.many)
              .map(([name, entry]) => {
                const value = entry.one
                  ? fc.integer({ min: 1, max: links })
                  : fc.constantFrom(...VALUES[typeOf(entry)!]);
                return [
                  name,
                  String(entry).endsWith('!') || required.includes(name)
                    ? value
                    : fc.option(value, { freq: 4 }),
                ];
              }),
          ),
        ),
        { seed: count, numRuns: count, unbiased: true },
      )
      .map((row, index): any => ({ ...row, num: index + 1 }));

  // The last customers and orders have no children.
  const tables = {
    customers: table(customer, 14, 0),
    orders: table(fields, 50, 12),
    items: table(item, 70, 42),
  };
  const { customers, orders, items } = structuredClone(tables);
  for (const row of customers) row.orders = [];
  for (const row of orders) {
    row.items = [];
    row.customer = customers[row.customer - 1] ?? null;
    row.customer?.orders.push(row);
  }
  for (const row of items) {
    row.order = orders[row.order - 1] ?? null;
    row.order?.items.push(row);
  }
  return { tables, orders };
}

export function scalarRule(field: string, type: string) {
  const value = fc.constantFrom(...VALUES[type], ...(type === 'DateTime' ? VALUES.Date : []));
  const rule = (ops, value, more = {}) =>
    fc.record({ field: fc.constant(field), op: fc.constantFrom(...ops), value, ...more });
  const caseless = type === 'String' ? { ignoreCase: fc.boolean() } : {};
  const rules = [
    rule(['eq', 'ne'], value, caseless),
    rule(['in', 'notIn'], fc.array(value, { maxLength: 3 }), caseless),
    rule(['isNull'], fc.boolean()),
  ];
  if (type === 'String')
    rules.push(...Array(3).fill(rule(['contains', 'startsWith', 'endsWith'], value, caseless)));
  if (type !== 'Enum' && type !== 'Boolean')
    rules.push(rule(['lt', 'lte', 'gt', 'gte'], value), rule(['between'], fc.tuple(value, value)));
  return fc.oneof(...rules);
}

function rule(shape, depth: number, prefix = '') {
  const names = Object.keys(shape).filter((name) => depth > 0 || typeOf(shape[name]));
  const often = names.filter((name) => !typeOf(shape[name]) || typeOf(shape[name]) === 'String');
  return fc.constantFrom(...names, ...often, ...often).chain((name) => {
    const { one, many } = shape[name];
    const field = prefix + name;
    if (!one && !many) return scalarRule(field, typeOf(shape[name])!);
    const through = rule(one ?? many, depth - 1, `${field}.`);
    const own = one
      ? fc.record({ field: fc.constant(field), op: fc.constant('isNull'), value: fc.boolean() })
      : fc.record({
          field: fc.constant(field),
          op: fc.constantFrom('some', 'every', 'none'),
          value: filterOn(many, depth - 1),
        });
    return fc.oneof({ weight: one ? 4 : 1, arbitrary: through }, own);
  });
}

function filterOn(shape, depth: number) {
  const leaf = rule(shape, depth);
  if (depth === 0) return leaf;
  const part = fc.constant(0).chain(() => fc.oneof(leaf, filterOn(shape, depth - 1)));
  const parts = fc.oneof(
    { weight: 6, arbitrary: fc.array(part, { minLength: 1, maxLength: 3 }) },
    fc.constant([]),
  );
  return fc.oneof(leaf, fc.record({ and: parts }), fc.record({ or: parts }), fc.record({ not: part }));
}

export const randomFilter: fc.Arbitrary<any> = fc.noBias(filterOn(fields, 3));
