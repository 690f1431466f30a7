import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { findChromium } from './findChromium.js';

/** The whole clone is served, so the built playground lies under a sub-path, and lib/ is within reach. */
export const PLAYGROUND = '/examples/playground/dist/';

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

/** A test on a fresh page. It also fails on a console error, a dialog, or a request to another origin. */
export function testPage(name, { path, ...settings }, run) {
  test(name, { timeout: 300_000 }, async () => {
    const baseURL = server.resolvedUrls.local[0];
    const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 800 }, ...settings });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (/error|warning/.test(message.type()))
        complaints.push(`${message.location().url}: ${message.text()}`);
    });
    page.on('dialog', (dialog) => (complaints.push(`A dialog: ${dialog.message()}`), dialog.dismiss()));
    await page.route(
      (url) => !url.href.startsWith(baseURL),
      (route) => (complaints.push(`A request to ${route.request().url()}`), route.abort()),
    );
    try {
      await page.goto(path);
      await run(page);
    } finally {
      await page.close();
      // A complaint is usually the cause of whatever else went wrong, so it takes that error's place.
      assert.deepEqual(complaints, []);
    }
  });
}
