import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { tables } from '../rows.js';

/** How long a state may take to come about. It is only ever used up by a failure. */
export const PATIENCE = 120_000;

/** A table that reads from the server, beside the same component in client-side mode, which is its twin. */
export class Session {
  states = 0;
  state = {};
  complaints = [];
  /** The states in which the rows were neither none nor all. */
  telling = 0;

  /** `readTable` runs in the page. It gives `{ nums, total }`, or nothing while the table loads. */
  static async open(browser, { url, twinUrl, readTable }) {
    const context = await browser.newContext({
      timezoneId: 'America/New_York',
      locale: 'en-US',
      viewport: { width: 1900, height: 1500 },
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(PATIENCE);
    const session = Object.assign(new Session(), { context, readTable });
    context.on('weberror', (error) => session.complaints.push(error.error().message));
    context.on('console', (message) => {
      // MUI hands a year of five digits back to its date input in a form that Chromium warns of.
      if (message.text().startsWith('The specified value "+0')) return;
      if (/error|warning/.test(message.type())) session.complaints.push(message.text());
    });
    await context.addInitScript(watchPage);
    session.twin = await context.newPage();
    session.page = await context.newPage();
    await Promise.all([session.twin.goto(twinUrl), session.page.goto(url)]);
    await session.twin.waitForFunction(() => window.rowsFor, undefined, { polling: 50 });
    await session.check('the start', (state) => state.pagination ?? state.paginationModel);
    return session;
  }

  /** Opens a link to the present state, with some parts changed. */
  async follow(parts) {
    await this.page.goto(
      `${this.page.url().split('&')[0]}&view=${JSON.stringify({ ...this.state, ...parts })}`,
    );
    return this.check('a link');
  }

  /** Does something that changes the table's state, and checks the rows of the new one. */
  async step(label, act, agree) {
    const before = this.state;
    await act();
    return this.check(label, (state) => !isDeepStrictEqual(state, before), agree);
  }

  /** Waits until the URL holds a state that `isReached`, and the table shows rows that `agree` with its twin's. */
  async check(label, isReached = () => true, agree = isDeepStrictEqual) {
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      const { state, isLoading, alert } = await this.page.evaluate(() => window.observe());
      assert.deepEqual([...this.complaints, ...alert], [], `${label}: ${JSON.stringify(state)}`);
      const isReady = isReached(state) && !isLoading;
      const [shown, expected] = isReady
        ? await Promise.all([
            this.page.evaluate(this.readTable),
            this.twin.evaluate((state) => window.rowsFor(state), state),
          ])
        : [];
      if (shown && agree(shown, expected)) {
        this.state = state;
        this.states++;
        if (shown.total > 0 && shown.total < tables.orders.length) this.telling++;
        return shown;
      }
      if (Date.now() > deadline)
        assert.fail(`${label}: ${JSON.stringify({ state, isReady, shown, expected })}`);
      await setTimeout(10);
    }
  }
}

/** Runs in the page, before its own scripts. */
function watchPage() {
  const { fetch, setTimeout, clearTimeout } = window;
  let requests = 0;
  window.fetch = (...args) => {
    requests++;
    return fetch(...args).finally(() => requests--);
  };

  // The grids wait up to half a second after a key. Here they do not, and until they have acted the page counts as loading.
  const waits = new Set();
  window.setTimeout = (run, delay = 0, ...args) => {
    if (delay > 500) return setTimeout(run, delay, ...args);
    const id = setTimeout(() => {
      waits.delete(id);
      run(...args);
    });
    waits.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    waits.delete(id);
    clearTimeout(id);
  };

  const isLoading = () => requests > 0 || waits.size > 0;
  window.observe = async () => {
    // Waiting here spares the test many round trips.
    for (let turn = 0; turn < 100 && isLoading(); turn++)
      await new Promise((resume) => setTimeout(resume, 20));
    return {
      state: JSON.parse(new URLSearchParams(location.search).get('view') ?? '{}'),
      isLoading: isLoading(),
      alert: [...document.querySelectorAll('main > [role=alert]')].map(({ textContent }) => textContent),
    };
  };

  // Painting without a graphics card would take most of the time, and the tests read only the document.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    'html { opacity: 0 } *, ::before, ::after { animation: none !important; transition: none !important }',
  );
  document.adoptedStyleSheets = [sheet];
}
