// Vendure's admin API on sql.js. The rows' columns are custom fields of its products.
const { randomUUID } = require('node:crypto');
const { serve } = require('../harness.cjs');

// By default it reports to its makers.
process.env.VENDURE_DISABLE_TELEMETRY = 'true';

const vendure = require('@vendure/core');

const CUSTOM_FIELDS = [
  { name: 'num', type: 'int', nullable: false, defaultValue: 0 },
  { name: 'note', type: 'string' },
  { name: 'price', type: 'float' },
  { name: 'stock', type: 'int', nullable: false, defaultValue: 0 },
  { name: 'listedAt', type: 'datetime' },
];

serve(async ({ products }) => {
  const credentials = { identifier: 'tests', password: randomUUID() };
  const app = await vendure.bootstrap({
    // By default it listens on every interface.
    apiOptions: { hostname: '127.0.0.1', port: 0 },
    authOptions: { tokenMethod: 'bearer', superadminCredentials: credentials },
    dbConnectionOptions: { type: 'sqljs', synchronize: true, database: new Uint8Array() },
    paymentOptions: { paymentMethodHandlers: [] },
    customFields: { Product: CUSTOM_FIELDS },
    logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  });
  const server = app.getHttpServer();
  server.keepAliveTimeout = 0;

  const context = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
  for (const { name, active, num, note, price, stock, listedAt } of products)
    await app.get(vendure.ProductService).create(context, {
      enabled: active,
      translations: [{ languageCode: 'en', name, slug: `product-${num}`, description: '' }],
      customFields: { num, note, price, stock, listedAt: new Date(listedAt) },
    });

  const url = `http://127.0.0.1:${server.address().port}/admin-api`;
  return { url, headers: { authorization: `Bearer ${await logIn(url, credentials)}` } };
});

async function logIn(url, { identifier, password }) {
  const query = `mutation { login(username: "${identifier}", password: "${password}") { __typename } }`;
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  return response.headers.get('vendure-auth-token');
}
