// What a table meets in real use: slow, hanging and failing requests, and links that are old or made by hand.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { tables } from '../rows.js';

const { orders } = tables;
const winches = orders.filter(({ title }) => title === 'Winch');
const LEFT_OUT = 'was left out';

const muiItem = (field, operator, value) => ({ filterModel: { items: [{ field, operator, value }] } });
const agText = (type, filter) => ({ filterType: 'text', type, filter });

/** For each table: links to a page and to a search, and links with parts that it cannot use. Each of those keeps "Winch". */
const LINKS = {
  mui: {
    page: (page) => ({ paginationModel: { page, pageSize: 25 } }),
    search: (text) => ({ filterModel: { items: [], quickFilterValues: [text] } }),
    spoilt: [
      {
        ...muiItem('title', 'equals', 'Winch'),
        paginationModel: { page: 0, pageSize: 200 },
        sortModel: null,
      },
      {
        filterModel: { ...muiItem('items.sku', 'equals', 'x').filterModel, quickFilterValues: ['winch'] },
        sortModel: [{ field: 'gone', sort: 'asc' }],
      },
    ],
    useless: { filterModel: null },
  },
  ag: {
    page: (page) => ({ page }),
    search: (text) => ({ text }),
    spoilt: [
      {
        filter: { filterModel: { gone: agText('equals', 'x'), title: agText('equals', 'Winch') } },
        pagination: { pageSize: 0 },
      },
      {
        text: 'winch',
        filter: { filterModel: { tags: agText('blank') } },
        sort: { sortModel: [{ colId: 'tags', sort: 'asc' }] },
      },
    ],
    useless: { filter: null, page: -1 },
  },
  tanstack: {
    page: (pageIndex) => ({ pagination: { pageIndex, pageSize: 25 } }),
    search: (globalFilter) => ({ globalFilter }),
    spoilt: [
      {
        columnFilters: [
          { id: 'gone', value: 'x' },
          { id: 'title', value: 'Winch' },
        ],
      },
      {
        globalFilter: 'winch',
        columnFilters: [{ id: 'note', value: 'rush' }],
        sorting: [{ id: 'quantity', desc: true }],
      },
    ],
    useless: { columnFilters: null, pagination: 7 },
  },
};

const nextPage = ({ page }) => page.getByRole('button', { name: /next page/i }).click();
const previousPage = ({ page }) => page.getByRole('button', { name: /previous page/i }).click();

/** What every table has to stand. */
export const ALL = {
  async 'keeps a link to page 3 while its rows are slow to come'(visit, name) {
    const link = LINKS[name].page(2);
    visit.network = 'held';
    await visit.open(link);
    await visit.says('Loading');
    await visit.until(() => visit.held.length > 0);
    assert.deepEqual(visit.state, { ...visit.state, ...link });
    await visit.release();
    await visit.shows(orders, 2);
  },

  async 'shows that it is loading, and cancels requests that hang'(visit) {
    await visit.open();
    await visit.shows(orders);
    visit.network = 'held';
    for (const letter of 'wi') {
      const { length } = visit.held;
      await visit.search(letter);
      await visit.until(() => visit.held.length > length);
    }
    await visit.says('Loading');
    visit.network = 'pass';
    await visit.search('nch');
    await visit.shows(winches);
    await visit.until(() => visit.cancelled >= 2);
    await visit.release();
    await visit.shows(winches);
  },

  async 'shows an error with no count of rows, and loads the page that failed again'(visit) {
    const { page } = visit;
    await visit.open();
    await visit.shows(orders);
    for (const recover of ['by a retry', 'by coming back']) {
      visit.network = 'fail';
      await nextPage(visit);
      await visit.says('could not be loaded');
      assert.doesNotMatch(await page.locator('main').innerText(), /\b0 rows|of 0\b|No rows/);
      visit.network = 'pass';
      if (recover === 'by a retry') await page.getByRole('button', { name: 'Retry' }).click();
      else {
        await previousPage(visit);
        await visit.shows(orders, 1);
        await nextPage(visit);
      }
      await visit.shows(orders, recover === 'by a retry' ? 1 : 2);
      assert.equal(await page.locator('main > [role=alert]').count(), 0);
    }
  },

  async 'goes from a page past the end to the last one, and says when there are no rows'(visit, name) {
    const links = LINKS[name];
    await visit.open(links.page(99));
    await visit.shows(orders, 14);
    await visit.open({ ...links.page(2), ...links.search('nothing') });
    await visit.says('No rows match');
    await visit.page.getByRole('searchbox').selectText();
    await visit.page.keyboard.type('winch', { delay: 20 });
    await visit.shows(winches);
  },

  async 'leaves out the parts of a link that it cannot use, and says so'(visit, name) {
    const { spoilt, useless } = LINKS[name];
    for (const link of [...spoilt, useless, '{"cut short']) {
      await visit.open(link);
      await visit.shows(spoilt.includes(link) ? winches : orders);
      await visit.says(LEFT_OUT);
      assert.doesNotMatch(JSON.stringify(visit.state), /gone|null/);
    }
  },

  async 'fits a phone, with its pager in sight'(visit) {
    const { page } = visit;
    await page.setViewportSize({ width: 360, height: 640 });
    await visit.open();
    await page.getByText('Anchor chain').first().waitFor();
    assert.deepEqual(
      await page.locator('html').evaluate((html) => [html.scrollWidth, html.scrollHeight]),
      [360, 640],
    );
    const { x, y, width, height } = await page.getByRole('button', { name: /next page/i }).boundingBox();
    assert(x + width <= 360 && y + height <= 640);
  },
};

/** The texts of a grid that do not fit their box. */
async function cutOff(visit, selector) {
  await visit.page.setViewportSize({ width: 3500, height: 1500 });
  await visit.open();
  await visit.shows(orders);
  const boxes = await visit.page
    .locator(selector)
    .evaluateAll((all) => all.map((box) => [box.textContent, box.scrollWidth > box.clientWidth]));
  assert(boxes.length > 17 * 25);
  return boxes.filter(([, isCut]) => isCut).map(([text]) => text);
}

export const OWN = {
  mui: {
    async 'exports the rows of all pages, or says that it could not'(visit) {
      const { page } = visit;
      const unpaid = orders.filter(({ paid }) => !paid);
      await visit.open(muiItem('paid', 'is', false));
      await visit.shows(unpaid);
      visit.network = 'fail';
      await page.getByRole('button', { name: /Export/ }).click();
      await page.getByText('Nothing was exported').waitFor();
      visit.network = 'pass';
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: /Export/ }).click(),
      ]);
      const [header, ...lines] = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
      assert.match(header, /^"Num","Title","Note","Customer name"/);
      assert.match(lines[0], /^"2","Anchor chain","","Oban Chandlery".*"red, blue","SHACKLE, SHACKLE",""$/);
      assert.deepEqual(
        lines.map((line) => Number(line.split('"')[1])),
        unpaid.map(({ num }) => num),
      );
    },

    async 'cuts off no header and no value'(visit) {
      assert.deepEqual(await cutOff(visit, '.MuiDataGrid-columnHeaderTitle, .MuiDataGrid-cell'), []);
    },
  },

  ag: {
    async 'shows the same rows for a link with a time in any time zone'(visit, name, startAnother) {
      const { page } = visit;
      const placed = orders.filter(({ placedAt }) => placedAt === '2026-03-04T17:30:00Z');
      const openFilter = async ({ page }) => {
        await page.locator('.ag-header-cell[col-id=placedAt] .ag-header-cell-filter-button').click();
        return page.locator('.ag-filter-body input:visible').first();
      };
      const viewport = { width: 3500, height: 1500 };
      await page.setViewportSize(viewport);
      await visit.open();
      await visit.shows(orders);
      await (await openFilter(visit)).focus();
      for (const keys of ['03042026', '123000P']) {
        await page.keyboard.type(keys, { delay: 20 });
        if (keys.endsWith('2026')) await page.keyboard.press('Tab');
      }
      await visit.shows(placed);

      const london = await startAnother({ timezoneId: 'Europe/London', viewport });
      await london.open(visit.state);
      await london.shows(placed);
      assert.match(await (await openFilter(london)).inputValue(), /^2026-03-04T17:30/);
    },

    async 'goes to page 1 for a filter that is typed on page 3, and keeps the typing whole'(visit) {
      const { page } = visit;
      await visit.open({ page: 2, sort: { sortModel: [{ colId: 'num', sort: 'asc' }] } });
      await visit.shows(orders, 2);
      await page.locator('.ag-header-cell[col-id=title] .ag-header-cell-filter-button').click();
      await page.locator('.ag-filter-body input:visible').first().focus();
      await page.keyboard.type('Anchor', { delay: 20 });
      await visit.shows(orders.filter(({ title }) => title.startsWith('Anchor')));
      await page.keyboard.type(' chain', { delay: 20 });
      await visit.shows(orders.filter(({ title }) => title === 'Anchor chain'));
    },

    async 'cuts off no header and no value'(visit) {
      assert.deepEqual(await cutOff(visit, '.ag-header-cell-text, .ag-cell'), []);
    },
  },

  tanstack: {
    async 'has headers in words, and filters as its inputs are typed into'(visit) {
      const { page } = visit;
      await visit.open();
      await visit.shows(orders);
      const headers = await page.locator('th button').allInnerTexts();
      assert.deepEqual(
        headers.map((text) => text.trim()),
        ['Num', 'Title', 'Customer name', 'Status', 'Total', 'Due on'],
      );
      await page.getByLabel('Title').pressSequentially('Anchor chain', { delay: 20 });
      await page.getByLabel('Total from').pressSequentially('12.5', { delay: 20 });
      await visit.shows(orders.filter(({ title, total }) => title === 'Anchor chain' && total >= 12.5));
    },

    // The three tables share their client, so one of them waits for all.
    async 'gives up on a request that never ends'(visit) {
      visit.network = 'held';
      await visit.open();
      await visit.says('No answer within');
      visit.network = 'pass';
      await visit.page.getByRole('button', { name: 'Retry' }).click();
      await visit.shows(orders);
    },
  },
};
