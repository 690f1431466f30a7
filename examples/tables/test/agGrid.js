import assert from 'node:assert/strict';
import { ENTRIES, FEW, SEARCHES, sortAgrees, SORTED, UPPER_ENDS } from './entries.js';

const BLANKS = ['Blank', 'Not blank'];
const EQUALITY = ['Equals', 'Does not equal'];
const TEXT = ['Contains', 'Does not contain', ...EQUALITY, 'Begins with', 'Ends with', ...BLANKS];
const ORDER = ['Greater than', 'Greater than or equal to', 'Less than', 'Less than or equal to'];
const NUMBER = [...EQUALITY, ...ORDER, 'Between', ...BLANKS];
const DATE = [...EQUALITY, 'Before', 'After', 'Between', ...BLANKS];

/** The operators that each filter must offer. */
const OPERATORS = {
  note: TEXT,
  'customer.name': TEXT,
  'customer.email': TEXT,
  status: TEXT,
  paid: ['Choose one', 'True', 'False'],
  quantity: NUMBER,
  total: NUMBER,
  price: NUMBER,
  serial: NUMBER,
  dueOn: DATE,
  placedAt: DATE,
  token: [...EQUALITY, ...BLANKS],
  'items.sku': ['Contains'],
  details: ['Choose one', ...BLANKS],
};

/** These get every entry, and the other operators the first. */
const THOROUGH = ['Contains', 'Equals', 'Less than', 'Before'];

export function readTable() {
  const total = document.querySelector('[aria-busy=false] + footer output')?.textContent;
  const rows = [...document.querySelectorAll('.ag-row')].sort(
    (a, b) => a.getAttribute('row-index') - b.getAttribute('row-index'),
  );
  const cells = rows.map((row) => row.querySelector('[col-id=num]')?.textContent);
  return /^\d+$/.test(total) && cells.every(Boolean)
    ? { nums: cells.map(Number), total: Number(total) }
    : undefined;
}

/** Opens a select box, chooses an option, and tells all that it had. It is one step, since any scroll closes the list. */
function choose(box, name) {
  return box.evaluate((element, name) => {
    const press = (target) =>
      target.dispatchEvent(new MouseEvent('mousedown', { bubbles: true, cancelable: true }));
    press(element);
    const options = [...document.querySelectorAll('.ag-list-item')];
    const names = options.map((option) => option.textContent.trim());
    if (!names.includes(name)) throw new Error(`${name} is not among ${names}.`);
    press(options[names.indexOf(name)]);
    return names;
  }, name);
}

/** The grid draws only the columns in sight, and this test reads the first one. */
const widen = (page) => page.setViewportSize({ width: 3500, height: 1500 });

export async function filters(session) {
  const { page } = session;
  await widen(page);
  const boxes = page.locator('.ag-filter-select [role=combobox]');
  const inputs = page.locator('.ag-filter-body input:visible');
  const type = async (label, index, entry) => {
    await inputs.nth(index).fill(entry);
    // The grid keeps what it cannot read out of its state, so that may stay as it is.
    return session.check(`${label} ${entry}`);
  };

  for (const [path, operators] of Object.entries(OPERATORS)) {
    await page.locator(`.ag-header-cell[col-id="${path}"] .ag-header-cell-filter-button`).click();
    const types = new Set();
    const hasInput = operators[0] !== 'Choose one';
    for (const operator of operators) {
      const label = `${path} ${operator}`;
      if (operators.length > 1) assert.deepEqual(await choose(boxes.first(), operator), operators);
      const takesValue = hasInput && !BLANKS.includes(operator);
      const [first, ...others] = ENTRIES[path];
      if (takesValue) {
        for (const entry of THOROUGH.includes(operator) ? [...others, ''] : []) await type(label, 0, entry);
        if (operator === 'Between') await type(`${label}, half of it`, 0, first);
        await inputs.first().fill(first);
        if (operator === 'Between') await inputs.nth(1).fill(UPPER_ENDS[path]);
      }
      if (operator === 'Choose one') continue;
      const typeIn = (state) => state.filter?.filterModel?.[path]?.type;
      await session.check(label, (state) => typeIn(state) && !types.has(typeIn(state)));
      types.add(typeIn(session.state));
    }

    if (path === 'total') {
      await choose(boxes.first(), 'Less than');
      await session.check('total again', (state) => state.filter?.filterModel?.total?.type === 'lessThan');
      await session.step('two conditions', () => inputs.nth(1).fill('250'));
      await session.step('either of two', () => page.getByRole('radio', { name: 'OR' }).click());
      await type('one of two', 1, '');
    }
    if (operators.length > 1) await choose(boxes.first(), operators[0]);
    if (hasInput) await inputs.first().fill('');
    await session.check(`${path} cleared`, (state) => !state.filter.filterModel[path]);
    await page.keyboard.press('Escape');
  }
}

export async function searching(session) {
  const { page } = session;
  for (const text of [...SEARCHES, 'rope'])
    await session.step(`search ${text}`, () => page.getByPlaceholder('Search').fill(text));
}

export async function sortingAndPaging(session) {
  const { page } = session;
  await widen(page);
  const sort = (path) => page.locator(`.ag-header-cell[col-id="${path}"] .ag-header-cell-text`).click();
  const cell = (path) => page.locator(`[row-index="1"] [col-id="${path}"]`).textContent();
  assert.equal(await cell('dueOn'), '2026-03-03');
  assert.match(await cell('placedAt'), /^2026-03-04.12:30:45$/);
  assert.equal(await cell('serial'), '9007199254740993');

  await session.follow({
    filter: { filterModel: { num: { filterType: 'number', type: 'lessThanOrEqual', filter: FEW } } },
  });
  for (const path of SORTED)
    for (const direction of ['up', 'down'])
      await session.step(`${path} ${direction}`, () => sort(path), sortAgrees(path));
  await session.step('num up', () => sort('num'));
  await session.step('num down', () => sort('num'));

  await session.step('a page of 20', () => page.locator('footer select').selectOption('20'));
  await page.getByRole('button', { name: 'Next page' }).click();
  assert.deepEqual((await session.check('page 2', (state) => state.page === 1)).nums, [2, 1]);
  await page.reload();
  await session.check(
    'a reload',
    undefined,
    (shown, expected) => `${shown.nums} ${expected.nums}` === '2,1 2,1',
  );
  await page.getByPlaceholder('Search').fill('anchor');
  const found = await session.check('a search from page 2', (state) => state.text && state.page === 0);
  assert.equal(found.nums.length, 6);
}
