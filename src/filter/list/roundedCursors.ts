import { ownValue } from '../../walk/objects';
import { asDouble } from '../meaning/compare';
import type { SortKey } from '../meaning/readSort';
import type { Server } from '../server/Server';
import type { PlainRow } from './readRows';

/**
 * Whether a number may have lost digits on its way into a cursor. The next page would then start at another row than the
 * one after `row`, which is the cursor's own. Without a row, the cursor is one that the user has given.
 */
export function isRounded(
  { dialect }: Server,
  cursor: string,
  keys: readonly SortKey[],
  row?: PlainRow,
): boolean {
  return (dialect.doublesInCursor?.(cursor) ?? []).some((value, index) => {
    const key = keys[index];
    if (typeof value !== 'number' || key?.column.type === 'Float') return false;
    if (key?.column.type !== 'Decimal') return !Number.isSafeInteger(value);
    // Any double may be what a decimal was rounded to. Only the row shows its digits, and only if they are selected.
    return !!row && asDouble(String(key.path.split('.').reduce(ownValue, row))) !== value;
  });
}
