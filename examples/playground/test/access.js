import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { testPage } from './browser.js';

const VIEWPORTS = { desktop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };

export const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

/** Presses Tab until it reaches the target. Every stop on the way must show its focus. */
export async function tabTo(page, target, key = 'Tab') {
  for (let stops = 0; !(await hasFocus(target)); stops++) {
    assert(stops < 50, `${key} does not reach ${target}.`);
    await page.keyboard.press(key);
    const outline = await page.evaluate(() => {
      const { activeElement } = document;
      return getComputedStyle(activeElement.closest('.editor') ?? activeElement).outlineStyle;
    });
    assert.equal(outline, 'solid');
  }
}

/** Tabs to a select box, and goes down to an option. Typing its name would depend on the time between the keys. */
export async function arrowTo(page, select, label) {
  await tabTo(page, select);
  const chosen = () => select.evaluate(({ selectedOptions }) => selectedOptions[0].text);
  for (let steps = 0; (await chosen()) !== label; steps++) {
    assert(steps < 50, `ArrowDown does not reach ${label}.`);
    await page.keyboard.press('ArrowDown');
  }
}

/** Takes a screenshot of each scene and checks it, on each device and in each scheme. A scene follows from the one before. */
export function testScenes(subject, path, scenes) {
  for (const [device, viewport] of Object.entries(VIEWPORTS)) {
    for (const colorScheme of ['light', 'dark']) {
      testPage(
        `${subject} fits a ${device} and passes axe, in ${colorScheme}`,
        { path, viewport, colorScheme },
        async (page, allow) => {
          await page.evaluate(axe.source);
          for (const [scene, enter] of Object.entries(scenes)) {
            await enter(page, allow);
            const file = new URL(`../screenshots/${scene}-${device}-${colorScheme}.png`, import.meta.url);
            await page.screenshot({ path: fileURLToPath(file), fullPage: true });
            assert.deepEqual({ scene, faults: await page.evaluate(findFaults) }, { scene, faults: [] });
          }
        },
      );
    }
  }
}

/** Runs in the page. Panels clip their content, so they could hide an overflow from the page's own width. */
async function findFaults() {
  const { violations } = await window.axe.run({ preload: false });
  const overflowing = [...document.querySelectorAll('html, .panel, .editor')].filter(
    ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth,
  );
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ...overflowing.map(({ outerHTML }) => `overflow: ${outerHTML.slice(0, 100)}`),
  ];
}
