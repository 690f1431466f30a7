import assert from 'node:assert/strict';
import { parse, print } from 'graphql';
import { PLAYGROUND, testPage } from './browser.js';

const path = PLAYGROUND;

function side(page, name) {
  const area = page.getByRole('textbox', { name, exact: true });
  const panel = page.getByRole('region', { name, exact: true });
  const warnings = () => panel.locator('.warning p').allInnerTexts();
  return { area, panel, warnings, fault: panel.getByRole('status'), mark: panel.locator('mark') };
}

/** Selects some text of an editor, and types over it key by key. */
async function retype({ area }, old, text) {
  const start = (await area.inputValue()).indexOf(old);
  assert(start >= 0, `The editor has no ${old}.`);
  await area.focus();
  await area.evaluate((element, range) => element.setSelectionRange(...range), [start, start + old.length]);
  await area.page().keyboard.type(text);
}

const sides = (page) => ({ object: side(page, 'Query object'), graphql: side(page, 'GraphQL') });

testPage('an object becomes GraphQL', { path }, async (page) => {
  const { object, graphql } = sides(page);
  await page.getByLabel('format').uncheck();
  for (const [source, printed] of [
    ['{ "query": { "a": true } }', 'query { a }'],
    ['// Why.\n({ a: 1, /* off */ b: 0, c: [{ d: `x` }], });', 'a c { d }'],
    ["{ a: { __args: { e: new EnumType('E'), v: new VariableType('v') } } }", 'a (e: E, v: $v)'],
    ["{ a: { __args: { e: { __enum: 'E' } } } }", 'a (e: E)'],
    [
      '{ a: { __args: { n: [-1.50, 1_000, 0xff, 1e3, 0.0, -9007199254740993n] } } }',
      'a (n: [-1.5, 1000, 255, 1000, 0, -9007199254740993])',
    ],
    ['{ __proto__: { constructor: true } }', '__proto__ { constructor }'],
    ['', ''],
  ]) {
    await object.area.fill(source);
    assert.equal(await object.fault.innerText(), '');
    assert.equal(await graphql.area.inputValue(), printed);
  }
});

testPage('GraphQL becomes an object that prints back to it', { path }, async (page) => {
  const { object, graphql } = sides(page);
  await graphql.area.fill('query { boats(rig: YAWL) { id } }');
  assert.equal(
    await object.area.inputValue(),
    "{\n  query: {\n    boats: { __args: { rig: new EnumType('YAWL') }, id: true },\n  },\n}",
  );
  for (const text of [
    'query Q($n: Int = 1) { a: b(n: $n) @skip(if: false) { ...F ... on T { c } } } fragment F on T { d }',
    String.raw`{ a(big: -9007199254740993, exact: 1.10, s: "it's \"\\\n", t: "\\\"", none: null, l: [], o: {}) }`,
    '{ __proto__(x: {__enum: "A"}) { constructor } }',
  ]) {
    await graphql.area.fill(text);
    await object.area.fill(`${await object.area.inputValue()} `);
    assert.equal(await object.fault.innerText(), '');
    assert.notEqual(await graphql.area.inputValue(), text);
    assert.equal(print(parse(await graphql.area.inputValue())), print(parse(text)));
  }
});

testPage('each option reaches the printer', { path }, async (page) => {
  const { object, graphql } = sides(page);
  const option = (name) => page.getByLabel(name, { exact: true });
  await object.area.fill('{ query: { a: { __args: { x: 1, y: undefined } }, b: false } }');
  assert.equal(await graphql.area.inputValue(), 'query {\n  a(x: 1)\n}');
  for (const [change, expected] of [
    [() => option('pretty').check(), /^query {\n {4}a \(x: 1\)\n}$/],
    [() => option('pretty').uncheck(), /^query { a \(x: 1\) }$/],
    [() => option('includeFalsyKeys').check(), /^query { a \(x: 1\) b }$/],
    [() => option('undefinedArgs').selectOption('error'), /^UNDEFINED_VALUE/],
    [() => option('ignoreArgs').fill('x, y'), /^query { a b }$/],
    [() => option('ignoreFields').fill('a'), /^query { b }$/],
    [() => object.area.fill("{ 'a b': { c: true } }"), /^INVALID_TEXT/],
    [() => option('unsafeRawText').check(), /^a b { c }$/],
    [() => option('maxNodes').fill('1'), /^TOO_LARGE/],
    [
      () =>
        option('maxNodes')
          .fill('')
          .then(() => option('maxDepth').fill('1')),
      /^TOO_DEEP/,
    ],
  ]) {
    await change();
    assert.match((await object.fault.innerText()) || (await graphql.area.inputValue()), expected);
  }
});

testPage('an error names its path and marks its place', { path }, async (page) => {
  const { object, graphql } = sides(page);
  for (const [{ area, fault, mark }, text, message, marked] of [
    [object, '{ a: {\n__args: { n: [1, NaN] } } }', /Line 2, column 18\s+a\.__args\.n\.1: /, 'NaN'],
    [object, "{ a: { __args: { 'sea-state': 1 } } }", /a\.__args: "sea-state"/, "'sea-state'"],
    [
      object,
      '{ a: { __args: { id: 9007199254740993 } } }',
      /a\.__args\.id: .* as 9007199254740992/,
      'id: 9007199254740993',
    ],
    [object, '{ a: { __args: { n: 1e-400 } } }', /as 0\./, 'n: 1e-400'],
    [object, '{ a: [{ b: 1, längd: 2 }] }', /a: "längd"/, 'längd'],
    [object, '{ a: [{ b: { __args: { n: NaN } } }] }', /a\.b\.__args\.n: /, 'n: NaN'],
    [object, '{ query: { __variables: { $n: "Int" }, a: 1 } }', /"\$n"/, '$n'],
    [object, "{ a: { __directives: { '@live': true } } }", /"@live"/, "'@live'"],
    [object, "{ 'query a-b': { a: true } }", /not one definition/, "'query a-b'"],
    [object, `{ a: { '${'-'.repeat(200)}': 1 } }`, /not a GraphQL name/, `'${'-'.repeat(200)}'`],
    [object, '{ a: { b: 1, ...rest } }', /Write out each key/, '...rest'],
    [object, '{ a: { id, b: 1 } }', /Write it like id: true/, 'id'],
    [object, '{ a: { b: False } }', /Did you mean false\?/, 'b: False'],
    [object, '{ a: { __args: { rig: YAWL } } }', /new EnumType\('YAWL'\)/, 'rig: YAWL'],
    [object, "{ a: { __args: { e: new Enumtype('E') } } }", /mean EnumType\?/, "e: new Enumtype('E')"],
    [object, '{ a: 1, a: 2 }', /a: This key is here twice/, 'a: 2'],
    [object, '{ a: true\n  bee: true }', /SyntaxError\s+Line 2, column 3/, 'bee'],
    [object, '{ a: true } more', /Text follows the object/, 'more'],
    [object, '['.repeat(50_000), /SyntaxError/, '['],
    [graphql, '{\n  a(x: ]) }', /Line 2, column 8/, ']'],
    [graphql, '{ a(one: 1, one: 2) }', /"one" is given twice/, 'one'],
  ]) {
    await area.fill(text);
    assert.match(await fault.innerText(), message);
    assert.equal(await mark.textContent(), marked);
    assert.equal(await area.getAttribute('aria-invalid'), 'true');
  }
});

testPage('a typo is marked where it is typed', { path }, async (page) => {
  const { object } = sides(page);
  for (const [old, typed, message, marked = typed] of [
    ['length', 'längd', /Line 9, column 7\s+query\.boats: "längd"/],
    ['limit', '$limit', /Line 6, column 9\s+.*Leave out the "\$"/],
    ['name', "'first-name'", /Line 8, column 7/],
    ['true', 'ture', /Line 8.*ture looks like a typo\. Did you mean true\?/s, 'name: ture'],
  ]) {
    await page.getByRole('button', { name: 'Arguments' }).click();
    await retype(object, old, typed);
    assert.match(await object.fault.innerText(), message);
    assert.equal(await object.mark.textContent(), marked);
  }
});

testPage('what prints, but hardly as it was meant, gets a warning', { path }, async (page) => {
  const { object } = sides(page);
  async function expectWarning(message, marked) {
    assert.deepEqual(await object.mark.allTextContents(), marked);
    assert.match((await object.warnings()).join('\n'), message);
    assert.equal(await object.fault.innerText(), '');
  }
  for (const [old, typed, message, marked = typed] of [
    ['query', 'qurey', /Did you mean query\?/],
    ['__args', '__arg', /printed as a field\. Did you mean __args\?/],
    ['__aliasFor', '__alias', /no effect.*__aliasFor/],
    ["{ __aliasFor: 'port', name: true, country: true }", '{}', /selects nothing/, 'home'],
  ]) {
    await page.getByRole('button', { name: 'Arguments' }).click();
    await retype(object, old, typed);
    await expectWarning(message, [marked]);
  }
  for (const [text, message, ...marked] of [
    ['{ Mutation: { a: 1 }, boats: { a: 1 } }', /mean mutation\?\n.*put it under query/, 'Mutation', 'boats'],
    ['{ query: { a: { __args: { n: 1 }, b: false }, c: [{}] } }', /selects nothing/, 'a', 'c'],
    ['{ query: { __name: "Q" }, mutation: true }', /selects nothing/, 'query', 'mutation'],
    ['{ query: { a: { b: 1, __on: [{ __typeName: "A" }] } } }', /selects nothing/, '{'],
    ['{ query: { a: { __on: { __typename: "A", b: 1 } } } }', /mean __typeName\?/, '__typename'],
    ['{ query: { a: { __typeName: true, b: 1 } } }', /mean __typename\?/, '__typeName'],
    [
      '{ query: { a: { _args: { n: 1 }, __directive: 1 } } }',
      /__args\?\n.*__directives\?/,
      '_args',
      '__directive',
    ],
    ['{ __variables: { n: "Int" }, query: { a: 1 } }', /no effect here/, '__variables'],
    ['{ query: { __typename: 1, _id: 1, a: { __args: { __arg: {}, on: false } }, b: [], c: false } }', /^$/],
  ]) {
    await object.area.fill(text);
    await expectWarning(message, marked);
  }
});

testPage('typed text that is replaced can be brought back', { path }, async (page) => {
  const { object, graphql } = sides(page);
  const restore = page.getByRole('button', { name: 'Restore my text' });
  assert(await restore.isDisabled());
  await graphql.area.clear();
  await graphql.area.pressSequentially('{ a } # mine');
  await page.getByLabel('pretty').check();
  assert.doesNotMatch(await graphql.area.inputValue(), /mine/);
  await page.keyboard.press('ControlOrMeta+z');
  assert.equal(await graphql.area.inputValue(), '{ a } # mine');

  await object.area.clear();
  await object.area.pressSequentially('{ b: 1 } // too');
  for (const name of ['Fragments', 'A mistake']) await page.getByRole('button', { name }).click();
  await restore.click();
  assert.equal(await object.area.inputValue(), '{ b: 1 } // too');
  await restore.click();
  assert.equal(await graphql.area.inputValue(), '{ a } # mine');
  await restore.click();
  assert.equal(await object.area.inputValue(), '{ b: 1 } // too');
});

testPage('a long text scrolls to the place of its error', { path }, async (page) => {
  const { object } = sides(page);
  await object.area.fill(`{${'\n'.repeat(100)}a: oops${'\n'.repeat(100)}}`);
  await page.getByRole('button', { name: 'Line 101, column 1' }).click();
  const [mark, frame] = [
    await object.mark.boundingBox(),
    await object.panel.locator('.editor').boundingBox(),
  ];
  assert(mark.y > frame.y && mark.y < frame.y + frame.height);
  // If the text area scrolled by itself, its caret would part from the coloured text behind it.
  assert.equal(await object.area.evaluate((area) => area.scrollHeight - area.clientHeight), 0);
});

testPage('an option does not overwrite half-typed GraphQL', { path }, async (page) => {
  const { object, graphql } = sides(page);
  await graphql.area.fill('{ boats {');
  await page.getByLabel('format').uncheck();
  assert.equal(await graphql.area.inputValue(), '{ boats {');
  assert.match(await object.panel.innerText(), /Out of date/);
});

testPage('code is refused, and markup stays text', { path }, async (page) => {
  const { object, graphql } = sides(page);
  for (const code of [
    '{ a: alert(1) }',
    '{ a: `${alert(1)}` }',
    '{ [alert(1)]: true }',
    '{ ...alert(1) }',
    '{ get a() { alert(1) } }',
    '{ a: new EnumType(alert(1)) }',
    "{ a: new Function('alert(1)') }",
    '{ a: true }, alert(1)',
  ]) {
    await object.area.fill(code);
    assert.match(await object.fault.innerText(), /runs no code/);
  }

  const markup = '</pre></textarea><img src=x onerror=alert(1)>';
  for (const [from, text, shownIn] of [
    [object, `{ a: { __args: { b: '${markup}' } } }`, graphql.panel],
    [object, `{ '${markup}': true }`, object.fault],
    [graphql, `{ a(c: "${markup}") }`, object.panel],
  ]) {
    await from.area.fill(text);
    assert((await shownIn.innerText()).includes(markup));
    assert.equal(await page.locator('main img').count(), 0);
  }
});

testPage('every example prints, but for the mistake', { path }, async (page) => {
  const { object, graphql } = sides(page);
  for (const name of ['Fragments', 'Ignored fields', 'Arguments']) {
    const before = await graphql.area.inputValue();
    await page.getByRole('button', { name }).click();
    assert.notEqual(print(parse(await graphql.area.inputValue())), print(parse(before)));
    assert.deepEqual(await object.warnings(), []);
  }
  await page.getByRole('button', { name: 'A mistake' }).click();
  assert.match(await object.fault.innerText(), /mutation\.deleteBoats\.__args\.where\.id: /);
});
