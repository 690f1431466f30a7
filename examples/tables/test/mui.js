import assert from 'node:assert/strict';
import { tokenOf } from '../rows.js';
import { ENTRIES, FEW, SEARCHES, sortAgrees, SORTED } from './entries.js';

const TEXT = 'contains doesNotContain equals doesNotEqual startsWith endsWith isEmpty isNotEmpty isAnyOf';
const NUMBER = '= != > >= < <= isEmpty isNotEmpty isAnyOf';
const DATE = 'is not after onOrAfter before onOrBefore isEmpty isNotEmpty';

/** The operators that the panel must offer. */
const OPERATORS = {
  note: TEXT,
  'customer.name': TEXT,
  'customer.email': TEXT,
  status: 'is not isAnyOf',
  paid: 'is',
  quantity: NUMBER,
  total: NUMBER,
  price: NUMBER,
  serial: NUMBER,
  dueOn: DATE,
  placedAt: DATE,
  token: 'equals doesNotEqual isEmpty isNotEmpty isAnyOf',
  'items.sku': 'contains',
  details: 'isEmpty isNotEmpty',
};

/** These get every entry, and the other operators the first. */
const THOROUGH = ['contains', 'equals', '=', '<', 'is', 'before'];

export function readTable() {
  const footer = document.querySelector('.MuiTablePagination-displayedRows');
  if (
    !footer?.textContent ||
    document.querySelector('[role=progressbar], .MuiDataGrid-skeletonLoadingOverlay')
  )
    return undefined;
  const rows = [...document.querySelectorAll('.MuiDataGrid-row[data-id]')];
  return {
    nums: rows.map((row) => Number(row.dataset.id)),
    total: Number(footer.textContent.split(' of ')[1]),
  };
}

/** Opens a select box, chooses a value, and tells all that it had. */
async function choose(page, box, value) {
  await page.locator(`${box} [role=combobox]`).dispatchEvent('mousedown', { button: 0 });
  const option = page.locator(`[role=option][data-value="${value}"]`);
  const values = await option.evaluate((element) => {
    const all = [...element.parentElement.children].map(({ dataset }) => dataset.value);
    element.click();
    return all;
  });
  await option.waitFor({ state: 'detached' });
  return values;
}

export async function filters(session) {
  const { page } = session;
  const input = page.locator('.MuiDataGrid-filterFormValueInput input');
  const holds = (key, value) => (state) => state.filterModel.items[0]?.[key] === value;
  // The grid draws only the columns in sight, which makes each state quicker.
  await page.setViewportSize({ width: 640, height: 1500 });
  await page.getByRole('button', { name: 'Filters' }).click();

  for (const [path, operators] of Object.entries(OPERATORS)) {
    await choose(page, '.MuiDataGrid-filterFormColumnInput', path);
    await session.check(`choosing ${path}`, holds('field', path));
    for (const operator of operators.split(' ')) {
      const label = `${path} ${operator}`;
      const offered = await choose(page, '.MuiDataGrid-filterFormOperatorInput', operator);
      assert.equal(offered.join(' '), operators);
      await session.check(label, holds('operator', operator));
      if (operator.endsWith('Empty')) continue;

      if (operator === 'isAnyOf') {
        for (const entry of path === 'status' ? ['PAID', 'VOID'] : ENTRIES[path].slice(0, 3)) {
          await input.fill(entry);
          await session.step(`${label} ${entry}`, () =>
            path === 'status'
              ? page.getByRole('option', { name: entry }).dispatchEvent('click')
              : input.press('Enter'),
          );
        }
        await session.step(`${label} cleared`, () =>
          page.locator('.MuiAutocomplete-clearIndicator').dispatchEvent('click'),
        );
      } else if (path === 'status' || path === 'paid') {
        for (const entry of path === 'paid' ? ['true', 'false', ''] : ['PAID', '', 'OPEN'])
          await session.step(`${label} ${entry}`, () =>
            choose(page, '.MuiDataGrid-filterFormValueInput', entry),
          );
      } else {
        // The grid keeps the value when the operator changes, so the first entry is typed last.
        const [first, ...others] = ENTRIES[path];
        const isBlank = (await input.inputValue()) === '';
        const clearing = isBlank ? [] : [''];
        const isThorough = THOROUGH.includes(operator);
        const entries = isThorough ? [...clearing, ...others, first] : isBlank ? [first] : [];
        for (const entry of entries) await session.step(`${label} ${entry}`, () => input.fill(entry));
      }
    }
  }
}

export async function searching(session) {
  const { page } = session;
  await page.getByRole('button', { name: 'Search' }).click();
  const search = (text) => session.step(`search ${text}`, () => page.getByRole('searchbox').fill(text));
  for (const text of [...SEARCHES, '12.5', '2026', tokenOf(4), 'rope']) await search(text);

  assert.equal((await search('marine')).total, 90);
  await page.getByRole('button', { name: 'Columns' }).click();
  const shown = await session.step('hiding a column', () =>
    page.getByRole('checkbox', { name: 'Customer name' }).click(),
  );
  assert.equal(shown.total, 0);
}

export async function sortingAndPaging(session) {
  const { page } = session;
  const sort = (path) =>
    page
      .locator(`[role=columnheader][data-field="${path}"] .MuiDataGrid-columnHeaderTitle`)
      .dispatchEvent('click');
  const cell = (path) => page.locator(`[data-id="4"] [data-field="${path}"]`).textContent();
  assert.equal(await cell('dueOn'), '3/5/2026');
  assert.match(await cell('placedAt'), /^3\/4\/2026, 10:30:00\sPM$/);

  await session.follow({ filterModel: { items: [{ field: 'num', operator: '<=', value: FEW }] } });
  for (const path of SORTED)
    for (const direction of ['up', 'down'])
      await session.step(`${path} ${direction}`, () => sort(path), sortAgrees(path));
  await session.step('num up', () => sort('num'));
  await session.step('num down', () => sort('num'));

  await session.follow({ paginationModel: { page: 0, pageSize: 10 } });
  const next = () => page.getByRole('button', { name: 'Go to next page' }).click();
  await session.step('page 2', next);
  assert.deepEqual((await session.step('page 3', next)).nums, [2, 1]);
  await page.reload();
  assert.deepEqual((await session.check('a reload')).nums, [2, 1]);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('anchor');
  const found = await session.check(
    'a search from page 3',
    (state) => state.filterModel.quickFilterValues.length && state.paginationModel.page === 0,
  );
  assert.equal(found.nums.length, 6);
}
