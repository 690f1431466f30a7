import assert from 'node:assert/strict';
import { PLAYGROUND, testPage } from './browser.js';
import { namesMatching } from './expected.js';

const path = `${PLAYGROUND}#filter`;

/** Each dialect, with a piece of its spelling of the first filter. */
const DIALECTS = {
  Hasura: '_gte: 20',
  PostGraphile: 'greaterThanOrEqualTo: 20',
  Prisma: 'take: 25',
  Keystone: 'take: 25',
  Strapi: 'pagination: { limit: 25 }',
  'The Graph': 'length_gte: 20',
  pg_graphql: 'AscNullsLast',
};

const choose = (page, name, label) => page.getByLabel(name, { exact: true }).selectOption({ label });
const names = (page) => page.locator('tbody td:first-child').allInnerTexts();
const query = (page) => page.locator('.query').innerText();
const fault = (page, name = 'Filter') => page.getByRole('region', { name }).getByRole('status').innerText();

/** Replaces the filter with one rule. */
async function setRule(page, field, operator, value) {
  const remove = page.getByTitle(/^Remove/);
  while (await remove.count()) await remove.first().click();
  await page.getByTitle('Add rule').click();
  await page.getByLabel('Field', { exact: true }).selectOption({ label: field });
  await page.getByLabel('Operator', { exact: true }).selectOption(operator);
  if (value) await page.getByLabel('Value', { exact: true }).fill(value);
}

async function expectEverywhere(page, filter, refusing = []) {
  const expected = namesMatching(filter);
  assert.notDeepEqual(expected, []);
  for (const dialect of Object.keys(DIALECTS)) {
    await choose(page, 'Dialect', dialect);
    const isRefused = refusing.includes(dialect);
    assert.match(await fault(page, 'Query'), isRefused ? /^UNSUPPORTED/ : /^$/, dialect);
    assert.deepEqual({ dialect, rows: await names(page) }, { dialect, rows: isRefused ? [] : expected });
  }
}

testPage('each dialect has its own spelling', { path }, async (page) => {
  assert.deepEqual(await page.getByLabel('Dialect').locator('option').allInnerTexts(), Object.keys(DIALECTS));
  for (const [dialect, spelling] of Object.entries(DIALECTS)) {
    await choose(page, 'Dialect', dialect);
    assert((await query(page)).includes(spelling), await query(page));
  }
});

testPage('every dialect gives the rows that matches selects, or refuses', { path }, async (page) => {
  const either = [
    { field: 'length', op: 'gte', value: 20 },
    { field: 'forSale', op: 'eq', value: true },
  ];
  await expectEverywhere(page, { and: [{ field: 'rig', op: 'ne', value: 'SLOOP' }, { or: either }] });

  await setRule(page, 'Name', 'contains', '%');
  await expectEverywhere(page, { field: 'name', op: 'contains', value: '%' });

  await setRule(page, 'Rig', 'in');
  await page.getByRole('checkbox', { name: 'YAWL' }).check();
  await expectEverywhere(page, { field: 'rig', op: 'in', value: ['KETCH', 'YAWL'] });

  await setRule(page, 'Length', 'between');
  await page.getByLabel('From', { exact: true }).fill('9.1');
  await page.getByLabel('To', { exact: true }).fill('12');
  await expectEverywhere(page, { field: 'length', op: 'between', value: [9.1, 12] });

  await setRule(page, 'Port', 'null');
  await expectEverywhere(page, { field: 'port', op: 'isNull' }, ['pg_graphql']);

  await setRule(page, 'Sailed to', '=', 'Azores');
  await page.getByRole('checkbox', { name: 'Not' }).check();
  const toAzores = { field: 'to', op: 'eq', value: 'Azores' };
  await expectEverywhere(page, { field: 'voyages', op: 'none', value: toAzores }, [
    'Strapi',
    'The Graph',
    'pg_graphql',
  ]);
});

testPage('columns, order and page size change the query and the rows', { path }, async (page) => {
  const columns = page.getByRole('group', { name: 'Columns' });
  await columns.getByLabel('Rig').uncheck();
  await columns.getByLabel('Sailed to').check();
  await choose(page, 'Sort by', 'Built');
  await choose(page, 'Direction', 'descending');
  await choose(page, 'Page size', '5');
  assert.match(await query(page), /order_by: \[{ built: desc }\]\s+limit: 5\s+\) {\s+name\s+length\s/);
  assert.deepEqual(await names(page), ['Tern', 'Kittiwake', 'Petrel', 'Albatross', 'Shearwater']);
  assert.equal(
    await page.getByRole('row', { name: 'Albatross' }).innerText(),
    'Albatross\t24.5\tno\tBergen\tAzores, Iceland',
  );

  for (const box of await columns.getByRole('checkbox').all()) await box.uncheck();
  assert.match(await page.getByRole('region', { name: 'Rows' }).innerText(), /Pick a column/);
});

testPage('the total counts the rows of every page', { path }, async (page) => {
  const note = page.getByRole('region', { name: 'Rows' }).getByRole('status');
  assert.equal(await note.innerText(), '6 boats');
  await choose(page, 'Page size', '5');
  assert.equal(await note.innerText(), '1–5 of 6 boats');
  await setRule(page, 'Built', '>', '0');
  for (const dialect of Object.keys(DIALECTS)) {
    await choose(page, 'Dialect', dialect);
    assert.equal(await note.innerText(), '1–5 of 18 boats', dialect);
  }
});

testPage('what is unfinished is marked, and leaves the other rules in force', { path }, async (page) => {
  const last = (name) => page.getByLabel(name, { exact: true }).last();
  const marks = () => page.locator('.unfinished').allInnerTexts();
  async function expectLeftOut(kind) {
    assert.deepEqual(await marks(), [`Unfinished, so this ${kind} is left out.`]);
    assert.deepEqual(await names(page), ['Tern']);
    assert.equal(await fault(page), '');
  }
  await setRule(page, 'Name', '=', 'Tern');
  await choose(page, 'Combinator', 'OR');
  await page.getByTitle('Add group').click();
  await expectLeftOut('rule');
  await page.getByRole('checkbox', { name: 'Not' }).last().check();
  await last('Field').selectOption('length');
  await last('Value').clear();
  for (const operator of ['>', 'in', 'between']) {
    await last('Operator').selectOption(operator);
    await expectLeftOut('rule');
  }
  await last('To').pressSequentially('30');
  await expectLeftOut('rule');
  await last('From').pressSequentially('1');
  assert.deepEqual(await marks(), []);
  assert.deepEqual(await names(page), ['Shearwater', 'Tern']);
  await last('Remove rule').click();
  await expectLeftOut('group');

  await page.getByTitle('Add rule').first().click();
  await last('Operator').selectOption('isNotEmpty');
  assert.equal((await names(page)).length, 18);
  await last('Field').selectOption('built');
  await last('Value').pressSequentially('x');
  assert.match(await page.locator('.queryBuilder-invalid input').inputValue(), /x/);
});

testPage(
  'a column that is ticked scrolls into view',
  { path, viewport: { width: 360, height: 740 } },
  async (page) => {
    for (const name of ['Days at sea', 'Built']) {
      await page.getByRole('checkbox', { name }).check();
      const { x, width } = await page.getByRole('columnheader', { name }).boundingBox();
      assert(x > 0 && x + width < 360, `${name} is at ${x}.`);
    }
  },
);

testPage('a bad value is shown at its rule', { path }, async (page) => {
  await page.getByLabel('Value').nth(1).fill('1,5');
  assert.match(await fault(page), /INVALID_VALUE\s+rules\.1\.rules\.0\.value: "1,5"/);
  assert.equal(await page.locator('.queryBuilder-invalid input').inputValue(), '1,5');
  assert.deepEqual(await names(page), []);
});

testPage('markup in a rule stays text', { path }, async (page) => {
  const markup = '<img src=x onerror=alert(1)>';
  for (const [field, shown] of Object.entries({ Name: query, Length: fault })) {
    await setRule(page, field, '=', markup);
    assert((await shown(page)).includes(markup));
    assert.equal(await page.locator('main img').count(), 0);
  }
});
