import type { RawObject } from '../../../walk/objects';
import { complement, everyRow } from '../../meaning/combine';
import type { Column } from '../../meaning/fields';
import type { Filter } from '../../meaning/format';
import { at, readList } from '../../meaning/reading';
import { isArray, misfit, onRow, rule, type Target } from '../target';
import { readOption } from './readOption';

/** Whether a cell is a list of options. Without the grid's columns, only an array or a list in the item can tell. */
export function isMultiSelect(
  target: Target,
  type: string | undefined,
  operator: unknown,
  value: unknown,
): boolean {
  if (type !== undefined) return type === 'multiSelect' && (isArray(target.column) || target.toMany !== '');
  return isArray(target.column) || (target.toMany !== '' && Array.isArray(value) && operator !== 'isAnyOf');
}

/** Reads an item on a `multiSelect` column, whose cell is an array or the values behind a to-many. */
export function readMultiSelect(target: Target, operator: unknown, item: RawObject): Filter {
  const isNegated = operator === 'doesNotContain' || operator === 'isEmpty';
  const filter = onRow(target, somePasses(target, operator, item));
  if (!isNegated) return filter;
  return target.toMany ? { not: filter } : complement(filter);
}

function somePasses(target: Target, operator: unknown, item: RawObject): Filter {
  if (operator === 'isEmpty' || operator === 'isNotEmpty') return hasItems(target, operator);
  if ((operator !== 'contains' && operator !== 'doesNotContain') || !Array.isArray(item.value))
    return misfit(target, operator);
  const options = readList(target.cursor, at(target.cursor, item, 'value'), (option) =>
    readOption(target, option),
  );
  return rule(target, isArray(target.column) ? 'hasAny' : 'in', options);
}

/** To the grid `[]` is empty. A filter has no test for that, but it can ask for every value of an enum. */
function hasItems(target: Target, operator: string): Filter {
  const { cursor, name, column } = target;
  if (!isArray(column)) return everyRow();
  const { values } = column as Column;
  if (values) return rule(target, 'hasAny', values);
  return cursor.fail(
    'UNSUPPORTED',
    `"${operator}" would have to tell whether ${name} has any items, which a filter can do only for an array of an enum. Take it out of the column's filterOperators.`,
  );
}
