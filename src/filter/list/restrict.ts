import { describe } from '../../walk/describe';
import { ownValue, setKey } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { CheckedPaths } from '../meaning/checked';
import { ownColumns, type ColumnAt, type Fields } from '../meaning/fields';
import { closedFields, COUNT, type Closed, type EntryOf } from '../meaning/impliedFields';
import { reading } from '../meaning/reading';
import { openArguments } from './openArguments';
import { chosenColumns } from './paths';
import type { Head, Tail } from './Row';

/** The fields `F` with only the paths `P`. Of paths that are known only at run time, the compiler knows nothing. */
type Allowed<F, P extends string> = string extends P | keyof F
  ? Fields
  : { readonly [K in Head<P>]: AllowedEntry<EntryOf<F, K>, Tail<P, K>> } & Closed;

type AllowedEntry<Entry, P extends string> = Entry extends { many: infer F }
  ? { readonly many: Allowed<F, P> }
  : Entry extends { one: infer F }
    ? { readonly [K in keyof Entry]: K extends 'one' ? Allowed<F, P> : Entry[K] }
    : Entry;

type ArgumentsOf<L> = '~arguments' extends keyof L ? Extract<L['~arguments'], string> : never;

/**
 * A list that has only the given columns, whichever way a view or a path tries to reach another. It holds for selecting,
 * filtering, sorting and searching, and for all columns and readers. It also takes `{ dialect, fields }`. A declared
 * search or param stays open only if its key is among the paths.
 *
 * @throws {QueryError} for a path that is no column of the list.
 * @example
 * const fields = { id: 'Int!', note: 'String', customer: { one: { name: 'String', email: 'String' } } };
 * columnsOf(restrict({ dialect: hasura, fields }, ['id', 'customer.name'])).map(({ path }) => path);
 * // [ 'id', 'customer.name' ]
 */
export function restrict<const L extends { readonly fields: Fields }, const P extends readonly string[]>(
  list: L,
  paths: CheckedPaths<P, L['fields'], ArgumentsOf<L>>,
): Omit<L, 'fields'> & {
  readonly fields: Allowed<L['fields'], Exclude<P[number], Exclude<ArgumentsOf<L>, keyof L['fields']>>>;
};
export function restrict(list: { readonly fields: Fields }, paths: unknown): object {
  // Elsewhere no paths are the row's own columns. Here that would allow what nobody has named.
  if (!Array.isArray(paths))
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(paths)} is not a list of paths. Give an array, such as ["id"].`,
    );
  const allowedArguments = list?.fields ? openArguments(list).filter((key) => paths.includes(key)) : [];
  const isColumn = (path: string): boolean =>
    !allowedArguments.includes(path) || namesColumn(list.fields, path);
  const options = { ...list, paths: allowedArguments.length ? paths.filter(isColumn) : paths };
  const columns = reading(options, (context) => chosenColumns(context, 'own'));
  const fields = closedFields();
  for (const at of columns) allow(fields, list.fields, at);
  const hasArguments = allowedArguments.length > 0 || 'allowedArguments' in list;
  return { ...list, fields, ...(hasArguments && { allowedArguments }) };
}

function namesColumn(fields: Fields, name: string): boolean {
  return ownColumns(fields).some((column) => column.name === name);
}

/** Copies one path from the list's fields. Each relation gets fields of its own, so no path can lead back to all of them. */
function allow(root: Record<string, unknown>, all: Fields, { through, column }: ColumnAt): void {
  const fields = through.reduce(
    (outer, { name, type, required }) => inside(outer, name, type, required),
    root,
  );
  if (column.counts) setKey(inside(fields, COUNT, 'one', true), column.counts.name, 'Int!');
  else setKey(fields, column.name, ownValue(through.at(-1)?.fields ?? all, column.name) ?? 'String!');
}

/** The fields of a relation, which is added if it is not there yet. */
function inside(
  fields: Record<string, unknown>,
  name: string,
  type: 'one' | 'many',
  required: boolean,
): Record<string, unknown> {
  const entry = ownValue(fields, name) ?? { [type]: closedFields(), ...(required && { required }) };
  setKey(fields, name, entry);
  return ownValue(entry, type) as Record<string, unknown>;
}
