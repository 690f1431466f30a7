import type { Path } from '../../walk/QueryError';
import type { Column, Relation } from './fields';
import type { Value } from './values';

/**
 * A filter in normal form. `true` and `false` occur only at the top, or directly inside a relation. Negation occurs
 * only on a test or a relation, so that SQL's third truth value never meets a NOT.
 */
export type Condition = boolean | Group | Test | Related;

export interface Group {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Condition[];
}

type TestOperator =
  | 'eq'
  | 'in'
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  | 'isNull'
  | 'hasAny'
  | 'hasAll';

/** A test of one column. Unless it is `isNull` it fails on null, so that negated, it passes. */
export interface Test {
  readonly kind: 'test';
  readonly column: Column;
  readonly op: TestOperator;
  readonly value?: Value | readonly Value[];
  readonly ignoreCase?: boolean;
  readonly negated?: boolean;
  /** Where the rule stands in the input. */
  readonly path: Path;
}

/** There is a related row that meets a condition. Negated, there is none. */
export interface Related {
  readonly kind: 'related';
  readonly relation: Relation;
  readonly where: Condition;
  readonly negated?: boolean;
  /** The user said `every`, which reads better than `none` of the opposite. */
  readonly isEvery?: boolean;
  readonly path: Path;
}

/** A test, less its operator and value. */
export type Subject = Pick<Test, 'column' | 'ignoreCase' | 'path'>;

export function hasValue({ column, path }: Subject): Condition {
  return column.required || { kind: 'test', column, op: 'isNull', negated: true, path };
}

export function group(kind: Group['kind'], conditions: readonly Condition[]): Condition {
  const neutral = kind === 'and';
  if (conditions.includes(!neutral)) return !neutral;
  const parts = conditions.flatMap((part) =>
    typeof part === 'boolean' ? [] : part.kind === kind ? part.parts : [part],
  );
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

export function not(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  if ('parts' in condition)
    return { kind: condition.kind === 'and' ? 'or' : 'and', parts: condition.parts.map(not) };
  return { ...condition, negated: !condition.negated };
}

export function related(relation: Relation, where: Condition, path: Path, isEvery?: boolean): Condition {
  if (where === false || (where === true && relation.required)) return where;
  return { kind: 'related', relation, where, path, isEvery };
}

/** Whether a condition holds where there is no row, and so every value is missing. */
export function holdsWithoutRow(condition: Condition): boolean {
  if (typeof condition === 'boolean') return condition;
  if ('parts' in condition)
    return condition.kind === 'and'
      ? condition.parts.every(holdsWithoutRow)
      : condition.parts.some(holdsWithoutRow);
  const asksForNull = condition.kind === 'test' && condition.op === 'isNull';
  return condition.negated ? !asksForNull : asksForNull;
}
