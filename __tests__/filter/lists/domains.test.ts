import { createClient } from 'plainql/client';
import { columnsOf, search, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { getIntrospectionQuery } from 'graphql';
import { startServer } from '../../support/liveServer';
import { refusal } from '../../support/refusal';

// Postgres domains on a real PostGraphile, which shows each as a scalar of its own.

const TOKEN = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

/** Each domain with the type beneath it, the type for `scalars`, a row's value, and what finds that row. */
const DOMAINS = [
  ['Crew', 'int', 'Int', '3', 3],
  ['Hull', 'bigint', 'BigInt', '9007199254740993', '9007199254740993'],
  ['Fee', 'numeric', 'Decimal', '1.50', '1.5'],
  ['Arrival', 'timestamptz', 'DateTime', '2026-01-02 10:00Z', '2026-01-02'],
  ['Launch', 'date', 'Date', '2026-01-02', '2026-01-02'],
  ['Moored', 'boolean', 'Boolean', 'true', 'true'],
] as const;

const SCHEMA = `
  ${DOMAINS.map(([name, base]) => `create domain ${name} as ${base};`).join('\n')}
  create domain label as text;
  create domain token as uuid;
  create table boats (id int primary key, label label, labels label[], token token,
    ${DOMAINS.map(([name]) => `${name} ${name}`)});
  insert into boats values (1, 'Sea Rose', '{a}', '${TOKEN}', ${DOMAINS.map(([, , , value]) => `'${value}'`)});
  insert into boats (id) values (2);`;

let server, client, schema;
beforeAll(async () => {
  server = await startServer('postgraphile', { schema: SCHEMA });
  client = createClient({ url: server.url });
  const body = JSON.stringify({ query: getIntrospectionQuery() });
  const headers = { 'content-type': 'application/json' };
  schema = withSchema((await (await fetch(server.url, { method: 'POST', headers, body })).json()) as any);
}, 180_000);
afterAll(() => server?.stop());

async function idsOf(filter: any, list = schema.list('allBoats')) {
  const { query, unpack } = toListQuery({ filter }, { ...list, paths: ['id'] });
  return unpack(await client.request(query)).rows.map(({ id }: any) => id);
}

describe.each(DOMAINS)('%s, a domain over %s,', (scalar, _, type, __, value) => {
  const field = scalar.toLowerCase();

  test('offers only what holds for any type, and names scalars for the rest', async () => {
    const list = schema.list('allBoats');
    expect(columnsOf({ ...list, paths: [field] })[0].operators).toEqual(['isNull']);
    expect(await idsOf({ field, op: 'isNull' })).toEqual([2]);
    for (const op of ['eq', 'gt'])
      expect(refusal(() => toListQuery({ filter: { field, op, value } } as any, list)).message).toMatch(
        /in scalars/,
      );
  });

  test('finds its row once scalars gives its type', async () => {
    const list = schema.list('allBoats', { scalars: { [scalar]: type } });
    expect(await idsOf({ field, op: 'eq', value }, list)).toEqual([1]);
  });
});

test('a domain over text is text, also in an array', async () => {
  const list = schema.list('allBoats');
  expect([list.fields.label, list.fields.labels]).toEqual(['String', { array: 'String' }]);
  expect(await idsOf(search('rose', list))).toEqual([1]);
});

test('a UUID and an instant are compared as they are', async () => {
  expect(await idsOf({ field: 'token', op: 'eq', value: TOKEN })).toEqual([1]);
  expect(await idsOf({ field: 'arrival', op: 'eq', value: '2026-01-02T10:00:00Z' })).toEqual([1]);
});

test("version 5's scalar for bytea is no domain, and is compared whole", () => {
  const list = withSchema(`scalar Base64EncodedBinary type Boat { id: Int! flag: Base64EncodedBinary }
    input FlagFilter { isNull: Boolean equalTo: Base64EncodedBinary notEqualTo: Base64EncodedBinary }
    input BoatFilter { flag: FlagFilter and: [BoatFilter!] or: [BoatFilter!] not: BoatFilter }
    type Query { allBoatsList(filter: BoatFilter, first: Int, offset: Int): [Boat!] }`).list('allBoatsList');
  expect(list.dialect.name).toBe('PostGraphile');
  expect(columnsOf({ ...list, paths: ['flag'] })[0].operators).toContain('eq');
});
