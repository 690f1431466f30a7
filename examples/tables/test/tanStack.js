import assert from 'node:assert/strict';
import { ENTRIES, FEW, SEARCHES, sortAgrees, UPPER_ENDS } from './entries.js';

export function readTable() {
  if (!document.querySelector('[aria-busy=false] + footer output')) return undefined;
  const cells = [...document.querySelectorAll('td:first-child')];
  return {
    nums: cells.map((cell) => Number(cell.textContent)),
    total: Number(document.querySelector('output').textContent),
  };
}

/** The table compares these as text or as doubles, where the server compares days and digits. The manual lists both. */
const DIFFERENT = {
  'dueOn:between': '20260-03-04',
  'dueOn:betweenInclusive': '20260-03-04',
  'serial:between': '9007199254740993',
};

export async function filters(session) {
  const { page } = session;
  const ids = await page
    .locator('th[data-column*=":"]')
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.column));
  assert.equal(new Set(ids.map((id) => id.split(':')[1])).size, 19, 'all 18 built-in functions, and auto');

  for (const id of ids) {
    const path = id.split(':')[0];
    const controls = page.locator(`th[data-column="${id}"] :is(input, select)`);
    const type = (index, entry) =>
      session.step(`${id} ${index} ${entry}`, () => controls.nth(index).fill(entry));
    const options = await controls.locator('option').allTextContents();
    if (options.length) {
      for (const label of options.reverse())
        await session.step(`${id} ${label}`, () => controls.selectOption({ label }));
      continue;
    }
    const entries =
      path === 'tags'
        ? ['red', 'red,blue', 'blue,green', 'r']
        : ENTRIES[path].filter((entry) => entry !== DIFFERENT[id]);
    for (const entry of entries) await type(0, entry);
    if ((await controls.count()) === 2) {
      await type(1, UPPER_ENDS[path]);
      await type(0, entries[0]);
      await type(0, '');
      for (const entry of entries.filter((entry) => entry !== UPPER_ENDS[path])) await type(1, entry);
      await type(1, '');
    } else await type(0, '');
    assert.deepEqual(session.state.columnFilters, []);
  }
}

export async function searching(session) {
  const { page } = session;
  const search = (text, agree) =>
    session.step(`search ${text}`, () => page.getByPlaceholder('Search').fill(text), agree);
  for (const text of [...SEARCHES, 'anchor ch', 'brest', '99.99', ' ']) await search(text);
  // The table finds digits inside a number, and the server only the whole number.
  await search('9', (shown, expected) => `${shown.nums}` === '9' && expected.total > 1);
}

export async function sortingAndPaging(session) {
  const { page } = session;
  const sort = (path) => page.locator(`th[data-column="${path}"] button`).click();
  await session.follow({ columnFilters: [{ id: 'num', value: ['', FEW] }] });
  for (const path of ['title', 'status', 'total', 'dueOn'])
    for (const turn of [1, 2]) await session.step(`${path} ${turn}`, () => sort(path), sortAgrees(path));
  await session.step('num', () => sort('num'));

  await session.follow({ sorting: [{ id: 'num', desc: true }], pagination: { pageIndex: 0, pageSize: 10 } });
  const next = () => page.getByRole('button', { name: 'Next' }).click();
  await session.step('page 2', next);
  assert.deepEqual((await session.step('page 3', next)).nums, [2, 1]);
  await page.reload();
  assert.deepEqual((await session.check('a reload')).nums, [2, 1]);
  await session.step('a nested column', () => page.getByLabel('Customer name').fill('brest'));
  await session.step('with an enum', () => page.getByLabel('Status').selectOption('PAID'));
  await page.reload();
  assert.deepEqual((await session.check('a reload with filters')).nums, [17, 5]);
}
