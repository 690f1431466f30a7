import { isBlank } from '../values';
import { isEmpty, rowsOf } from './gather';
import type { Type } from './InputType';
import type { Reader } from './Reader';

/** The items of a list, each with its index. One value is a list of one, and a blank input is no item. */
export function itemsOf({ isForm }: Reader, given: unknown, item: Type | undefined): [number, unknown][] {
  const rows = rowsOf(given);
  // In a row's own list of text, '' is data.
  const keepsBlanks = rows && !isForm && (!item || item.kind === 'String');
  return (rows ?? [['0', given]])
    .filter(([, value]) => keepsBlanks || !(isEmpty(value) || isBlank(value)))
    .map(([index, value]) => [Number(index), value]);
}
