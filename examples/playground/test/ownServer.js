import { PLAYGROUND } from './browser.js';

// Steps in the view of the visitor's own server. The sample boats stay in the page, hidden, and roles pass them over.

export const path = `${PLAYGROUND}#filter`;

export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const textbox = (page, name) => page.getByRole('textbox', { name, exact: true });
export const select = (page, name) => page.getByRole('combobox', { name, exact: true });
export const checkbox = (page, name) => page.getByRole('checkbox', { name, exact: true });
export const choose = (page, name, label) => select(page, name).last().selectOption({ label });

export async function connect(page, url, headerValue = '') {
  await page.getByRole('radio', { name: 'Your server' }).check();
  await textbox(page, 'URL').fill(url);
  await textbox(page, 'Header value').fill(headerValue);
  await button(page, 'Connect').click();
}

/** Waits until a panel shows a fault with this heading, and gives its text. */
export function faultIn(page, name, heading) {
  return region(page, name).locator('.fault', { hasText: heading }).innerText();
}

/** Waits for the answer to the last change. A change says "Loading" in the same render, so this cannot come too early. */
export async function shown(page) {
  const panel = region(page, 'Rows');
  const note = await panel.locator('header [role=status]', { hasNotText: 'Loading' }).innerText();
  const rows = await panel
    .locator('tbody tr')
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  return { note, rows, firsts: rows.map(([first]) => first) };
}

export async function addColumn(page, columnPath) {
  const picker = page.getByRole('group', { name: 'Another column' });
  for (const [depth, step] of columnPath.split('.').entries())
    await picker.getByRole('combobox').nth(depth).selectOption(step);
  await button(page, 'Add column').click();
}

/** Replaces the filter with one rule. */
export async function setRule(page, field, operator, value) {
  const remove = page.getByRole('button', { name: /^Remove/ });
  while (await remove.count()) await remove.first().click();
  await button(page, '+ Rule').click();
  await select(page, 'Field').selectOption(field);
  await select(page, 'Operator').selectOption(operator);
  if (value !== undefined) await textbox(page, 'Value').fill(value);
}
