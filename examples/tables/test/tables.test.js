import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { findChromium } from '../../playground/test/findChromium.js';
import { serve } from '../serve.js';
import * as ag from './agGrid.js';
import { ALL, OWN } from './mishaps.js';
import * as mui from './mui.js';
import { Session } from './session.js';
import * as tanstack from './tanStack.js';
import { Visit } from './Visit.js';

const root = new URL('..', import.meta.url);
const read = (file) => readFileSync(new URL(file, root), 'utf8');

describe('the tables', { concurrency: true }, () => {
  const browsers = {};
  let site;

  before(async () => {
    const executablePath = findChromium();
    assert(executablePath, 'Chromium is not on PATH. Install it, or set CHROMIUM to its executable.');
    site = await serve(['index.html', 'test/page/index.html'], 0);
    for (const name of ['mui', 'ag', 'tanstack'])
      browsers[name] = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  });

  after(async () => {
    for (const browser of Object.values(browsers)) await browser.close();
    await site?.stop();
  });

  test("fit each UI's own types", async () => {
    const compiling = promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc'], {
      cwd: root,
    });
    await compiling.catch((error) => assert.fail(error.stdout || error));
  });

  for (const file of ['MuiTable.tsx', 'AgGridTable.tsx', 'TanStackTable.tsx']) {
    test(`${file} has at most 40 lines beside its imports, and no cast`, () => {
      const code = read(`src/${file}`)
        .replace(/^import [^;]*;\n/gm, '')
        .trim();
      assert(code.split('\n').length <= 40);
      assert.doesNotMatch(code, /\bas\b|\bany\b|@ts-|prettier-ignore/);
    });
  }

  test('the guide shows the files as they are', () => {
    const blocks = [...read('../../docs/tables.md').matchAll(/`(src\/[\w.]+)`[^`]*```tsx\n(.*?)```/gs)];
    assert.equal(blocks.length, 2);
    for (const [, file, code] of blocks) assert.equal(code, read(file));
  });

  for (const [name, { readTable, ...walks }] of Object.entries({ mui, ag, tanstack })) {
    // The tests of one table run in turn, because on a crowded machine their requests would time out.
    describe(name, { concurrency: 1 }, () => {
      for (const [title, walk] of Object.entries(walks)) {
        test(`${title} shows the rows of client-side mode`, async (t) => {
          const hasOwnColumns = walk === tanstack.filters;
          const session = await Session.open(browsers[name], {
            url: site.url + (hasOwnColumns ? 'test/page/' : `?table=${name}`),
            twinUrl: `${site.url}test/page/?twin=${hasOwnColumns ? 'everyFilterFn' : name}`,
            readTable,
          });
          try {
            await walk(session);
            assert.deepEqual(session.complaints, []);
            assert(session.telling > 0);
            t.diagnostic(`${session.states} states, ${session.telling} of them with some rows but not all`);
          } finally {
            await session.context.close();
          }
        });
      }

      for (const [title, run] of Object.entries({ ...ALL, ...OWN[name] })) {
        test(title, async (t) => {
          async function start(settings) {
            const visit = await Visit.start(
              browsers[name],
              { url: `${site.url}?table=${name}`, readTable },
              settings,
            );
            t.after(() => visit.context.close());
            return visit;
          }
          await run(await start(), name, start);
        });
      }
    });
  }
});
