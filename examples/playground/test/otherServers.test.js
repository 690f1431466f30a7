import assert from 'node:assert/strict';
import { buildSchema, NoSchemaIntrospectionCustomRule, parse, validate } from 'graphql';
import { testPage } from './browser.js';
import { answerBy, serve } from './localServers.js';
import {
  addColumn,
  button,
  choose,
  connect,
  faultIn,
  path,
  region,
  select,
  setRule,
  shown,
  textbox,
} from './ownServer.js';
import { MARKUP } from './shop.js';

const SECRET = 'k7Qz-9fXw2LmPv4Rt8Ys';

const COMPARISON = 'input Int_comparison_exp { _eq: Int, _gt: Int, _is_null: Boolean }';
const BOATS = `${COMPARISON}
  input boats_bool_exp { id: Int_comparison_exp }
  type boats { id: Int!, log: Json }
  scalar Json
  type Query { boats(where: boats_bool_exp, limit: Int, offset: Int): [boats!]! }`;
const boats = answerBy(BOATS, { boats: [{ id: 7, log: { text: 'x'.repeat(5000) } }] });
const isIntrospection = ({ body }) => body.query.includes('__schema');

const refuse = (status, message) => () => ({ status, body: { errors: [{ message }] } });
const withoutIntrospection = ({ body }) => ({
  status: 400,
  body: { errors: validate(buildSchema(BOATS), parse(body.query), [NoSchemaIntrospectionCustomRule]) },
});

const FAILURES = [
  [
    'a server without CORS',
    boats,
    'Blocked by CORS',
    /Allow-Origin: http:\/\/127\.0\.0\.1:\d+"/,
    { allowedOrigin: '' },
  ],
  [
    'a header that CORS does not allow',
    boats,
    'Blocked by CORS',
    /Allow-Headers/,
    { allowedHeaders: 'content-type' },
  ],
  [
    'switched-off introspection',
    withoutIntrospection,
    'Introspection is off',
    /said: GraphQL introspection has been disabled/,
  ],
  [
    'a hidden __schema',
    refuse(200, 'Unknown field "__schema" on type Query'),
    'Introspection is off',
    /plainql lists/,
  ],
  [
    'a null __schema',
    () => ({ body: { data: { __schema: null } } }),
    'Introspection is off',
    /plainql lists/,
  ],
  ['a refused header', refuse(401, 'Expired'), 'Not allowed', /HTTP 401.*said: Expired/s],
  ['a web page', () => ({ body: MARKUP }), 'No GraphQL answer', /not JSON.*Check the URL/],
  ['a redirect', () => ({ status: 307, headers: { location: '/other' } }), 'Redirected', /final URL/],
  ['a broken schema', () => ({ body: { data: { __schema: { types: [{}] } } } }), 'Unreadable answer', /./],
  ['markup in an error', refuse(200, MARKUP), 'The server gave an error', /<img src=x/],
];

for (const [name, answer, heading, advice, cors] of FAILURES) {
  testPage(`${name} is explained`, { path }, async (page, allow) => {
    const { url, requests } = await serve(answer, cors);
    allow(url);
    await connect(page, url, SECRET);
    const text = await faultIn(page, 'Server', '');
    assert(text.startsWith(heading), text);
    assert.match(text, advice);
    assert.equal(requests.length, cors ? 0 : 1);
    assert.equal(await page.locator('main img').count(), 0);
  });
}

testPage('a bad URL or header is refused before anything is sent', { path }, async (page) => {
  const { url, requests } = await serve(boats);
  for (const [address, value, message] of [
    ['/graphql', '', 'Give the whole address'],
    [url, `${SECRET}€`, 'Not a header'],
    [url.replace('http://127.0.0.1', 'localhost'), '', 'Give the whole address'],
    [url.replace('//', `//user:${SECRET}@`), '', 'Take the user and the password out'],
  ]) {
    await connect(page, address, value);
    assert(!(await faultIn(page, 'Server', message)).includes(SECRET));
  }
  assert.equal(requests.length, 0);
});

testPage('an error does not show the header that it quotes', { path }, async (page, allow) => {
  const quoting = ({ headers: { authorization } }) =>
    refuse(200, `Got ${authorization}, which starts ${authorization.slice(7, 17)}...`)();
  const atOnce = await serve(quoting);
  const later = await serve((request) => (isIntrospection(request) ? boats(request) : quoting(request)));
  allow(atOnce.url);
  allow(later.url);
  const expected = /Got Bearer \[hidden\], which starts \[hidden\]\.\.\.$/;
  await connect(page, atOnce.url, `Bearer ${SECRET}`);
  assert.match(await faultIn(page, 'Server', 'Got'), expected);
  await connect(page, later.url, 'Bearer abc');
  await choose(page, 'List', 'boats');
  assert.match(await faultIn(page, 'Rows', 'Got'), expected);
});

testPage('a short header value does not garble an error', { path }, async (page, allow) => {
  const message = 'Line 1: the administrator of app 1001 has no role admin.';
  const { url } = await serve(refuse(401, message));
  allow(url);
  for (const [value, said] of [
    ['1', message],
    ['admin', message.replace(/admin\.$/, '[hidden].')],
    ['100', message],
  ]) {
    await connect(page, url, value);
    assert((await faultIn(page, 'Server', 'Not allowed')).endsWith(`said: ${said}`), value);
  }
});

testPage('a page that failed can be tried again', { path }, async (page, allow) => {
  const answers = [boats, () => ({ status: 503 }), boats];
  const { url, requests } = await serve((request) => answers.shift()(request));
  allow(url);
  await connect(page, url);
  await choose(page, 'List', 'boats');
  assert.match(await faultIn(page, 'Rows', 'No GraphQL answer'), /HTTP 503/);
  await button(page, 'Reload').click();
  assert.deepEqual((await shown(page)).rows, [['7', `{"text":"${'x'.repeat(191)}…`]]);
  assert(requests.every(({ headers }) => !('authorization' in headers)));
});

testPage('connecting to another server aborts the request to a slow one', { path }, async (page, allow) => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const slow = await serve((request) => new Promise(() => arrive(request)));
  const quick = await serve(boats);
  allow(slow.url);
  allow(quick.url);
  await connect(page, slow.url);
  const { closed } = await arrived;
  await textbox(page, 'Header name').fill('x-key');
  await connect(page, quick.url, SECRET);
  await closed;
  await region(page, 'Server').getByText(`Connected to ${quick.url}`).waitFor();
  assert.equal(quick.requests[0].headers['x-key'], SECRET);
});

testPage('a list with 388,860 paths makes a small page', { path }, async (page, allow) => {
  // Each of 80 tables has 60 columns and a relation to every table.
  const each = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
  const members = (column, suffix) =>
    `${each(60, (n) => `c${n}: ${column}`)} ${each(80, (n) => `to${n}: t${n}${suffix}`)}`;
  const logic = (filter) => `_and: [${filter}!], _or: [${filter}!], _not: ${filter}`;
  const sdl = `${COMPARISON}
    ${each(80, (n) => `type t${n} { ${members('Int', '')} }`)}
    ${each(80, (n) => `input t${n}_bool_exp { ${logic(`t${n}_bool_exp`)} ${members('Int_comparison_exp', '_bool_exp')} }`)}
    type Query { ${each(80, (n) => `t${n}(where: t${n}_bool_exp, limit: Int, offset: Int): [t${n}!]!`)} }`;
  const { url, requests } = await serve(answerBy(sdl, { t5: [{ c0: 1, to79: { to3: { c59: 42 } } }] }));
  allow(url);
  await connect(page, url);
  await choose(page, 'List', 't5');
  await addColumn(page, 'to79.to3.c59');
  await setRule(page, 'to79.to3.c59', '=', '42');
  assert.deepEqual((await shown(page)).rows, [['1', '–', '–', '–', '–', '–', '42']]);
  assert.match(requests.at(-1).body.query, /where: {to79: {to3: {c59: {_eq: 42}}}}/);
  assert.equal(await select(page, 'Field').locator('option').count(), 25);
  assert((await page.locator('*').count()) < 2000);
});
