import { toPlainData, variable, fragment } from 'plainql';
import { fromGraphQL } from 'plainql/graphql';
import { folder, misused, printed, refused } from './plainql';

const schema = 'type Boat { id: ID name: String } type Query { boats(first: Int): [Boat] }';

const check = (flags: string, files: Record<string, string | object>) =>
  folder({ schema, ...files }).run(`check -s schema ${flags} ${Object.keys(files).join(' ')}`);

const LOCAL = `
  query Fleet($first: Int, $size: [Size!], $key: String) {
    first @client @export(as: "first")
    boats(first: $first) @connection(key: $key) {
      isSelected @client(always: true)
      name(short: true) @client
      ... on Draft @client { note }
      ...Marks @client
    }
    cart(size: $size) @client { items { ...Item } }
  }
  mutation Add($item: ItemInput!) { addToCart(item: $item) @client }
  fragment Marks on Boat { colour }`;
const ITEM = 'fragment Item on CartItem { count ...Price } fragment Price on CartItem { price }';
const plain = (text: string) => toPlainData(fromGraphQL(text)) as object;

test.each<[string, Record<string, string | object>]>([
  ['GraphQL', { q: LOCAL, item: ITEM }],
  ['plain data', { q: plain(LOCAL), item: plain(ITEM) }],
  ['a borrowed fragment', { q: plain('{ boats { ...F } }'), f: 'fragment F on Boat { id tag @client }' }],
  [
    'key forms, markers and fragment objects',
    {
      q: toPlainData({
        query: {
          'cart @client': { __all_on: [fragment('Item', 'CartItem', { count: true })] },
          theme: { __args: { of: variable('Theme', 'dark') }, __directives: [{ client: true }] },
        },
      }) as object,
    },
  ],
])("Apollo's local state passes in %s, once it is allowed", async (_, files) => {
  expect(await check('--allow-directives client,@connection --allow-directives export', files)).toEqual(
    printed(),
  );
  expect((await check('', files)).stderr).toMatch(/Unknown directive "@client". .*--allow-directives client/);
});

describe.each([
  ['GraphQL', (text: string) => text],
  ['plain data', plain],
])('in %s, it is still a fault', (_, save) => {
  test.each<[string, ...RegExp[]]>([
    [
      '{ boats { nme tag @client id @clientele } }',
      /Cannot query field "nme"/,
      /Unknown directive "@clientele"/,
    ],
    ['{ boats @connection { nme } }', /Cannot query field "nme"/],
    ['{ cart(n: $n) @client { ...Gone } }', /Variable "\$n" is not defined/, /Unknown fragment "Gone"/],
    ['{ boats { ...F } cart @client { ...F } } fragment F on Boat { nme }', /Cannot query field "nme"/],
    ['query ($n: Size) { boats(first: $n) { id } cart(n: $n) @client }', /Unknown type "Size"/],
    ['query F { nme cart @client { ...F } } fragment F on Cart { id }', /Cannot query field "nme"/],
    ['mutation { add @client sink }', /The mutation operation is not supported/],
  ])('%s', async (text, ...causes) => {
    const { status, stderr } = await check('--allow-directives client,connection', { q: save(text) });
    expect(status).toBe(1);
    expect(stderr.trimEnd().split('\n')).toHaveLength(causes.length);
    for (const cause of causes) expect(stderr).toMatch(cause);
  });
});

test('a second schema has local fields checked', async () => {
  const local = 'directive @client on FIELD extend type Boat { isSelected: Boolean }';
  const { run } = folder({ schema, local, q: '{ boats { isSelected @client isSelectd @client } }' });
  expect(await run('check -s schema -s local q')).toEqual(refused(/q:1:30: Cannot query field "isSelectd"/));
});

test('an unused fragment can be allowed, and is still checked', async () => {
  const text = '{ boats { id } } fragment A on Boat { id }';
  expect(await check('--allow-unused-fragments', { a: text, b: plain(text) })).toEqual(printed());
  expect(await check('--allow-unused-fragments', { a: `${text} fragment B on Boat { nme }` })).toEqual(
    refused(/a:1:65: Cannot query field "nme"/),
  );
});

test('a directive that is no name is bad usage', async () =>
  expect(await check('--allow-directives q.graphql', { q: '{ boats { id } }' })).toEqual(
    misused(/takes names/),
  ));
