import {
  EVERY_ROW,
  group,
  isGroup,
  negatedIf,
  not,
  related,
  type Condition,
  type Related,
  type Test,
} from '../meaning/condition';
import { meetsAnyText, valuesOf } from './equivalents';
import { amongValues, mergeTests } from './mergeTests';

/**
 * The same condition with the rules on each field merged, for a server that has one argument for each of them.
 *
 * Before: `total gte 1 and total gte 5 and (state eq A or state eq B)`
 * After: `total gte 5 and state in [A, B]`
 */
export function tighten(condition: Condition): Condition {
  if (condition.kind === 'test') return tightenTest(condition);
  if (condition.kind === 'related') return withWhere(condition, condition.where);
  const whole = group(condition.kind, condition.parts.map(tighten));
  if (!isGroup(whole) || whole.kind !== condition.kind) return whole;
  // An `or` fails where all the opposites of its parts hold.
  return whole.kind === 'and' ? mergeAll(whole.parts) : not(mergeAll(whole.parts.map(not)));
}

function tightenTest(test: Test): Condition {
  const { column, op, negated } = test;
  if (op === 'eq' || op === 'in') return negatedIf(negated, amongValues(test, valuesOf(test)));
  return meetsAnyText(test) && column.required ? negatedIf(negated, EVERY_ROW) : test;
}

function withWhere({ relation, path, isEvery, negated }: Related, where: Condition): Condition {
  return negatedIf(negated, related(relation, tighten(where), path, isEvery));
}

/** Merges conditions that must all hold. */
function mergeAll(parts: readonly Condition[]): Condition {
  const alike = new Map<unknown, Condition[]>();
  for (const part of parts) {
    const subject = subjectOf(part) ?? alike.size;
    const others = alike.get(subject) ?? [];
    others.push(part);
    alike.set(subject, others);
  }
  return group('and', [...alike.values()].map(merge));
}

/** What the parts that can be merged have in common. Two rules on a to-many may be met by different rows. */
function subjectOf(part: Condition): string | undefined {
  if (part.kind === 'test') return `${part.column.name} ${part.ignoreCase ? 'in any case' : 'exactly'}`;
  if (part.kind !== 'related') return undefined;
  if (part.negated) return `no ${part.relation.name}`;
  return part.relation.type === 'one' ? part.relation.name : undefined;
}

function merge(parts: Condition[]): Condition {
  const [first, second] = parts;
  if (!first || !second) return group('and', parts);
  if (first.kind !== 'related') return mergeTests(parts as [Test, ...Test[]]);
  const wheres = (parts as Related[]).map(({ where }) => where);
  return withWhere(first, group(first.negated ? 'or' : 'and', wheres));
}
