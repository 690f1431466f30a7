import { refusal } from '../../support/refusal';
import { BOATS, served } from './served';

const IDS = BOATS.map(({ id }) => id);

/** One page, in every form that a schema here may ask for. The server gives at most `most` rows. */
function pageOf(start: number, size: number, most: number) {
  const rows = BOATS.slice(start, start + Math.min(size, most));
  const end = start + rows.length;
  const more = end < BOATS.length;
  const pageInfo = { hasNextPage: more, hasMorePages: more, endCursor: String(end), total: BOATS.length };
  return {
    ...Object.fromEntries(['nodes', 'items', 'data', 'results', 'boats'].map((key) => [key, rows])),
    edges: rows.map((node) => ({ node, cursor: String(node.id) })),
    pageInfo,
    paginatorInfo: pageInfo,
    totalItems: BOATS.length,
    total_count: BOATS.length,
    count: rows.length,
    hasMore: more,
    cursor: rows.length ? String(end) : null,
    nextToken: more ? String(end) : null,
    info: { count: BOATS.length, next: more ? 9 : null },
  };
}

const numbered = (page: number, size: number, most: number) =>
  pageOf(page * Math.min(size, most), size, most);

const INFO = 'type Info { hasNextPage: Boolean! endCursor: String }';

// Each is the SDL, the resolver for a greatest page size, and the total that is known with nothing declared.
const SHAPES: Record<string, [string, (most: number) => (args: any) => unknown, number?]> = {
  'a connection with nodes': [
    `${INFO} type C { nodes: [Boat] pageInfo: Info! } type Query { boats(first: Int, after: String): C }`,
    (most) => (args) => pageOf(Number(args.after ?? 0), args.first, most),
  ],
  'a connection with cursors only on its edges': [
    `type Info { hasNextPage: Boolean! } type Edge { node: Boat! cursor: String! }
     type C { edges: [Edge!]! pageInfo: Info! } type Query { boats(first: Int!, after: String): C! }`,
    (most) => (args) => pageOf(Number(args.after ?? 0), args.first, most),
  ],
  'a token': [
    'type C { items: [Boat] nextToken: String } type Query { boats(limit: Int, nextToken: String): C }',
    (most) => (args) => pageOf(Number(args.nextToken ?? 0), args.limit, most),
  ],
  'a cursor and nothing else, beside rows of any name': [
    'type C { boats: [Boat] cursor: String } type Query { boats(pageSize: Int, after: String): C }',
    (most) => (args) => pageOf(Number(args.after ?? 0), args.pageSize, most),
  ],
  'a cursor without a size': [
    'type C { results: [Boat] cursor: String hasMore: Boolean } type Query { boats(cursor: String): C }',
    (most) => (args) => pageOf(Number(args.cursor ?? 0), 20, most),
  ],
  'offsets inside an input': [
    `input O { skip: Int take: Int } type C { items: [Boat!]! totalItems: Int! } type Query { boats(options: O): C! }`,
    (most) => (args) => pageOf(args.options.skip ?? 0, args.options.take, most),
    45,
  ],
  'required offsets two inputs deep': [
    `input P { offset: Int! limit: Int! } input I { pagination: P! }
     type C { items: [Boat!]! total_count: Int } type Query { boats(input: I!): C! }`,
    (most) => (args) => pageOf(args.input.pagination.offset, args.input.pagination.limit, most),
    45,
  ],
  'page numbers whose default is 1': [
    `type P { hasMorePages: Boolean! total: Int! } type C { data: [Boat!]! paginatorInfo: P! }
     type Query { boats(first: Int! = 15, page: Int = 1): C! }`,
    (most) => (args) => numbered(args.page - 1, args.first, most),
    45,
  ],
};

describe.each(Object.entries(SHAPES))('%s', (name, [sdl, resolver, total]) => {
  const open = (most: number) => served(sdl, 'boats', { root: { boats: resolver(most) } });
  const sizes = name.includes('without a size') ? [undefined] : [undefined, 15, 50];

  test.each([Infinity, 7])('loses no row where the server gives at most %d', async (most) => {
    const { followed, all } = open(most);
    for (const limit of sizes) {
      expect(followed({ limit })).toEqual(IDS);
      expect(await all({ page: { limit } })).toEqual(IDS);
    }
  });

  test('has its total, also alone', () => {
    expect(open(50).page({}).total).toBe(total);
    if (total) expect(open(50).page({}, { paths: [] })).toEqual({ rows: [], total });
    else
      expect(refusal(() => open(50).page({}, { paths: [] })).message).toMatch(/declare its path as "total"/);
  });
});

describe('an array with offsets', () => {
  const open = (most: number, declaration?: object) =>
    served('type Query { boats(limit: Int = 10, offset: Int): [Boat!]! }', 'boats', {
      root: { boats: ({ limit, offset = 0 }) => pageOf(offset, limit, most).items },
      declaration,
    });

  test.each([Infinity, 20, 7])('is read to its end where the server gives at most %d', async (most) => {
    for (const limit of [undefined, 7, 20]) expect(await open(most).all({ page: { limit } })).toEqual(IDS);
  });

  test("asks for one more row only where that cannot pass the server's greatest page", () => {
    const limits = (declaration?: object) =>
      [undefined, 5, 20, 50].map(
        (limit) => /\d+/.exec(open(50, declaration).print({ page: { limit } }))?.[0],
      );
    expect(limits()).toEqual(['100', '6', '20', '50']);
    expect(limits({ pageSizes: [1, 50] })).toEqual(['50', '6', '21', '50']);
    expect(open(20).followed({ limit: 20 })).toEqual(IDS);
  });

  test('is never asked for 0 rows, which many servers take for all', () => {
    expect(open(50).print({ page: { limit: 0 } })).toBe('boats (limit: 1) { id name }');
    expect(open(50).page({ page: { limit: 0 } })).toEqual({ rows: [] });
  });

  test('refuses a page beyond the declared sizes', () => {
    const { message } = refusal(() => open(50, { pageSizes: [1, 50] }).print({ page: { limit: 51 } }));
    expect(message).toMatch(/^page.limit: .* Ask for 1 to 50\./);
  });
});

describe('page numbers without a default', () => {
  const sdl = `input F { q: String } type Meta { count: Int }
    type Query { boats(page: Int, perPage: Int, filter: F): [Boat] _boatsMeta(page: Int, filter: F): Meta }`;
  const root = {
    boats: ({ page, perPage }) => (page === undefined ? BOATS : numbered(page, perPage, 20).items),
    _boatsMeta: { count: BOATS.length },
  };
  const open = (declaration?: object) => served(sdl, 'boats', { root, declaration });

  test('are not guessed, though the first page can be had', () => {
    expect(open().page({ page: { limit: 2 } })).toMatchObject({
      rows: BOATS.slice(0, 2),
      next: { offset: 2 },
    });
    expect(refusal(() => open().followed({ limit: 2 })).message).toMatch(/Declare "firstPage" as 0 or 1/);
  });

  test('are sent from the first page on, once declared', async () => {
    const { print, all } = open({ firstPage: 0 });
    expect(print({ page: { limit: 5 } })).toBe('boats (perPage: 5, page: 0) { id name }');
    expect(refusal(() => print({ page: { limit: 5, offset: 7 } })).message).toMatch(
      /a multiple of the limit/,
    );
    expect(await all({})).toEqual(IDS);
  });

  test('may be counted by another field, which gets the same arguments', () => {
    const { print, page } = open({ firstPage: 0, total: '_boatsMeta.count' });
    expect(print({}, { paths: [], args: { filter: { q: 'a' } } })).toBe(
      '_boatsMeta (filter: {q: "a"}) { count }',
    );
    expect(page({ page: { limit: 15, offset: 30 } })).toEqual({ rows: BOATS.slice(30), total: 45 });
  });

  test('are an error where the server counts them in a smaller size', () => {
    const { page } = open({ firstPage: 0, total: '_boatsMeta.count' });
    expect(refusal(() => page({ page: { limit: 30, offset: 30 } })).message).toMatch(
      /gave 20 rows .* "pageSizes"/,
    );
  });
});

describe('page numbers without a size', () => {
  const sdl =
    'type I { count: Int next: Int } type C { info: I results: [Boat] } type Query { boats(page: Int): C }';
  const root = { boats: ({ page = 1 }) => numbered(page - 1, 20, 20) };
  const open = (declaration?: object) => served(sdl, 'boats', { root, declaration });

  test('do not pass the first page off as all, nor a count as the total', async () => {
    expect(open().page({})).toEqual({ rows: BOATS.slice(0, 20), next: { offset: 20 } });
    await expect(open().all({})).rejects.toThrow(/Declare "firstPage" .* and "pageSizes"/);
  });

  test('work once their size is declared', () => {
    const { followed, page } = open({ firstPage: 1, pageSizes: [20, 20], total: 'info.count' });
    expect(followed({})).toEqual(IDS);
    expect(page({}).total).toBe(45);
  });
});

test('a parent may page its arrays', () => {
  const sdl = `type I { hasNextPage: Boolean total: Int } type Page { pageInfo: I boats(q: String): [Boat] tugs: [Boat] }
    type Query { Page(page: Int, perPage: Int): Page }`;
  const root = { Page: ({ page, perPage }) => numbered(page - 1, perPage, 20) };
  const { print, followed } = served(sdl, 'Page.boats', { root, declaration: { firstPage: 1 } });
  expect(print({ page: { limit: 5, offset: 5 } }, { args: { q: 'a' } })).toBe(
    'Page (perPage: 5, page: 2) { boats (q: "a") { id name } pageInfo { hasNextPage total } }',
  );
  expect(print({}, { paths: [] })).toBe(
    'Page (perPage: 1, page: 1) { boats { __typename } pageInfo { total } }',
  );
  expect(followed({})).toEqual(IDS);
  expect(refusal(() => print({}, { parentArgs: { Page: { page: 2 } } })).path).toEqual([
    'parentArgs',
    'Page',
    'page',
  ]);
});

test('a parent may page a wrapper, which then has the total', () => {
  const sdl = `type Found { items: [Boat] totalItems: Int } type Search { id: ID! found: Found }
    type Query { search(limit: Int = 10, offset: Int): Search }`;
  const root = { search: ({ limit, offset = 0 }) => ({ found: pageOf(offset, limit, 20) }) };
  const { page, followed } = served(sdl, 'search.found', { root });
  expect([followed({}), page({}, { paths: [] }).total]).toEqual([IDS, 45]);
});

test('a token leads past a page that the server has filtered empty', async () => {
  const sdl =
    'type C { items: [Boat] nextToken: String } type Query { boats(limit: Int, nextToken: String): C }';
  const boats = ({ nextToken }) => (nextToken ? { items: BOATS } : { items: [], nextToken: 'on' });
  expect(await served(sdl, 'boats', { root: { boats } }).all({})).toEqual(IDS);
});

test('a list without pages gives all its rows, and refuses a page', () => {
  const { page } = served('type Query { boats: [Boat] }', 'boats', { root: { boats: BOATS } });
  expect(page({})).toEqual({ rows: BOATS });
  expect(refusal(() => page({ page: { limit: 5 } })).message).toMatch(/Leave the page out/);
});

test('allRows reads a list without pages in one request, whatever its limit', async () => {
  const { all } = served('type Query { boats: [Boat] }', 'boats', { root: { boats: BOATS } });
  expect(await all({ page: { limit: 5 } })).toEqual(IDS);
  expect(await all({ filter: { field: 'id', op: 'gt', value: 43 }, page: { limit: 5 } }, {}, 50)).toEqual([
    44, 45,
  ]);
});

test.each([
  'type C { items: [Boat] skip: Int limit: Int took: Int }',
  'type C { boats: [Boat] skip: Int limit: Int }',
])('a page may repeat its arguments: %s', async (page) => {
  const boats = ({ skip = 0, limit }) => pageOf(skip, limit, 100);
  const { all } = served(`${page} type Query { boats(skip: Int, limit: Int): C }`, 'boats', {
    root: { boats },
  });
  expect(await all({ page: { limit: 7 } })).toEqual(IDS);
});

test.each([
  ['a time', 'boats(after: String): [Boat]'],
  ['a size that may be a column', 'boats(size: Int): [Boat]'],
  ['a start that may be a year', 'boats(from: Int): [Boat]'],
])('%s is not taken for paging', (_, field) => {
  expect(served(`type Query { ${field} }`, 'boats').list.source.paging).toBeUndefined();
});

test.each([
  'count: Int',
  'total: Float',
  '"An estimate." totalCount: Int',
  'totalCount(limit: Int = 1000): Int',
])('%s is not taken for the total', (field) => {
  const sdl = `type BoatPage { items: [Boat] ${field} } type Query { boats(limit: Int): BoatPage }`;
  expect(served(sdl, 'boats').list.source.total).toBeUndefined();
});

describe.each([
  [
    'a flag',
    'crew(first: Int, after: String): C',
    'type C { nodes: [Boat] pageInfo: Info }',
    'pageInfo { hasNextPage }',
  ],
  ['a token', 'crew(limit: Int): C', 'type C { items: [Boat] nextToken: String }', 'nextToken'],
  [
    'a total',
    'crew(limit: Int, skip: Int): BoatCollection',
    'type BoatCollection { items: [Boat] total: Int }',
    'total',
  ],
  ['nothing', 'crew(limit: Int = 10): [Boat]', '', 'crew (limit: 100) { id }'],
])('a paged to-many that has %s', (_, field, type, selected) => {
  function open(count: number) {
    const items = Array.from({ length: Math.min(count, 100) }, (_, id) => ({ id }));
    const more = count > 100;
    const page = {
      items,
      nodes: items,
      total: count,
      nextToken: more ? 'on' : null,
      pageInfo: { hasNextPage: more },
    };
    const root = { ships: [{ id: 1, crew: type ? page : items }] };
    return served(`${INFO} ${type} type Ship { id: Int! ${field} } type Query { ships: [Ship] }`, 'ships', {
      root,
    });
  }
  const paths = ['crew.id'];

  test('is asked for a page, and comes as plain rows', () => {
    expect(open(2).print({}, { paths })).toContain(selected);
    expect(open(2).page({}, { paths }).rows).toEqual([{ crew: [{ id: 0 }, { id: 1 }] }]);
  });

  test('is an error if it was cut short, also where only a scan needs it', async () => {
    expect(refusal(() => open(101).page({}, { paths })).message).toMatch(/100 rows of crew .* may have more/);
    const view = { filter: { field: 'crew.id', op: 'eq', value: 100 } };
    await expect(open(101).all(view, {}, 10)).rejects.toThrow(/may have more/);
  });
});
