import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { PATIENCE } from './session.js';

/** One user's visit to a table, on a network that the test controls. */
export class Visit {
  /** What becomes of the next requests: they `pass`, `fail`, or are `held` until they are released. */
  network = 'pass';
  held = [];
  cancelled = 0;
  crashes = [];

  /** `ui` has the `url` of a table, and its `readTable`. */
  static async start(browser, ui, settings) {
    const context = await browser.newContext({
      timezoneId: 'America/New_York',
      locale: 'en-US',
      viewport: { width: 900, height: 1500 },
      reducedMotion: 'reduce',
      ...settings,
    });
    context.setDefaultTimeout(PATIENCE);
    const page = await context.newPage();
    const visit = Object.assign(new Visit(), { context, page, ui });
    page.on('pageerror', (error) => visit.crashes.push(error.message));
    page.on('requestfailed', () => visit.cancelled++);
    await page.route('**/graphql', (route) => {
      if (visit.network === 'held') return visit.held.push(route);
      return visit.network === 'fail' ? route.fulfill({ status: 503, body: 'Busy' }) : route.continue();
    });
    return visit;
  }

  /** Opens a link to a state, or to some text in its place. */
  open(state = {}) {
    const view = typeof state === 'string' ? state : JSON.stringify(state);
    return this.page.goto(`${this.ui.url}&view=${encodeURIComponent(view)}`);
  }

  get state() {
    return JSON.parse(new URL(this.page.url()).searchParams.get('view'));
  }

  /** Types key by key into the search box, which MUI shows only on demand. */
  async search(text) {
    const button = this.page.getByRole('button', { name: 'Search', exact: true });
    if (await button.isVisible()) await button.dispatchEvent('click');
    await this.page.getByRole('searchbox').press('End');
    await this.page.getByRole('searchbox').pressSequentially(text, { delay: 20 });
  }

  async release() {
    this.network = 'pass';
    for (const route of this.held.splice(0).reverse()) await route.continue();
  }

  /** Waits until the table shows a page of some orders. */
  shows(orders, page = 0) {
    const nums = orders.slice(25 * page, 25 * (page + 1)).map(({ num }) => num);
    return this.until(() => this.page.evaluate(this.ui.readTable), { nums, total: orders.length });
  }

  /** Waits for a text in the line above the table. */
  says(text) {
    return this.page.locator('main > p', { hasText: text }).waitFor();
  }

  async until(read, expected = true) {
    const deadline = Date.now() + PATIENCE;
    while (!isDeepStrictEqual(await read(), expected) && !this.crashes.length && Date.now() < deadline)
      await setTimeout(50);
    assert.deepEqual(this.crashes, []);
    assert.deepEqual(await read(), expected);
  }
}
