import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { chromium } from 'playwright-core';
import { findChromium } from '../../playground/test/findChromium.js';
import { bundle, serve } from '../serve.js';
import * as guide from './guide.js';

// SQL is the judge of what each page shows and saves. The user is in New York, where the clocks change among the rows.

const ORDERS = 'orders o left join customers c on c.id = o.customer_id';
const DAY = "(placed_at at time zone 'America/New_York')::date";

let site, browser, context, page;

before(async () => {
  const executablePath = findChromium();
  assert(executablePath, 'Chromium is not on PATH. Install it, or set CHROMIUM to its executable.');
  site = await serve(0);
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  context = await browser.newContext({ baseURL: site.url, timezoneId: 'America/New_York', locale: 'en-US' });
  context.setDefaultTimeout(120_000);
  page = await context.newPage();
});

after(async () => {
  await browser?.close();
  site?.stop();
});

const idsWhere = async (where, order = 'o.id') =>
  (await site.sql(`select o.id from ${ORDERS} where ${where} order by ${order}`)).map(({ id }) => id);
const rowOf = async (id) =>
  (await site.sql(`select to_jsonb(o) as row from orders o where id = ${id}`))[0]?.row;
const newestId = async () => (await idsWhere('true')).at(-1);

const settled = (tab = page) => tab.waitForSelector('body[aria-busy=false]');
const open = (path, tab = page) => tab.goto(path).then(() => settled(tab));
const alerts = (selector = '') => page.locator(`${selector} [role=alert]`).allTextContents();

async function follow(selector, tab = page) {
  await Promise.all([tab.waitForEvent('load'), tab.click(selector)]);
  await settled(tab);
}

async function enter(values, tab = page) {
  for (const [name, value] of Object.entries(values)) {
    const input = tab.locator(`form [name="${name}"]`);
    if (typeof value === 'boolean') await input.setChecked(value);
    else await (Array.isArray(value) ? input.selectOption(value) : input.fill(value));
  }
}

describe('the search form', () => {
  const cases = [
    [{}, 'true'],
    [{ quantity: '0' }, 'quantity = 0'],
    [{ q: 'ANCHOR oban' }, "title ilike '%anchor%' and c.name ilike '%oban%'"],
    [{ q: '50%' }, "title like '%50\\%%'"],
    [
      { 'customer.name_startsWith': 'Sails, R', status: ['PAID'] },
      "c.name like 'Sails, R%' and status = 'PAID'",
    ],
    [{ gift: true, price_gte: ' 12.50' }, 'gift and price >= 12.5'],
    [
      { tags: ['rush', 'fragile'], sort: ['title,-quantity'] },
      "tags && '{rush,fragile}'",
      'title, quantity desc, o.id',
    ],
    [
      { placedAt_gte: '2026-03-04', placedAt_lte: '2026-03-08', sort: ['-placedAt'] },
      `${DAY} between '2026-03-04' and '2026-03-08'`,
      'placed_at desc',
    ],
  ];
  for (const [values, where, order] of cases)
    test(`finds, pages and exports ${JSON.stringify(values)}`, async () => {
      const expected = await idsWhere(where, order);
      assert(expected.length > 0);
      await open('./?utm_source=mail&page=');
      await enter(values);
      await follow('form button');

      const shown = [];
      for (;;) {
        shown.push(...(await page.locator('tbody a').allTextContents()).map(Number));
        if (!(await page.locator('[rel=next][href]').count())) break;
        await follow('[rel=next]');
      }
      assert.deepEqual(await alerts(), []);
      assert.deepEqual(shown, expected);
      assert.equal(
        await page.textContent('output'),
        `${expected.length} found, page ${Math.ceil(expected.length / 10)}`,
      );

      const [download] = await Promise.all([page.waitForEvent('download'), page.click('#export')]);
      const exported = JSON.parse(readFileSync(await download.path(), 'utf8'));
      assert.deepEqual(
        exported.map(({ id }) => id),
        expected,
      );
    });

  test('shows an error beside its input', async () => {
    await open('./?price_gte=cheap');
    assert.match((await alerts('label:has([name=price_gte])')).join(), /^price_gte: "cheap" is not valid/);
  });
});

describe('the edit form', () => {
  test('sends nothing if nothing was touched', async () => {
    // Between them these have nulls, microseconds, a line break and empty lists.
    for (const id of [1, 2, 3, 4, 8]) {
      const versionOf = () => site.sql(`select xmin::text from orders where id = ${id}`);
      const version = await versionOf();
      await open(`edit.html?id=${id}`);
      await follow('form button');
      assert.deepEqual(await versionOf(), version);
    }
  });

  test("keeps two people's edits of different fields", async () => {
    const [row, other] = [await rowOf(16), await context.newPage()];
    await Promise.all([open('edit.html?id=16'), open('edit.html?id=16', other)]);
    await enter({ quantity: '3', gift: false, tags: [], price: '' });
    await enter(
      { status: ['VOID'], placedAt: '2026-07-04T22:30', note: 'One\nTwo', customerId: ['2'] },
      other,
    );
    await follow('form button');
    await follow('form button', other);
    await other.close();
    const first = { quantity: 3, gift: false, tags: [], price: null };
    const second = {
      status: 'VOID',
      placed_at: '2026-07-05T02:30:00+00:00',
      note: 'One\nTwo',
      customer_id: 2,
    };
    assert.deepEqual(await rowOf(16), { ...row, ...first, ...second });
  });

  test('asks for a missing value, and then creates a row', async () => {
    await open('edit.html');
    await enter({ title: 'Oar "2"', price: '0.10', gift: true, tags: ['rush', 'fragile'] });
    await page.click('form button');
    await page.waitForSelector('label:has([name=quantity]) [role=alert]');
    await enter({ quantity: '0' });
    await follow('form button');
    const blanks = { note: '', status: null, placed_at: null, customer_id: null };
    const entered = { title: 'Oar "2"', quantity: 0, price: 0.1, gift: true, tags: ['rush', 'fragile'] };
    assert.deepEqual(await rowOf(await newestId()), { id: 61, ...entered, ...blanks });
  });
});

describe('the guide', () => {
  before(async () => {
    for (const name of ['countFacet', 'dataProvider'])
      writeFileSync(new URL(`../src/${name}.recipe.js`, import.meta.url), guide[name]);
    await open('edit.html');
    await page.addScriptTag({ type: 'module', content: bundle('test/admin.js') });
    await page.waitForFunction(() => window.mount);
  });

  const mount = (...args) => page.evaluate((args) => window.mount(...args), args);
  const until = (isReached) => page.waitForFunction(isReached, undefined, { polling: 20 });

  /** The rows of a list's controller, once it has fetched them. */
  async function listed(isReached = () => window.controller?.isFetching === false) {
    await until(isReached);
    return page.evaluate(() => {
      const { data, total, error } = window.controller;
      return error ? error.message : { ids: data.map(({ id }) => id), total };
    });
  }

  /** Calls a mutation of the controller, and waits for the server. */
  const save = (data) =>
    page.evaluate(
      (data) =>
        new Promise((onSuccess, onError) => {
          window.controller.save({ ...window.controller.record, ...data }, { onSuccess, onError });
        }),
      data,
    );

  test('quotes the example as it is', () => {
    const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
    const source = squeeze(
      ['index.html', 'shop.js', 'search.js', 'edit.js', 'page.js']
        .map((name) => guide.read(`src/${name}`))
        .join(''),
    );
    const lines = guide.excerpts.flatMap((code) => code.trim().split('\n'));
    assert(lines.length > 10);
    assert.deepEqual(
      lines.filter((line) => !source.includes(squeeze(line))),
      [],
    );
  });

  test("counts a facet's values under the other conditions", async () => {
    for (const [text, where] of [
      ['', 'true'],
      ['status=PAID&q=oban&quantity_gte=1&page=2', "c.name ilike '%oban%' and quantity >= 1"],
    ]) {
      const expected = {};
      for (const status of ['OPEN', 'PAID', 'VOID'])
        expected[status] = (await idsWhere(`${where} and status = '${status}'`)).length;
      assert.deepEqual(
        await page.evaluate((text) => window.countFacet(new URLSearchParams(text), 'status'), text),
        expected,
      );
    }
  });

  test('has a data provider of at most 40 lines', () => {
    assert(guide.dataProvider.trimEnd().split('\n').length <= 40);
  });

  test("serves ra-core's list, with nested filters, a sort and pages", async () => {
    const filter = {
      status: ['OPEN', 'PAID'],
      customer: { name_contains: 'an' },
      gift: false,
      price_lte: null,
    };
    const sort = { field: 'quantity', order: 'DESC' };
    await mount('useListController', {
      resource: 'orders',
      filterDefaultValues: filter,
      sort,
      perPage: 4,
      disableSyncWithLocation: true,
    });
    const ids = await idsWhere(
      "status in ('OPEN', 'PAID') and c.name like '%an%' and not gift",
      'quantity desc, o.id',
    );
    assert.deepEqual(await listed(), { ids: ids.slice(0, 4), total: ids.length });
    await page.evaluate(() => window.controller.setPage(2));
    const second = await listed(() => window.controller.page === 2 && !window.controller.isFetching);
    assert.deepEqual(second, { ids: ids.slice(4, 8), total: ids.length });
  });

  test('serves its references', async () => {
    const many = {
      reference: 'orders',
      target: 'customerId',
      source: 'id',
      record: { id: 2 },
      perPage: 50,
      sort: { field: 'id', order: 'ASC' },
    };
    await mount('useReferenceManyFieldController', { resource: 'customers', ...many });
    assert.deepEqual((await listed()).ids, await idsWhere('customer_id = 2'));
    await mount('useReference', { reference: 'customers', id: 3 });
    await until(() => window.controller?.referenceRecord);
    assert.equal(await page.evaluate(() => window.controller.referenceRecord.name), 'Sails, Ropes & Co');
  });

  test('serves its edit, beside an edit of another field', async () => {
    await mount('useEditController', {
      resource: 'orders',
      id: '7',
      mutationMode: 'pessimistic',
      redirect: false,
    });
    await until(() => window.controller?.record);
    await site.sql("update orders set title = 'Theirs' where id = 7");
    const row = await rowOf(7);
    await save({ quantity: '9', status: null, tags: ['rush'] });
    assert.deepEqual(await rowOf(7), { ...row, quantity: 9, status: null, tags: ['rush'] });
  });

  test('serves its create, and its bulk update and delete', async () => {
    await mount('useCreateController', { resource: 'orders', redirect: false });
    await until(() => window.controller);
    const { id } = await save({ title: 'Buoy', quantity: 2, status: 'OPEN', placedAt: '2026-01-02T09:00' });
    assert.deepEqual(
      await idsWhere("title = 'Buoy' and status = 'OPEN' and placed_at = '2026-01-02T14:00Z'"),
      [id],
    );

    async function act(hook, params) {
      await mount(hook);
      await until(() => window.controller);
      await page.evaluate(
        (params) => window.controller[0]('orders', params, { returnPromise: true }),
        params,
      );
    }
    await act('useUpdateMany', { ids: [5, 6, id], data: { note: 'Bulk' } });
    assert.deepEqual(await idsWhere("note = 'Bulk'"), [5, 6, id]);
    await act('useDelete', { id });
    await act('useDeleteMany', { ids: [5, 6] });
    assert.deepEqual(await idsWhere("note = 'Bulk'"), []);
  });
});
