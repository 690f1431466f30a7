import {
  EVERY_ROW,
  group,
  hasValue,
  holdsWithoutRow,
  isGroup,
  mapGroup,
  negatedIf,
  type Condition,
  type Related,
} from '../meaning/condition';
import type { Relation } from '../meaning/fields';

// An argument such as `authorName` stands for a rule on a path. So the fields behind a relation are here named by their
// paths, as if they were the row's own, and all that the writer does for a column it does for them.

/** A condition without those rules on to-ones that `isChosen`. The to-one itself becomes a column that may be null. */
export function byPaths(
  condition: Condition,
  isChosen: (relation: Relation) => boolean = () => true,
): Condition {
  if (isGroup(condition)) return mapGroup(condition, (part) => byPaths(part, isChosen));
  if (condition.kind === 'test' || condition.relation.type === 'many' || !isChosen(condition.relation))
    return condition;
  const { relation, where, negated, path } = condition;
  const { name, required } = relation;
  const exists = holdsWithoutRow(where)
    ? hasValue({ column: { name, type: 'Opaque', required }, path })
    : EVERY_ROW;
  return negatedIf(negated, group('and', [byPaths(prefixed(where, name, required), isChosen), exists]));
}

/** What a row of a to-many must meet, by the paths from the row that has it. */
export function insideByPaths({ relation, where }: Related): Condition {
  return byPaths(prefixed(where, relation.name, true));
}

function prefixed(condition: Condition, prefix: string, isThere: boolean): Condition {
  const renamed = <T extends { name: string; required: boolean }>(field: T): T => ({
    ...field,
    name: `${prefix}.${field.name}`,
    required: field.required && isThere,
  });
  if (isGroup(condition)) return mapGroup(condition, (part) => prefixed(part, prefix, isThere));
  return condition.kind === 'test'
    ? { ...condition, column: renamed(condition.column) }
    : { ...condition, relation: renamed(condition.relation) };
}
