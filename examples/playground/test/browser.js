import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { findChromium } from './findChromium.js';

/** The whole clone is served, so the built playground lies under a sub-path, and lib/ is within reach. */
export const PLAYGROUND = '/examples/playground/dist/';

/** How long a step may take on a busy machine. No test waits for it to pass. */
const PATIENCE = 120_000;

const clone = fileURLToPath(new URL('../../..', import.meta.url));
let server, browser;

before(async () => {
  const executablePath = findChromium();
  assert(executablePath, 'Chromium is not on PATH. Install it, or set CHROMIUM to its executable.');
  server = await preview({
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    build: { outDir: clone },
    preview: { host: '127.0.0.1', port: 0 },
  });
  browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
});

after(async () => {
  await browser?.close();
  await server?.close();
});

/**
 * A test on a fresh page. It also fails on a console error, a dialog, or a request to another origin. `run` also gets
 * `allow(url)`, which opens the origin of a server, and lets the browser log the requests to it that fail.
 */
export function testPage(name, { path, ...settings }, run) {
  test(name, { timeout: 300_000 }, async () => {
    const baseURL = server.resolvedUrls.local[0];
    const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 800 }, ...settings });
    page.setDefaultTimeout(PATIENCE);
    const complaints = [];
    const servers = [];
    const allow = (url) => servers.push(`${new URL(url).origin}/`);
    const namesServer = (text) => servers.some((origin) => text.includes(origin));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const text = `${message.location().url}: ${message.text()}`;
      if (/error|warning/.test(message.type()) && !namesServer(text)) complaints.push(text);
    });
    page.on('dialog', (dialog) => (complaints.push(`A dialog: ${dialog.message()}`), dialog.dismiss()));
    // Requests are watched and not routed, because Playwright answers the CORS preflights of a routed page itself.
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(baseURL) && !namesServer(url)) complaints.push(`A request to ${url}`);
    });
    try {
      await page.goto(path);
      await run(page, allow);
    } finally {
      await page.close();
      // A complaint is usually the cause of whatever else went wrong, so it takes that error's place.
      assert.deepEqual(complaints, []);
    }
  });
}
