import { ownValue } from '../../walk/objects';
import type { Column } from '../meaning/fields';
import type { Offer } from './offer';

/** How a grid treats a column. A `list` has several values for each row, and `other` is JSON or the like. */
export type CellKind = 'text' | 'number' | 'boolean' | 'enum' | 'date' | 'dateTime' | 'list' | 'other';

const KINDS: Record<Column['type'], CellKind> = {
  String: 'text',
  ID: 'text',
  UUID: 'text',
  Bytes: 'text',
  Int: 'number',
  Float: 'number',
  BigInt: 'number',
  Decimal: 'number',
  Boolean: 'boolean',
  Enum: 'enum',
  Date: 'date',
  DateTime: 'dateTime',
  Opaque: 'other',
};

export function cellKindOf({ column, isBehindMany }: Offer): CellKind {
  return column.isArray || isBehindMany ? 'list' : KINDS[column.type];
}

/** A column's value as grids want it: a date as a `Date`, and a list or JSON as text. */
export function cellOf(offer: Offer, row: unknown): unknown {
  const value = valueOf(offer, row);
  if (value === null) return null;
  switch (cellKindOf(offer)) {
    case 'list':
      return [value]
        .flat(Infinity)
        .filter((item) => item !== null)
        .map(textOf)
        .join(', ');
    case 'other':
      return textOf(value);
    case 'date':
      // A bare day would be read as midnight in UTC, which is the day before in America.
      return typeof value === 'string' ? new Date(`${value.slice(0, 10)}T00:00`) : value;
    case 'dateTime':
      // A time without an offset is compared as UTC, so it is shown as such.
      return typeof value === 'string' ? new Date(/T[\d:.]+$/.test(value) ? `${value}Z` : value) : value;
    default:
      return value;
  }
}

export function valueOf({ path }: Offer, row: unknown): unknown {
  return valueAt(row, path.split('.'));
}

function valueAt(value: unknown, keys: readonly string[]): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return value ?? null;
  return Array.isArray(value)
    ? value.map((item) => valueAt(item, keys))
    : valueAt(ownValue(value, key), rest);
}

export function textOf(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'string' || typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}
