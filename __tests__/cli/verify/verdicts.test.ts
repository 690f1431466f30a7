import { DECLARATION, fits, products, verify, type Yard } from './boatyard';

test('a true declaration is held, whatever the collation and the place of nulls', async () => {
  const { status, refuted, open, held, queries } = await verify();
  expect({ status, refuted, open }).toEqual({ status: 0, refuted: [], open: ['archived'] });
  expect(held).toEqual(
    expect.arrayContaining(['sorts', 'sorts.price', 'sorts.name', 'total', 'pageSizes', 'paging']),
  );
  expect(queries.length).toBeLessThanOrEqual(300);
  expect(queries.filter((query) => !/^\s*query\b/.test(query))).toEqual([]);
});

const like = (pattern: string) => new RegExp(pattern.replace(/[^\w%]/g, '\\$&').replaceAll('_', '.'), 'i');

const EDGES: Yard['tests'] = {
  name: (row, value) => row.name.startsWith(value),
  text: (row, value) => like(value).test(row.name),
  notNote: (row, value) => row.note !== null && row.note !== value,
  minPrice: (row, value) => row.price !== null && row.price > value,
  range: (row, [low, high]) => row.stock >= low && row.stock < high,
  active: (row, value) => !value || row.active,
  tags: (row, values) => values.some((tag) => row.tags.includes(tag)),
};

// Each server is wrong in several places at once, so a fault that took the blame for another would show.
test.each<[string, Yard, string[]]>([
  ['rules that are wrong at an edge', { tests: EDGES }, Object.keys(EDGES).map((name) => `Filter.${name}`)],
  [
    'other rules, groups and a relation',
    {
      tests: {
        name: (row, value) => row.name.toLowerCase() === value.toLowerCase(),
        minPrice: (row, value) => !value || (row.price !== null && row.price >= value),
        states: (row, [first]) => row.status === first,
        unpriced: (row, value) => !value || row.price === null,
        withPart: (row, filter) => row.parts.every((part) => fits(part, filter)),
        anyOf: (row, [first], passes) => passes(row, first),
        but: (row, filter, passes) => !passes(row, filter) && row.note !== null,
      },
    },
    ['name', 'minPrice', 'states', 'unpriced', 'withPart', 'anyOf', 'but'].map((name) => `Filter.${name}`),
  ],
  [
    'a rule and a search that switch the others off, a total of one page, and a sort by another column',
    {
      reads: ({ where, orderBy, ...rest }) => ({
        ...rest,
        where: rest.q ? {} : where?.name === undefined ? where : { name: where.name },
        orderBy: orderBy?.map((key) => (key.field === 'COST' ? { ...key, field: 'STOCK' } : key)),
      }),
      gives: ({ items }) => ({ items, count: items.length }),
    },
    ['Filter.name', 'q', 'sorts.price', 'total'],
  ],
  [
    'smaller pages, a total that ignores the filter, and sort keys in an order of its own',
    {
      reads: (args) => ({
        ...args,
        limit: Math.min(args.limit, 30),
        orderBy: args.orderBy?.toSorted(
          (a, b) => Number(a.field === 'ID') - Number(b.field === 'ID') || a.field.localeCompare(b.field),
        ),
      }),
      gives: ({ items }) => ({ items, count: 130 }),
    },
    ['pageSizes', 'sorts', 'total'],
  ],
  ['an offset that is ignored', { reads: (args) => ({ ...args, offset: 0 }) }, ['paging']],
])('it refutes %s, and nothing else', async (_, yard, keys) => {
  const { status, refuted, findings } = await verify(yard);
  expect({ status, refuted }).toEqual({ status: 1, refuted: keys.sort() });
  for (const { verdict, example } of findings) if (verdict === 'refuted') expect(example.view).toBeDefined();
});

test('what the rows cannot tell is not held', async () => {
  const rows = products(8).map((row) => ({
    ...row,
    name: '7',
    note: row.note ?? 'a',
    price: 1,
    active: true,
    parts: [],
  }));
  const { status, open } = await verify({ rows });
  const keys = ['name', 'text', 'notNote', 'minPrice', 'active', 'unpriced', 'withPart'].map(
    (name) => `Filter.${name}`,
  );
  expect({ status, open }).toEqual({
    status: 0,
    open: expect.arrayContaining([...keys, 'sorts.price', 'pageSizes']),
  });
});

test('without rows, nothing is exercised', async () => {
  const { status, held, refuted, open } = await verify({ rows: [] });
  expect({ status, held, refuted }).toEqual({ status: 0, held: [], refuted: [] });
  expect(open).toEqual(expect.arrayContaining(Object.keys(DECLARATION.filters)));
});

test('with more rows than it can fetch, it still finds the rows that are lost, and a total that stops', async () => {
  const { minPrice, notNote } = EDGES;
  const gives = ({ items, count }) => ({ items, count: Math.min(count, 1001) });
  const { refuted, held, queries } = await verify({
    rows: products(4000),
    tests: { minPrice, notNote },
    gives,
  });
  expect(refuted).toEqual(['Filter.minPrice', 'Filter.notNote', 'total']);
  expect(held).toEqual(expect.arrayContaining(['Filter.name', 'Filter.states', 'sorts.price']));
  expect(queries.length).toBeLessThanOrEqual(300);
});

test('with more keys than requests, it stops at 300 and holds only what it has tried', async () => {
  const names = Array.from({ length: 320 }, (_, index) => `is${index}`);
  const sdl = `
    input Filter { ${names.map((name) => `${name}: Int`).join(' ')} }
    type Product { id: ID!, stock: Int! }
    type Products { items: [Product!]! }
    type Query { products(where: Filter): Products! }`;
  const tests = Object.fromEntries(names.map((name) => [name, (row, value) => row.stock === value]));
  const filters = Object.fromEntries(names.map((name) => [`where.${name}`, { field: 'stock', op: 'eq' }]));
  const { queries, held, open } = await verify({ sdl, tests, rows: products(9) }, { filters });
  expect(queries.length).toBeLessThanOrEqual(300);
  expect([held.length > 20, held.length + open.length]).toEqual([true, 320]);
  expect(held.filter((key) => !queries.some((query) => query.includes(`${key.slice(6)}:`)))).toEqual([]);
});

test('the report names the worst first, with an example', async () => {
  const filters = { 'where.minPrice': { field: 'price', op: 'gte' }, archived: 'param' };
  const { stdout, stderr } = await verify({ tests: EDGES }, { filters }, []);
  expect(stderr).toMatch(/^Verifying products: request 1 of at most 300\n/);
  expect(stdout.split('\n').slice(0, 6)).toEqual([
    expect.stringMatching(/^products: 1 refuted, 1 not exercised, \d+ held$/),
    '  refuted        where.minPrice',
    '      The server left out a row that matches.',
    '      view: {"filter":{"field":"price","op":"gte","value":33}}',
    '      row:  {"id":"11","price":33}',
    '  not exercised  archived',
  ]);
});
