// Compiled beside the modules that `plainql lists` has written. Every expected error that does not occur fails it.
import { createClient } from 'plainql/client';
import {
  allRows,
  columnsOf,
  fromDataGrid,
  matches,
  restrict,
  search,
  toArgs,
  toListQuery,
  type List,
  type ListPage,
  type View,
} from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { berths, boats } from './hasura.js';
import { companies } from './prisma.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const expectRows =
  <Expected>() =>
  <Row>(_: { unpack(data: unknown): ListPage<Row> }, same: Same<Row, Expected>) =>
    same;

expectRows<{
  id: string;
  crew: number | null;
  hull: string | number | null;
  mood: 'calm' | 'wild' | null;
  log: unknown;
  tags: string[] | null;
  port: { name: string | null; boats: { name: string }[] } | null;
}>()(
  toListQuery(
    {},
    { ...boats, paths: ['id', 'crew', 'hull', 'mood', 'log', 'tags', 'port.name', 'port.boats.name'] },
  ),
  true,
);
expectRows<{ pier: number; number: number }>()(toListQuery({}, berths), true);
expectRows<{ key: string; parent: { key: string } | null }>()(
  toListQuery({}, { ...companies, paths: ['key', 'parent.key'] }),
  true,
);
expectRows<{ name: string }>()(toListQuery({}, { ...boats, fields: { name: boats.fields.name } }), true);
expectRows<Record<string, unknown>>()(
  toListQuery({}, { ...withSchema('').list('any'), paths: ['a.b'] }),
  true,
);

expectRows<{ __typename: string; _count: { berths: number }; port: { _count: { boats: number } } | null }>()(
  toListQuery(
    { sort: [{ field: '_count.berths', direction: 'desc' }] },
    { ...boats, paths: ['__typename', '_count.berths', 'port._count.boats'] },
  ),
  true,
);

export const visible = restrict(boats, ['id', 'crew', 'port.name', 'port.boats.name', '_count.berths']);
expectRows<{ id: string; crew: number | null }>()(toListQuery({}, visible), true);
expectRows<{ port: { boats: { name: string }[] } | null; _count: { berths: number } }>()(
  toListQuery({}, { ...visible, paths: ['port.boats.name', '_count.berths'] }),
  true,
);

export async function everyName(request: (query: object) => Promise<unknown>) {
  const names: string[] = [];
  for await (const { name } of allRows({}, { ...boats, paths: ['name'] }, request)) names.push(name);

  // TypeScript cannot infer a generic call's result from a variable that this result is assigned to, so `view` has a type.
  let page: View['page'] = { limit: 100 };
  while (page) {
    const view: View = { page };
    const { query, unpack } = toListQuery(view, boats);
    const { rows, next } = unpack(await request(query));
    names.push(...rows.map(({ name }) => name));
    page = next;
  }
  return names;
}

// A program's own declarations can name the types of these.
export const table = { ...boats, paths: ['id', 'port.name'] } as const;
export const first = toListQuery({}, table);
export const { next: second } = first.unpack({});
export const columns = columnsOf(table);

export async function fromOutside(view: View, paths: string[], text: string) {
  const { query, unpack } = toListQuery(
    { ...view, filter: search(text, boats) },
    { ...boats, paths, total: false },
  );
  const { rows, next } = unpack(await createClient({ url: '/graphql' }).request(query));
  const name: string | undefined = rows[0]?.port?.code;
  toListQuery({ ...view, page: next }, boats);
  toArgs(fromDataGrid({}, { ...boats, timeZone: 'UTC' }), boats);
  toListQuery({ filter: { field: 'key', op: 'gt', value: 1 } }, companies);
  const all: List[] = [boats, companies];
  return [name, all.map((list) => columnsOf(list)), rows.filter((row) => matches(view.filter, row, boats))];
}

export function mistakes() {
  // @ts-expect-error -- a misspelt path
  toListQuery({}, { ...boats, paths: ['id', 'port.nmae'] });
  // @ts-expect-error -- a relation is no column
  toListQuery({}, { ...boats, paths: ['port'] });
  // @ts-expect-error -- a path beyond the list's depth
  toListQuery({}, { ...boats, paths: ['port.boats.port.code'] });
  // @ts-expect-error -- a misspelt field of a rule
  toListQuery({ filter: { field: 'port.nmae', op: 'isNull' } }, boats);
  // @ts-expect-error -- a text operator on a number
  toListQuery({ filter: { field: 'crew', op: 'contains', value: '1' } }, { ...boats, paths: ['id'] });
  // @ts-expect-error -- the same, where the number comes as text
  toListQuery({ filter: { field: 'key', op: 'contains', value: '1' } }, companies);
  // @ts-expect-error -- a misspelt sort key
  toListQuery({ sort: [{ field: 'nmae', direction: 'asc' }] }, boats);
  // @ts-expect-error -- a misspelt path to search
  search('a', { ...boats, paths: ['nmae'] });
  // @ts-expect-error -- a misspelt column
  columnsOf({ ...boats, paths: ['nmae'] });
  // @ts-expect-error -- a count of a to-one
  toListQuery({}, { ...boats, paths: ['_count.port'] });
  // @ts-expect-error -- a misspelt path to allow
  restrict(boats, ['nmae']);
  // @ts-expect-error -- a column that is not allowed
  toListQuery({}, { ...visible, paths: ['port.boats.crew'] });
  // @ts-expect-error -- a rule on one
  toListQuery({ filter: { field: 'email', op: 'isNull' } }, visible);
  // @ts-expect-error -- a count that is not allowed
  toListQuery({}, { ...visible, paths: ['port._count.boats'] });
  // @ts-expect-error -- a column that was not selected
  return toListQuery({}, { ...boats, paths: ['id'] }).unpack({}).rows[0].name;
}
