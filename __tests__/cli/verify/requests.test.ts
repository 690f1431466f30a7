import { misused, plainql, refused } from '../plainql';
import { products, verify } from './boatyard';

const SMALL = {
  filters: { 'where.name': { field: 'name', op: 'eq' }, 'where.minPrice': { field: 'price', op: 'gte' } },
  sorts: { name: null, stock: null },
};
const RULES = Object.keys(SMALL.filters).sort();
const errorOf = (message: string) => JSON.stringify({ errors: [{ message }] });
const isAboutRows = (query: string) => !query.includes('__schema');

test('a server that fails now and then refutes nothing', async () => {
  let count = 0;
  const { status, held } = await verify(
    {
      intercept(query, response) {
        if (!isAboutRows(query) || ++count % 4) return false;
        if (count % 8) return response.end(errorOf('The database went away.'));
        return response.writeHead(429, { 'retry-after': '0' }).end();
      },
    },
    SMALL,
  );
  expect({ status, held }).toEqual({ status: 0, held: expect.arrayContaining(RULES) });
});

test.each([
  ['never answers', () => true, /No answer came in 2 s/],
  ['is forbidden', (response) => response.end(errorOf('Forbidden')), /Forbidden/],
])('a rule that %s is not exercised, and the other is held', async (_, respond, message) => {
  const intercept = (query, response) => query.includes('minPrice: 33') && respond(response);
  const { status, held, findings } = await verify({ intercept }, SMALL, ['--json', '--timeout', '2']);
  expect({ status, held }).toEqual({ status: 0, held: expect.arrayContaining(['where.name']) });
  const finding = findings.find(({ key }) => key === 'where.minPrice');
  expect(finding).toMatchObject({ verdict: 'not exercised', message: expect.stringMatching(message) });
});

test('a server that breaks down for good refutes nothing', async () => {
  let count = 0;
  const intercept = (_, response) => ++count > 14 && response.end(errorOf('Internal error'));
  const { refuted, open } = await verify({ intercept }, SMALL);
  expect({ refuted, open }).toEqual({ refuted: [], open: expect.arrayContaining(RULES) });
});

test('a column that fails costs only its own rule', async () => {
  const price = () => Promise.reject(new Error('No price.'));
  const { refuted, open, held } = await verify({ rows: products().map((row) => ({ ...row, price })) }, SMALL);
  expect([refuted, open, held]).toEqual([
    [],
    ['uniqueKey', 'where.minPrice'],
    expect.arrayContaining(['where.name']),
  ]);
});

test('rows that are removed on the way refute nothing', async () => {
  const rows = products();
  const intercept = (query) => void (query.includes('where') && rows.length > 100 && rows.splice(0, 30));
  expect(await verify({ rows, intercept }, SMALL)).toMatchObject({ status: 0, refuted: [] });
});

test('a list whose rows cannot be read is a failure', async () => {
  const intercept = (query, response) => isAboutRows(query) && response.end(errorOf('Unauthorized'));
  const { status, stderr, held, refuted } = await verify({ intercept }, SMALL);
  expect({ status, held, refuted }).toEqual({ status: 1, held: [], refuted: [] });
  expect(stderr).toContain('products: The rows cannot be read. The server said: Unauthorized');
});

test.each([
  [{ shop: { name: 'Tern' } }, { status: 0, held: expect.arrayContaining(RULES) }],
  [
    { shop: { name: 'Skua' } },
    { status: 1, held: [], stderr: expect.stringMatching(/cannot be read.*null/) },
  ],
  [undefined, { status: 1, stdout: '', stderr: expect.stringContaining('parentArgs') }],
])('a nested list with the parentArgs %j', async (parentArgs, result) => {
  expect(await verify({ path: 'shop.products' }, { filters: SMALL.filters, parentArgs })).toMatchObject(
    result,
  );
});

test.each([[[]], [['--schema', 'schema.graphql']]])('it follows no redirect, with %j', async (flags) => {
  const urls = new Set();
  const intercept = (_, response, request) =>
    urls.add(request.url) && response.writeHead(307, { location: '/other' }).end();
  const { status, stderr } = await verify({ intercept }, SMALL, flags);
  expect({ status, urls: [...urls] }).toEqual({ status: 1, urls: ['/graphql'] });
  expect(stderr).toContain('HTTP 307');
});

test.each([[[]], [['--json']]])(
  "it prints no header's value that the server repeats, with %j",
  async (flags) => {
    const token = 'Sesame"opens-9431';
    const { stdout, stderr } = await verify(
      {
        rows: products().map((row, index) => ({
          ...row,
          name: index % 2 ? row.name : `${row.name} ${token}`,
        })),
        tests: { name: () => true },
        intercept: (query, response, { headers }) =>
          query.includes('minPrice:') && response.end(errorOf(`Bad input from ${headers.authorization}`)),
      },
      SMALL,
      [...flags, '--header', `Authorization: Bearer ${token}`],
    );
    expect(stdout).toContain('Bad input from ***');
    expect(stdout).toContain('Anchor ***');
    expect(stdout + stderr).not.toMatch(/esam|9431/i);
  },
);

test.each([
  [{ filters: { nome: { op: 'eq' } } }, /lists.json: products: filters.nome: "nome" is not an argument/],
  [{ args: { limt: 1 } }, /lists.json: products: args.limt/],
])('a fault in the declaration %j is told before any row is asked for', async (entry, message) => {
  const { status, stdout, stderr, queries } = await verify({}, entry);
  expect({ status, stdout, stderr }).toEqual(refused(message));
  expect(queries.filter(isAboutRows)).toEqual([]);
});

test.each([
  ['verify', /Give one URL/],
  ['verify schema.graphql', /The URL is not valid/],
])('%s is bad usage', async (args, cause) => {
  expect(await plainql(args)).toEqual(misused(cause));
});
