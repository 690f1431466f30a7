import { isEveryRow, isGroup, isNoRow, mapGroup, type Condition } from '../../../meaning/condition';
import type { Table } from '../../../server/Table';
import { allValuesOf, valuesOf } from '../../../write/equivalents';
import { isRefusal } from '../../../write/Refusal';
import { rootPlace } from './Place';
import { placeFilter, simplify, withPaths } from './placeFilter';
import { textOf } from './placeFlag';

/**
 * Whether a list takes rules of this kind. Those who ask give a value or a rule twice to stand for any two, so that must
 * find room without being merged into one.
 */
export function takesTrial(table: Table, meaning: Condition): boolean {
  const takes = (condition: Condition): boolean =>
    isEveryRow(condition) ||
    isNoRow(condition) ||
    !isRefusal(placeFilter({ ...rootPlace(table), isTrial: true }, condition));
  const trial = withTwoOfEnums(meaning);
  return takes(simplify(table, trial)) && (!hasRepeats(trial) || takes(withPaths(table, trial)));
}

/** An enum's values are known, and two real ones may be all that it has. */
function withTwoOfEnums(condition: Condition): Condition {
  if (isGroup(condition)) return mapGroup(condition, withTwoOfEnums);
  if (condition.kind === 'related') return { ...condition, where: withTwoOfEnums(condition.where) };
  const [first, second, third] = valuesOf(condition);
  const other = allValuesOf(condition.column)?.find((value) => value !== first);
  const isRepeat = first !== undefined && first === second && third === undefined;
  return isRepeat && other !== undefined ? { ...condition, value: [first, other] } : condition;
}

function hasRepeats(condition: Condition): boolean {
  if (condition.kind === 'related') return hasRepeats(condition.where);
  if (condition.kind === 'test') return !allValuesOf(condition.column) && hasTwice(valuesOf(condition));
  // A list of Booleans is read as a group, and has room for no more than two. Two tests for null are truly one.
  const mayDiffer = (part: Condition): boolean =>
    part.kind !== 'test' || (part.column.type !== 'Boolean' && part.op !== 'isNull');
  const parts = condition.parts.filter(mayDiffer);
  return hasTwice(parts.map(textOf)) || parts.some(hasRepeats);
}

function hasTwice(items: readonly unknown[]): boolean {
  return new Set(items).size < items.length;
}
