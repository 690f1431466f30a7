import assert from 'node:assert/strict';
import { after } from 'node:test';
import { parse, print } from 'graphql';
import { arrowTo, hasFocus, tabTo, testScenes } from './access.js';
import { testPage } from './browser.js';
import { serve, startPostGraphile } from './localServers.js';
import { addColumn, button, checkbox, choose, connect, faultIn, path } from './ownServer.js';
import { region, select, setRule, shown, textbox } from './ownServer.js';
import { customers, items, MARKUP, orders } from './shop.js';

const postgraphile = await startPostGraphile({ customers, orders, items });
after(() => postgraphile.stop());

const SECRET = 'k7Qz-9fXw2LmPv4Rt8Ys';
const numbersOf = (rows) => rows.map(({ num }) => String(num));

async function openOrders(page, allow, answer = postgraphile.answer) {
  const server = await serve(answer);
  allow(server.url);
  await connect(page, server.url, `Bearer ${SECRET}`);
  await choose(page, 'List', 'allOrders');
  await shown(page);
  return server;
}

testPage('nothing is sent before it is asked for, and then only queries', { path }, async (page, allow) => {
  const { url, requests } = await serve(postgraphile.answer);
  await page.clock.install();
  await page.getByRole('radio', { name: 'Your server' }).check();
  await textbox(page, 'URL').fill(url);
  await textbox(page, 'Header value').fill(SECRET);
  await page.clock.runFor(10_000);
  assert.equal(requests.length, 0);

  allow(url);
  await button(page, 'Connect').click();
  await select(page, 'List').waitFor();
  await page.clock.runFor(10_000);
  const names = await select(page, 'List').locator('option').allInnerTexts();
  const rootLists = ['allCustomers', 'allItems', 'allOrders', 'allPayments'];
  assert.deepEqual(names.slice(0, 5), ['Pick a list', ...rootLists]);
  for (const name of rootLists) {
    await choose(page, 'List', name);
    await shown(page);
    const text = await region(page, 'Query').locator('pre').innerText();
    assert.equal(print(parse(text)), print(parse(requests.at(-1).body.query)));
  }
  const roots = requests.map(({ body }) => {
    const [{ operation, selectionSet }] = parse(body.query).definitions;
    return `${operation} ${selectionSet.selections[0].name.value}`;
  });
  assert.deepEqual(
    roots,
    ['__schema', ...rootLists].map((name) => `query ${name}`),
  );
});

testPage('pages go forwards and back, in the chosen order', { path }, async (page, allow) => {
  await openOrders(page, allow);
  await choose(page, 'Sort by', 'quantity');
  await choose(page, 'Direction', 'descending');
  const sorted = numbersOf(orders.toSorted((a, b) => b.quantity - a.quantity));
  async function expectPage(from, to, total = ' of 23') {
    const { note, firsts } = await shown(page);
    assert.deepEqual({ note, firsts }, { note: `${from}–${to}${total}`, firsts: sorted.slice(from - 1, to) });
    assert.equal(await button(page, 'Previous').isDisabled(), from === 1);
    assert.equal(await button(page, 'Next').isDisabled(), to === 23);
  }
  await expectPage(1, 10);
  for (const [name, from, to] of [
    ['Next', 11, 20],
    ['Next', 21, 23],
    ['Previous', 11, 20],
  ]) {
    await button(page, name).click();
    await expectPage(from, to);
  }
  await checkbox(page, 'Count the rows').uncheck();
  await expectPage(11, 20, '');
  await choose(page, 'Page size', '5');
  await expectPage(1, 5, '');
  await button(page, 'Next').click();
  await setRule(page, 'num', '>', '0');
  await expectPage(1, 5, '');
  await choose(page, 'Page size', 'largest');
  await expectPage(1, 23, '');
});

testPage(
  'a rule on each type of column selects its rows',
  { path, timezoneId: 'America/New_York' },
  async (page, allow) => {
    await openOrders(page, allow);
    await choose(page, 'Page size', '25');
    await addColumn(page, 'customer.name');
    await addColumn(page, 'items.sku');
    async function expectRows(passes) {
      const expected = numbersOf(orders.filter(passes));
      const { note, firsts } = await shown(page);
      assert.deepEqual(
        { note, firsts },
        { note: `1–${expected.length} of ${expected.length}`, firsts: expected },
      );
    }
    for (const [field, operator, value, passes] of [
      ['title', 'beginsWith', 'Bilge', ({ title }) => title === 'Bilge pump'],
      ['note', 'contains', '%', ({ note }) => note],
      ['note', 'null', undefined, ({ note }) => !note],
      ['total', '>=', '74.5', ({ total }) => total >= 74.5],
      ['quantity', 'in', '1, 5', ({ quantity }) => quantity === 1 || quantity === 5],
      ['dueOn', '<', '2026-04-12', ({ dueOn }) => dueOn < '2026-04-12'],
      ['placedAt', '=', '2026-03-10', ({ placedAt }) => placedAt.startsWith('2026-03-11')],
      ['tags', 'contains', 'deck', ({ tags }) => tags.length],
      ['tags', 'notIn', 'mast, spare', ({ tags }) => !tags.length],
      ['token', '=', orders[4].token, ({ num }) => num === 5],
      ['customer.name', 'contains', 'Cork', ({ customer }) => customer === 2],
      ['items.sku', '=', 'ROPE', ({ num }) => num === 1 || num === 7],
    ]) {
      await setRule(page, field, operator, value);
      await expectRows(passes);
    }
    await setRule(page, 'paid', '=');
    await choose(page, 'Value', 'true');
    await expectRows(({ paid }) => paid);
    await setRule(page, 'status', '=');
    await choose(page, 'Value', 'VOID');
    await expectRows(({ status }) => status === 'VOID');
    await select(page, 'Operator').selectOption('in');
    await checkbox(page, 'PAID').check();
    await expectRows(({ status }) => status !== 'OPEN');

    await setRule(page, 'title', '=', 'Mast');
    assert.equal((await shown(page)).note, 'No rows');
    await setRule(page, 'total', '=', '1,5');
    assert.match(await faultIn(page, 'Filter', 'INVALID_VALUE'), /"1,5"/);
    assert.deepEqual((await shown(page)).rows, []);
  },
);

testPage('a range keeps the spaces that are typed into it', { path }, async (page, allow) => {
  await openOrders(page, allow);
  await setRule(page, 'title', 'between');
  await textbox(page, 'From').pressSequentially('Bilge pump');
  await textbox(page, 'To').pressSequentially('Bilge pump, hand');
  assert.deepEqual((await shown(page)).firsts, ['2', '10', '18']);
  assert.equal(await textbox(page, 'From').inputValue(), 'Bilge pump');
  assert.equal(await textbox(page, 'To').inputValue(), 'Bilge pump, hand');
});

testPage(
  'an added column comes into view, and its times are in the zone of the rules',
  { path, timezoneId: 'America/New_York', viewport: { width: 900, height: 800 } },
  async (page, allow) => {
    await openOrders(page, allow);
    await addColumn(page, 'placedAt');
    await setRule(page, 'placedAt', '=', '');
    for (const typed of ['2026-03-10', ' 22:00:00']) {
      await textbox(page, 'Value').pressSequentially(typed);
      const { note, rows } = await shown(page);
      assert.deepEqual(
        [note, ...new Set(rows.map((row) => row.at(-1)))],
        ['1–8 of 8', '2026-03-10 22:00:00'],
      );
    }
    assert.match(await region(page, 'Filter').innerText(), /Days and times are in America\/New_York/);
    const { x, width } = await page
      .getByRole('columnheader', { name: 'placedAt (America/New_York)' })
      .boundingBox();
    assert(x > 450 && x + width < 900, `The column is at ${x}.`);
  },
);

testPage('connecting again keeps the list, its columns and its filter', { path }, async (page, allow) => {
  const { url, requests } = await openOrders(page, allow, (request) =>
    request.headers.authorization === 'wrong' ? { status: 401 } : postgraphile.answer(request),
  );
  await addColumn(page, 'customer.name');
  await setRule(page, 'customer.name', 'contains');
  await textbox(page, 'Value').pressSequentially('Cork C');
  await choose(page, 'Sort by', 'total');
  const before = await shown(page);
  await choose(page, 'List', 'allItems');
  await choose(page, 'List', 'allOrders');
  await connect(page, url, 'wrong');
  await faultIn(page, 'Server', 'Not allowed');
  await connect(page, url, 'renewed');
  assert.deepEqual(await shown(page), before);
  assert.equal(await textbox(page, 'Value').inputValue(), 'Cork C');
  assert.equal(requests.at(-1).headers.authorization, 'renewed');

  await button(page, 'Forget').click();
  await connect(page, url);
  await select(page, 'List').waitFor();
  assert.equal(await region(page, 'Rows').count(), 0);
});

testPage('a nested list of a family takes its parent’s arguments', { path }, async (page, allow) => {
  await openOrders(page, allow);
  await choose(page, 'List', 'customerByNum.orders');
  await textbox(page, 'customerByNum.num').pressSequentially('2');
  await setRule(page, 'total', '>', '50');
  const expected = orders.filter(({ customer, total }) => customer === 2 && total > 50);
  assert.deepEqual((await shown(page)).firsts, numbersOf(expected));
});

testPage('choosing a field or an operator is never an error', { path }, async (page, allow) => {
  await openOrders(page, allow);
  await button(page, '+ Rule').click();
  const valuesOf = (name) =>
    select(page, name).evaluate(({ options }) => [...options].map(({ value }) => value));
  const fields = await valuesOf('Field');
  assert(fields.includes('token') && fields.includes('placedAt'), fields.join());
  for (const field of fields) {
    await select(page, 'Field').selectOption(field);
    for (const operator of await valuesOf('Operator')) {
      await select(page, 'Operator').selectOption(operator);
      const faults = await page.locator('.fault').allInnerTexts();
      assert.deepEqual({ field, operator, faults }, { field, operator, faults: [] });
    }
  }
});

testPage('relations, arrays, JSON and markup are shown as text', { path }, async (page, allow) => {
  await openOrders(page, allow);
  for (const name of ['num', 'note', 'total', 'quantity', 'paid']) await checkbox(page, name).uncheck();
  for (const name of ['tags', 'details', 'customer.name', 'items.sku', 'items.order.num'])
    await addColumn(page, name);
  await choose(page, 'Page size', '25');
  const { rows } = await shown(page);
  assert.deepEqual(rows[0], ['Anchor', '', '{"gift":true}', 'Brest Marine', 'ROPE, CHAIN', '1, 1']);
  assert.deepEqual(rows[5], ['Fender', 'deck, spare', '{"gift":false}', '–', '', '']);
  assert.equal(rows[22][0], MARKUP);
  assert.equal(await page.locator('main img').count(), 0);
});

testPage('the header goes to the server, and nowhere else', { path }, async (page, allow) => {
  // Cookies pay no heed to ports, so this one would fit the server.
  await page.context().addCookies([{ name: 'session', value: '1', domain: '127.0.0.1', path: '/' }]);
  const address = page.url();
  const { requests } = await openOrders(page, allow);
  assert.deepEqual(
    requests.map(({ headers }) => [headers.authorization, headers.cookie, headers.referer]),
    Array(2).fill([`Bearer ${SECRET}`, undefined, undefined]),
  );
  assert.equal(page.url(), address);
  assert(!(await page.content()).includes(SECRET));
  const stored = await page.evaluate(async () => [
    localStorage.length + sessionStorage.length,
    history.state,
    document.cookie,
    await indexedDB.databases(),
    await caches.keys(),
  ]);
  assert.deepEqual(stored, [0, null, 'session=1', [], []]);
  const field = textbox(page, 'Header value');
  assert.deepEqual(
    await field.evaluate((input) => [
      input.type,
      input.name,
      input.autocomplete,
      input.spellcheck,
      getComputedStyle(input).webkitTextSecurity,
    ]),
    ['text', '', 'off', false, 'disc'],
  );

  await button(page, 'Forget').click();
  assert.equal(await field.inputValue(), '');
  assert.equal(await select(page, 'List').count(), 0);

  await field.fill(SECRET);
  await page.reload();
  await page.getByRole('radio', { name: 'Your server' }).check();
  assert.equal(await field.inputValue(), '');
});

testPage('a slow answer does not overwrite a newer one', { path }, async (page, allow) => {
  // A fetch that cannot be aborted makes sure that the late answer does reach the page.
  await page.evaluate(() => {
    const send = fetch;
    window.fetch = async (url, init) => {
      const text = await (await send(url, { ...init, signal: undefined })).text();
      if (init.body.includes('Anchor')) await new Promise((resolve) => (window.release = resolve));
      return { status: 200, headers: new Headers(), text: async () => text };
    };
  });
  await openOrders(page, allow);
  await setRule(page, 'title', '=', 'Anchor');
  await page.waitForFunction(() => window.release);
  assert.match(await region(page, 'Rows').innerText(), /Loading/);
  await textbox(page, 'Value').fill('Compass');
  await shown(page);
  await page.evaluate(async () => {
    window.release();
    for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
  });
  assert.deepEqual((await shown(page)).firsts, ['3', '11', '19']);
});

testPage('it works by keyboard alone', { path }, async (page, allow) => {
  const { keyboard } = page;
  const { url } = await serve(postgraphile.answer);
  allow(url);
  await tabTo(page, page.getByRole('radio', { name: 'Sample boats' }));
  await keyboard.press('ArrowRight');
  await tabTo(page, textbox(page, 'URL'));
  await keyboard.type(url);
  await keyboard.press('Enter');
  await arrowTo(page, select(page, 'List'), 'allOrders');
  await tabTo(page, button(page, '+ Rule'));
  await keyboard.press('Enter');
  await arrowTo(page, select(page, 'Operator'), '>');
  await tabTo(page, textbox(page, 'Value'));
  await keyboard.type('11');
  await arrowTo(page, select(page, 'Column or relation'), 'customer');
  await arrowTo(page, select(page, 'Field of customer'), 'name');
  await tabTo(page, button(page, 'Add column'));
  await keyboard.press('Enter');
  await shown(page);
  await tabTo(page, button(page, 'Next'));
  await keyboard.press('Enter');
  const { note, rows } = await shown(page);
  assert.deepEqual([note, rows[0].at(-1)], ['11–12 of 12', 'Brest Marine']);
  assert(await hasFocus(button(page, 'Next')), 'The last page loses the focus.');
});

testScenes('the view of a server', path, {
  server: (page) => page.getByRole('radio', { name: 'Your server' }).check(),
  async 'server-cors'(page, allow) {
    allow(postgraphile.url);
    await connect(page, postgraphile.url);
    await faultIn(page, 'Server', 'CORS');
  },
  async 'server-rows'(page, allow) {
    await openOrders(page, allow);
    for (const name of ['note', 'quantity', 'paid']) await checkbox(page, name).uncheck();
    for (const name of ['status', 'customer.name']) await addColumn(page, name);
    await setRule(page, 'customer.name', 'beginsWith', 'B');
    await button(page, '+ Rule').click();
    await select(page, 'Field').last().selectOption('total');
    await select(page, 'Operator').last().selectOption('>=');
    await textbox(page, 'Value').last().fill('20');
    await choose(page, 'Sort by', 'total');
    await choose(page, 'Page size', '5');
    await shown(page);
  },
  async 'server-error'(page) {
    await addColumn(page, 'items.order.placedAt');
    await textbox(page, 'Value').last().fill('much');
    await faultIn(page, 'Filter', 'INVALID_VALUE');
  },
});
