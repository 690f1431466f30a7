import { QueryError } from '../../walk/QueryError';
import { takes } from '../list/abilities';
import { columnsOf, type ListColumn } from '../list/columnsOf';
import { chosenColumns, type PathOptions } from '../list/paths';
import type { CheckedPaths } from '../meaning/checked';
import type { Column, Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { reading, type FilterOptions } from '../meaning/reading';
import type { Dialect } from '../server/Dialect';
import { tableOf } from '../server/Table';

// What a UI may offer is found by reading its rules and writing them for the server, so no offer is refused later.

/** A list, or `{ dialect, fields }`, with the columns to show. */
export type ShownList<F extends Fields, P> = FilterOptions<F> & {
  dialect: Dialect;
  paths?: CheckedPaths<P, F>;
};

/** A column that a UI shows. */
export interface Offer extends ListColumn {
  readonly header: string;
  readonly isNullable: boolean;
  /** Whether its path passes through a to-many. */
  readonly isBehindMany: boolean;
  /** Whether the server takes the view that `read` makes, whatever a user enters for this column. */
  takes(read: (value: unknown, options: FilterOptions) => View): boolean;
}

const NUMBERS = ['1', '1.5', '1e30', '-1e30'];

/** For each type, the kinds of entry that take different ways to the server. */
const ENTRIES: Record<Column['type'], readonly unknown[]> = {
  String: ['a', '\\'],
  Enum: [],
  ID: ['1'],
  UUID: ['00000000-0000-0000-0000-000000000000', 'a'],
  Bytes: ['0x00', 'a'],
  Opaque: ['a'],
  Boolean: [true, false],
  Int: NUMBERS,
  Float: ['1.5'],
  BigInt: NUMBERS,
  Decimal: ['1.5'],
  Date: ['2000-01-01'],
  DateTime: ['2000-01-01', '2000-01-01T12:30:00'],
};

/** The columns of `paths`, or else the row's own, which are those that `toListQuery` selects. */
export function offersOf(list: PathOptions & { dialect: Dialect }): Offer[] {
  const chosen = reading(list, (context) => chosenColumns(context, 'own'));
  const options = { ...list, timeZone: undefined };
  return columnsOf({ ...options, paths: chosen.map(({ path }) => path) }).map((column, index) => {
    const through = chosen[index]?.through ?? [];
    const entries = column.values?.slice(0, 2) ?? ENTRIES[column.type];
    return {
      ...column,
      header: headerOf(column.path),
      isNullable:
        !chosen[index]?.column.required || through.some(({ type, required }) => type === 'one' && !required),
      isBehindMany: through.some(({ type }) => type === 'many'),
      takes: (read) =>
        column.operators.length > 0 &&
        entries.every((value) => serverTakes(options, () => read(value, { fields: list.fields }))),
    };
  });
}

/** Whether a view can be read, and its filter written for the server. Without a dialect, any filter will do. */
export function serverTakes(options: FilterOptions & { dialect?: Dialect }, read: () => View): boolean {
  const { dialect } = options;
  try {
    const { filter } = read();
    return !dialect || takes(tableOf({ ...options, dialect }), filter);
  } catch (error) {
    if (error instanceof QueryError && error.code === 'UNSUPPORTED') return false;
    throw error;
  }
}

/** `customer.firstName` and `customer.first_name` become "Customer first name". An acronym keeps its capitals. */
function headerOf(path: string): string {
  const words = path.match(/[A-Z]{2,}s?(?![a-z])\d*|[A-Z]?[a-z\d]+|[A-Z]/g) ?? [path];
  const text = words.map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
