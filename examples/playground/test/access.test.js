import assert from 'node:assert/strict';
import { arrowTo, hasFocus, tabTo, testScenes } from './access.js';
import { PLAYGROUND, testPage } from './browser.js';

const path = PLAYGROUND;

testPage('the converter works by keyboard alone', { path }, async (page) => {
  const { keyboard } = page;
  const [object, graphql] = ['Query object', 'GraphQL'].map((name) => page.getByRole('textbox', { name }));
  await tabTo(page, object);
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('{ query: { boats: oops } }');
  await tabTo(page, page.getByRole('button', { name: 'Line 1, column 12' }));
  await keyboard.press('Enter');
  await keyboard.type('ports: true');
  await tabTo(page, page.getByLabel('format'));
  await keyboard.press('Space');
  assert.equal(await graphql.inputValue(), 'query { ports }');
});

testPage('the filter works by keyboard alone', { path }, async (page) => {
  const { keyboard } = page;
  await tabTo(page, page.getByRole('link', { name: 'Filter to rows' }));
  await keyboard.press('Enter');
  await page.getByRole('table').waitFor();
  await tabTo(page, page.getByTitle('Remove group'));
  await keyboard.press('Enter');
  assert(await hasFocus(page.getByTitle('Add rule')), 'Removing a group loses the focus.');
  await keyboard.press('Enter');
  await tabTo(page, page.getByRole('textbox', { name: 'Value' }));
  await keyboard.type('Tern');
  await tabTo(page, page.getByRole('checkbox', { name: 'Built' }));
  await keyboard.press('Space');
  await arrowTo(page, page.getByLabel('Dialect'), 'PostGraphile');
  await tabTo(page, page.getByLabel('Table of rows'));
  assert.match(await page.locator('.query').innerText(), /allBoats/);
  assert.equal(await page.locator('tbody').innerText(), 'Tern\tKETCH\t11.2\t1987\tyes\tCork');
});

/** States of the page, each reached from the one before. */
const SCENES = {
  convert: async () => {},
  'convert-error': (page) => page.getByRole('button', { name: 'A mistake' }).click(),
  'convert-warning': (page) =>
    page
      .getByRole('textbox', { name: 'Query object' })
      .fill('{\n  query: {\n    boats: { __arg: { n: 1 }, port: {} },\n  },\n}'),
  'convert-long': (page) =>
    page.getByRole('textbox', { name: 'Query object' }).fill(`{ '${'x'.repeat(300)}!': 1 }`),
  async filter(page) {
    await page.getByRole('link', { name: 'Filter to rows' }).click();
    await page.getByRole('table').waitFor();
  },
  async 'filter-full'(page) {
    await page.getByLabel('Operator', { exact: true }).first().selectOption('in');
    await page.getByLabel('Operator', { exact: true }).nth(1).selectOption('between');
    for (let depth = 0; depth < 2; depth++) await page.getByTitle('Add group').last().click();
    for (const box of await page.getByRole('group', { name: 'Columns' }).getByRole('checkbox').all())
      await box.check();
    await page.getByText('The schema that runs it').click();
  },
  'filter-error': (page) => page.getByLabel('To', { exact: true }).fill('far'),
};

testScenes('the page', path, SCENES);
