import type { Path } from '../../walk/QueryError';
import type { Column, Relation } from './fields';
import type { Operator } from './format';
import type { Value } from './values';

/**
 * A filter in normal form. An empty group occurs only at the top, or directly inside a relation. Negation occurs only on
 * a test or a relation, so that SQL's third truth value never meets a NOT.
 */
export type Condition = Group | Test | Related;

export interface Group {
  readonly kind: 'and' | 'or';
  readonly parts: readonly Condition[];
}

export const EVERY_ROW: Group = { kind: 'and', parts: [] };
export const NO_ROW: Group = { kind: 'or', parts: [] };

export type TestOperator =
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

/** A test, less its operator and value. */
export interface Subject {
  readonly column: Column;
  readonly ignoreCase?: boolean;
  /** Where the rule stands in the input. */
  readonly path: Path;
  /** The operator that the user wrote, for messages. It may have become another, as `between` becomes two bounds. */
  readonly writtenAs?: Operator;
}

/** A test of one column. Unless it is `isNull` it fails on null, so that negated, it passes. */
export interface Test extends Subject {
  readonly kind: 'test';
  readonly op: TestOperator;
  readonly value?: Value | readonly Value[];
  readonly negated?: boolean;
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

export function isGroup(condition: Condition): condition is Group {
  return condition.kind === 'and' || condition.kind === 'or';
}

export function isEveryRow(condition: Condition): boolean {
  return condition.kind === 'and' && condition.parts.length === 0;
}

export function isNoRow(condition: Condition): boolean {
  return condition.kind === 'or' && condition.parts.length === 0;
}

export function test(
  { column, ignoreCase, path, writtenAs }: Subject,
  op: TestOperator,
  value?: Test['value'],
): Test {
  return { kind: 'test', column, ignoreCase, path, writtenAs, op, value, negated: false };
}

/** The test for null, even of a column that is never null. */
export function nullTest({ column, path, writtenAs }: Subject): Test {
  return test({ column, path, writtenAs, ignoreCase: false }, 'isNull');
}

export function lacksValue(subject: Subject): Condition {
  return subject.column.required ? NO_ROW : nullTest(subject);
}

export function hasValue(subject: Subject): Condition {
  return not(lacksValue(subject));
}

/** Joins conditions as flatly as their meaning allows. */
export function group(kind: Group['kind'], conditions: readonly Condition[]): Condition {
  const decisive = conditions.find(kind === 'and' ? isNoRow : isEveryRow);
  if (decisive) return decisive;
  const isFlat = conditions.every((part) => part.kind !== kind);
  const parts = isFlat
    ? conditions
    : conditions.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  const [only] = parts;
  return only && parts.length === 1 ? only : { kind, parts };
}

/** The same group, with each part changed. */
export function mapGroup({ kind, parts }: Group, change: (part: Condition) => Condition): Condition {
  return group(kind, parts.map(change));
}

export function not(condition: Condition): Condition {
  if (!isGroup(condition)) return { ...condition, negated: !condition.negated };
  return { kind: condition.kind === 'and' ? 'or' : 'and', parts: condition.parts.map(not) };
}

export function negatedIf(isNegated: boolean | undefined, condition: Condition): Condition {
  return isNegated ? not(condition) : condition;
}

export function related(relation: Relation, where: Condition, path: Path, isEvery?: boolean): Condition {
  if (isNoRow(where) || (isEveryRow(where) && relation.required)) return where;
  return { kind: 'related', relation, where, path, isEvery, negated: false };
}

/** Whether something holds for each test and relation of a condition, of which it has at least one. */
export function allRules(condition: Condition, holds: (rule: Test | Related) => boolean): boolean {
  if (!isGroup(condition)) return holds(condition);
  return condition.parts.length > 0 && condition.parts.every((part) => allRules(part, holds));
}

/** Whether a server may find that a condition holds where there is no row: every value is then missing, and a count is 0. */
export function holdsWithoutRow(condition: Condition): boolean {
  if (isGroup(condition))
    return condition.kind === 'and'
      ? condition.parts.every(holdsWithoutRow)
      : condition.parts.some(holdsWithoutRow);
  if (condition.kind === 'test' && condition.column.counts) return true;
  const asksForNull = condition.kind === 'test' && condition.op === 'isNull';
  return condition.negated ? !asksForNull : asksForNull;
}

/** Where a condition stands in the input. A group has no place of its own, so its last rule stands for it. */
export function pathOf(condition: Condition): Path {
  if (!isGroup(condition)) return condition.path;
  const last = condition.parts.at(-1);
  return last ? pathOf(last) : ['filter'];
}
