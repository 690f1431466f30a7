import assert from 'node:assert/strict';
import { testScenes } from './access.js';
import { testPage } from './browser.js';
import { answerBy, serve } from './localServers.js';
import {
  button,
  choose,
  connect,
  faultIn,
  path,
  region,
  select,
  setRule,
  shown,
  textbox,
} from './ownServer.js';
import { answerAsTracker, DECLARATIONS, issues, SDL } from './tracker.js';

async function openIssues(page, allow, answer = answerAsTracker()) {
  const server = await serve(answer);
  allow(server.url);
  await connect(page, server.url);
  await choose(page, 'List', 'repository.issues');
  return server;
}

testPage('any list is read, once its parents have their arguments', { path }, async (page, allow) => {
  const { requests } = await openIssues(page, allow);
  assert.deepEqual(await select(page, 'List').locator('option').allInnerTexts(), [
    'Pick a list',
    'labels',
    'repository.issues',
    'Another path…',
  ]);
  await textbox(page, 'Declaration').fill('{ "parentArgs": { "repository": { "owner": "" } } }');
  assert.equal((await shown(page)).note, 'Fill in repository.owner and repository.name');
  await textbox(page, 'repository.owner').pressSequentially('sea gull');
  assert.equal(requests.length, 1);
  await textbox(page, 'repository.name').pressSequentially('boa');
  assert.match(await faultIn(page, 'Rows', 'INVALID_VALUE'), /null for repository, which was not found/);
  await page.keyboard.type('t');
  assert.equal((await shown(page)).note, '1–10 of 24');
  await button(page, 'Next').click();
  assert.equal((await shown(page)).firsts[0], '11');

  await choose(page, 'List', 'labels');
  await textbox(page, 'of').pressSequentially('[{ "login": "skua" }');
  assert.match(await faultIn(page, 'Arguments', 'INVALID_VALUE'), /Write it like \[{ "login": … }\]/);
  await page.keyboard.type(']');
  assert.deepEqual((await shown(page)).rows, [['Label of skua']]);

  await choose(page, 'List', 'Another path…');
  await textbox(page, 'Path').pressSequentially('repository.issue.comment');
  assert.match(await page.locator('.fault').innerText(), /"comment" is not a field.*comments/);
  await page.keyboard.type('s');
  await textbox(page, 'repository.owner').fill('sea gull');
  await textbox(page, 'repository.name').fill('boat');
  await textbox(page, 'issue.number').pressSequentially('7,');
  assert.match(await faultIn(page, 'Arguments', 'INVALID_VALUE'), /whole number/);
  await page.keyboard.press('Backspace');
  assert.deepEqual((await shown(page)).rows, [['About 7']]);
});

testPage(
  'a pasted file gives each of its lists rules, a search and params',
  { path },
  async (page, allow) => {
    await openIssues(page, allow);
    await textbox(page, 'Declaration').fill(DECLARATIONS);
    await choose(page, 'Page size', '25');
    async function expectIssues(passes) {
      const expected = issues.filter(passes).map(({ number }) => String(number));
      assert.deepEqual((await shown(page)).firsts, expected);
    }
    await setRule(page, 'author.login', '=', 'skua');
    await expectIssues(({ author, isArchived }) => author.login === 'skua' && !isArchived);
    await setRule(page, 'updatedAt', '>=', '2026-03-15');
    await textbox(page, 'query').pressSequentially('Torn s');
    await expectIssues(
      ({ number, title, isArchived }) => number >= 15 && title === 'Torn sail' && !isArchived,
    );
    await choose(page, 'archived', 'true');
    await expectIssues(({ title, isArchived }) => title === 'Torn sail' && isArchived);
    assert((await shown(page)).rows[0].some((cell) => /^2026-03-2\d \d\d:\d\d:00\.123456$/.test(cell)));

    await button(page, '+ Rule').click();
    await select(page, 'Field').last().selectOption('state');
    await choose(page, 'Combinator', 'OR');
    assert.match(await faultIn(page, 'Filter', 'UNSUPPORTED'), /"or"/);
    assert.deepEqual((await shown(page)).rows, []);

    await choose(page, 'List', 'labels');
    assert.deepEqual((await shown(page)).rows, [['Label of tern']]);
  },
);

testPage('a fault in a declaration is marked, and the last good one holds', { path }, async (page, allow) => {
  await openIssues(page, allow);
  const editor = textbox(page, 'Declaration');
  const marked = () => region(page, 'Declaration').locator('mark').textContent();
  await textbox(page, 'repository.owner').fill('sea gull');
  await textbox(page, 'repository.name').fill('boat');
  await editor.pressSequentially('{"filters":{"createdBy":{"field":"author.login","op":"eq"}}} // Me');
  await setRule(page, 'author.login', '=', 'skua');
  const before = await shown(page);
  assert.equal(before.note, '1–5 of 5');
  for (const [text, message, mark] of [
    [DECLARATIONS.replace('"states"', '"stats"'), /Line 5.*repository\.issues\.filters\.stats: /s, '"stats"'],
    ['{ "filtres": {} }', /"filtres" is not a key/, '"filtres"'],
    ['{ "total": "count" "firstPage": 1 }', /SyntaxError/, '"'],
  ]) {
    await editor.fill(text);
    assert.match(await faultIn(page, 'Declaration', ''), message);
    assert.equal(await marked(), mark);
  }
  assert.deepEqual(await shown(page), before);

  await editor.fill('{ "viewer.issues": {} }');
  assert.match(await region(page, 'Declaration').innerText(), /no entry for repository\.issues/);
  assert.match(await faultIn(page, 'Filter', 'UNSUPPORTED'), /author/);
  assert.equal(await select(page, 'Field').inputValue(), 'author.login');
});

testPage(
  'connecting again to a schema that has changed keeps what still fits',
  { path },
  async (page, allow) => {
    let answer = answerAsTracker();
    const { url } = await openIssues(page, allow, (request) => answer(request));
    await textbox(page, 'Declaration').fill(DECLARATIONS);
    await page.getByRole('checkbox', { name: 'author.login' }).check();
    await setRule(page, 'state', '=');
    answer = answerAsTracker(SDL.replace('title: String!,', ''));
    await connect(page, url);
    const { note, rows } = await shown(page);
    assert.deepEqual([note, rows[0].length], ['1–10 of 12', 4]);

    answer = answerBy('type Query { version: String }');
    await connect(page, url);
    assert.match(await page.locator('.fault').innerText(), /"repository" is not a root field/);
    await choose(page, 'List', 'Pick a list');
    await page.getByText('No field near the root of this schema gives rows').waitFor();
  },
);

testScenes('a declared list', path, {
  async 'any-list'(page, allow) {
    await openIssues(page, allow);
    await shown(page);
  },
  async 'any-list-declared'(page) {
    await textbox(page, 'Declaration').fill(DECLARATIONS);
    await setRule(page, 'state', '=');
    await button(page, '+ Rule').click();
    await select(page, 'Field').last().selectOption('author.login');
    await shown(page);
  },
});
