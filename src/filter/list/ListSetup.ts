import { describe } from '../../walk/describe';
import type { ColumnAt, Fields } from '../meaning/fields';
import type { Context } from '../meaning/reading';
import { maxPageSizeOf, type PageOptions } from '../meaning/readPage';
import type { Source } from '../server/Source';
import { tableOf, type Table } from '../server/Table';
import type { Layout } from './Layout';
import type { List } from './List';
import { chosenColumns } from './paths';
import { rootLayout } from './rootLayout';

/** A list, with the options that go beside it. */
export interface ListQueryOptions<F extends Fields = Fields, Paths = readonly string[]>
  extends PageOptions, List<F, string> {
  fields: F;
  /** The columns to select, such as `['id', 'customer.name']`. The default is the row's own. `[]` asks only for the total. */
  paths?: Paths;
  /** `false` spares the server counting the rows. */
  total?: boolean;
  /** Makes `next` hold a cursor, even where the server has offsets. */
  cursors?: boolean;
  /** The field's other arguments. */
  args?: Readonly<Record<string, unknown>>;
  /** The arguments of the fields that lead to a nested list, such as `{ repository: { owner, name } }`. */
  parentArgs?: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;
}

/** A generated module marks a nested list with the type `A` of its `parentArgs`. The mark exists only in types. */
export type TypedParentArgs<A> = { readonly '~parentArgs'?: A } & ParentArgsOf<Uninferred<A>>;

/** `NoInfer`, which TypeScript 5.0 lacks. Only the mark may decide `A`, and not the arguments that are given. */
type Uninferred<T> = [T][T extends unknown ? 0 : never];

type ParentArgsOf<A> = unknown extends A
  ? unknown
  : Partial<A> extends A
    ? { parentArgs?: A }
    : { parentArgs: A };

/** The same once it is checked: all that the queries for a list's pages have in common. */
export interface ListSetup {
  readonly table: Table;
  readonly source: Source;
  readonly columns: readonly ColumnAt[];
  readonly layout: Layout;
  readonly wantsTotal: boolean;
  readonly wantsCursors: boolean;
  readonly maxPageSize: number;
}

export function readListSetup(context: Context<ListQueryOptions>): ListSetup {
  const { cursor, options } = context;
  const table = tableOf(options);
  const { source } = table.server;
  if (!source)
    return cursor.fail(
      'INVALID_OPTION',
      'A dialect and fields are not yet a list. Get one from withSchema(schema).list(name) or from "plainql lists", or use toArgs.',
    );
  const columns = chosenColumns(context, 'own');
  const wantsTotal = readSwitch(context, 'total', true);
  if (!columns.length && !(options.paths && wantsTotal))
    cursor.fail('INVALID_OPTION', 'There is no column to select. Name one in paths.');
  const layoutOf = (table.server.dialect.layout as typeof rootLayout | undefined) ?? rootLayout;
  return {
    table,
    source,
    columns,
    layout: layoutOf(source, options),
    wantsTotal,
    wantsCursors: readSwitch(context, 'cursors', false),
    maxPageSize: maxPageSizeOf(options),
  };
}

function readSwitch(
  { cursor, options }: Context<ListQueryOptions>,
  name: 'total' | 'cursors',
  byDefault: boolean,
): boolean {
  const value: unknown = options[name] ?? byDefault;
  if (typeof value === 'boolean') return value;
  return cursor.fail('INVALID_OPTION', `${describe(value)} is not valid for ${name}. Use true or false.`);
}
