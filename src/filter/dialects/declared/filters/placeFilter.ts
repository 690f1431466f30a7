import type { Condition } from '../../../meaning/condition';
import type { Table } from '../../../server/Table';
import { byPaths } from '../../../write/byPaths';
import { andThen, isRefusal } from '../../../write/Refusal';
import { tighten } from '../../../write/tighten';
import { withWholeRanges } from './neededArguments';
import { slotsOf, type Place, type Placed } from './Place';
import { placeCondition } from './placeCondition';
import { isEntered } from './rephrase';

export function simplify(table: Table, condition: Condition): Condition {
  return tighten(withPaths(table, condition));
}

/** A to-one that has no input of its own can only be tested by paths, so its columns are merged as the row's are. */
export function withPaths(table: Table, condition: Condition): Condition {
  return byPaths(condition, ({ name }) => !isEntered({ table }, name));
}

/** Places a whole filter. An argument that must be alone is used only where nothing else will do. */
export function placeFilter(root: Place, condition: Condition): Placed {
  const usual = placeCondition(root, condition);
  const mayBeAlone = isRefusal(usual) && slotsOf(root.input).some(({ alone }) => alone);
  const alone = mayBeAlone ? placeCondition({ ...root, takesAlone: true }, condition) : usual;
  const placed = !isRefusal(alone) && alone.length === 1 ? alone : usual;
  return andThen(placed, (entries) => withWholeRanges({ ...root, entries }, condition));
}
