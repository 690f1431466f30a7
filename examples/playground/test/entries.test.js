import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSchema, graphql } from 'graphql';
import { entries } from '../vite.config.js';
import { PLAYGROUND, testPage } from './browser.js';

// The files of lib/ load as they are, with no bundler to hide an import of Node's modules. The page's own script
// makes the calls, because what Playwright evaluates is exempt from the Content-Security-Policy.

const imports = {
  ...Object.fromEntries(entries),
  graphql: '/examples/playground/node_modules/graphql/index.mjs',
};

const PAGE = `<!doctype html>
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'nonce-map'">
  <link rel="icon" href="/examples/playground/src/icon.svg">
  <script type="importmap" nonce="map">${JSON.stringify({ imports })}</script>
  <script type="module" src="/examples/playground/test/callEntries.js"></script>`;

const EXPECTED = {
  './lib/index.mjs': { query: 'query ($id: ID!) { boat (id: $id) { name } }', variables: { id: 7 } },
  './lib/compose.mjs': { query: 'query Fleet { boats { name } }', idLength: 64 },
  './lib/filter.mjs': { where: { seen: { _gte: '2026-03-03T23:00:00.000Z' } } },
  './lib/form.mjs': { crew: 3, afloat: false },
  './lib/graphql.mjs': {
    query: 'query ($boats_first: Int) { boats (first: $boats_first) { name } }',
    variables: { boats_first: 2 },
  },
  './lib/model.mjs': { name: true, port: { code: true } },
  './lib/client.mjs': { hello: 'Hello, Tern' },
  './lib/jsonToGraphQLQuery.mjs': 'query { boats }',
  './lib/types/EnumType.mjs': 'boats (rig: KETCH)',
  './lib/types/VariableType.mjs': 'boats (rig: $rig)',
};

async function answer(route) {
  const result = await graphql({
    schema: buildSchema('type Query { hello(name: String): String }'),
    source: route.request().postDataJSON().query,
    rootValue: { hello: ({ name }) => `Hello, ${name}` },
  });
  await route.fulfill({ json: result });
}

testPage('every entry loads and works in a page that forbids eval', { path: PLAYGROUND }, async (page) => {
  await page.route('/entries.html', (route) => route.fulfill({ contentType: 'text/html', body: PAGE }));
  await page.route('/graphql', answer);
  await page.goto('/entries.html');
  assert.deepEqual(
    JSON.parse(await page.locator('output').textContent()),
    Object.fromEntries(entries.map(([specifier, file]) => [specifier, EXPECTED[file]])),
  );
});

test('the built playground holds one copy of graphql', () => {
  const assets = new URL('../dist/assets/', import.meta.url);
  const scripts = readdirSync(assets).filter((file) => file.endsWith('.js'));
  const code = scripts.map((file) => readFileSync(new URL(file, assets), 'utf8')).join();
  // Its Source class has this message.
  assert.equal(code.match(/line in locationOffset is 1-indexed/g).length, 1);
});
