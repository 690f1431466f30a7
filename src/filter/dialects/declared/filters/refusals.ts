import { describe } from '../../../../walk/describe';
import type { Path } from '../../../../walk/QueryError';
import {
  allRules,
  isGroup,
  pathOf,
  type Condition,
  type Group,
  type Related,
  type Test,
} from '../../../meaning/condition';
import { joinNames } from '../../../meaning/fields';
import type { Operator } from '../../../meaning/format';
import { equivalents, isBound, valuesOf } from '../../../write/equivalents';
import { cannotExpress, Refusal } from '../../../write/Refusal';
import { isRefused, operandFor, standsFor } from './operand';
import { slotsOf, type Place, type Slot } from './Place';
import { describeRule, findWrittenRule, hasDay, type WrittenRule } from './writtenRule';

// Most refusals only lead to another attempt, so each looks for its cause when it is asked to explain itself.

const SCAN = 'use allRows with scan';

/** Refuses a condition that may be a user's rule in other words. It can name that rule once it is given the filter. */
class RuleRefusal extends Refusal {
  readonly explainFor: (written?: WrittenRule) => string;

  constructor({ table }: Place, path: Path, explainRule: (written: WrittenRule | undefined) => string) {
    super(path, () => this.explainFor());
    this.explainFor = (written) => `${table.server.name} cannot express ${explainRule(written)}`;
  }
}

/** The same refusal, which names its rule as `filter` has it. */
export function inWordsOf(filter: unknown, refusal: Refusal): Refusal {
  if (!(refusal instanceof RuleRefusal)) return refusal;
  return new Refusal(refusal.path, () => refusal.explainFor(findWrittenRule(filter, refusal.path)));
}

export function lacksArgument(place: Place, condition: Condition): Refusal {
  if (isGroup(condition)) return lacksGroup(place, condition);
  return new RuleRefusal(place, condition.path, (written) =>
    condition.kind === 'test'
      ? aboutTest(place, condition, written ?? asRule(condition))
      : aboutRelation(condition, written),
  );
}

export function lacksGroup(place: Place, condition: Group): Refusal {
  return new RuleRefusal(place, pathOf(condition), (written) => {
    const { kind } = condition;
    const used = place.input.nested.find(({ op }) => op === kind)?.at.join('.');
    const advice =
      used === undefined
        ? `If an argument takes such a group, declare it as "${kind}". Otherwise change the filter, or ${SCAN}.`
        : `Its "${used}" takes one group, with no rule beside it. Change the filter, or ${SCAN}.`;
    return `${describeGroup(condition, written)}. ${advice}`;
  });
}

export function needsOneArgument({ table }: Place, condition: Condition, where: string): Refusal {
  return cannotExpress(
    table.server,
    `several tests on ${where}`,
    pathOf(condition),
    () =>
      `If an argument there takes several, declare it as "and" or "some". Otherwise change the filter, or ${SCAN}.`,
  );
}

/** A group may be what one rule comes to, or what a `not` has made of the other kind. */
function describeGroup(condition: Group, written: WrittenRule | undefined): string {
  const { kind } = condition;
  const last = String(pathOf(condition));
  if (written && allRules(condition, ({ path }) => String(path) === last))
    return `${describeRule(written)}, which needs "${kind}"`;
  const cause = written?.negated ? `, which the "not" around them needs` : '';
  return `"${kind}" between these rules${cause}`;
}

function aboutTest(place: Place, test: Test, written: WrittenRule): string {
  const { column } = test;
  const rule = describeRule(written);
  const slots = slotsOf(place.input, column.name);
  const fitting = equivalents(test).flatMap((other) =>
    slots.filter((slot) => standsFor(slot, other)).map((slot) => ({ slot, other })),
  );
  const taking = fitting.find(({ slot, other }) => operandFor(slot, other) !== undefined);
  if (taking)
    return `${rule} beside the other rules, since ${whyTaken(taking.slot)}. Remove one of them, or ${SCAN}.`;
  const [first] = fitting;
  if (first) return `${rule} ${whyNotValue(first.slot, first.other)}`;

  const has = slots.length
    ? ` For ${written.field} it has ${joinNames([...new Set(slots.map(nameOf))])}.`
    : '';
  if (
    slots.length &&
    column.type === 'DateTime' &&
    isBound(test) &&
    hasDay(written) &&
    test.op !== written.op
  )
    return `${rule} for a whole day, which needs gte its midnight and lt the next.${has} Give an instant instead, or ${SCAN}.`;
  return `${rule}.${has} If an argument stands for this, declare it in filters as ${entryFor(test, written)}. Otherwise ${SCAN}.`;
}

/** What to declare. A list of all an enum's values has become a test for null, but its own operator would do. */
function entryFor(test: Test, written: WrittenRule): string {
  const isAllValues = test.op === 'isNull' && written.op === 'in' && !written.negated && !written.within;
  const { op, negated } = isAllValues ? written : asRule(test);
  if (negated) return '"not"';
  return `{ "field": "${test.column.name}", "op": "${op}"${test.ignoreCase ? ', "ignoreCase": true' : ''} }`;
}

function asRule({ column, op, negated, ignoreCase }: Test): WrittenRule {
  const rule = { field: column.name, op, ignoreCase };
  if (op === 'isNull') return { ...rule, value: !negated };
  const opposite: Operator | undefined = op === 'eq' ? 'ne' : op === 'in' ? 'notIn' : undefined;
  return negated && opposite ? { ...rule, op: opposite } : { ...rule, negated };
}

function whyTaken({ at, alone }: Slot): string {
  return alone ? `"${at.join('.')}" works only alone` : `they leave no room for "${at.join('.')}"`;
}

function whyNotValue(slot: Slot, test: Test): string {
  const values = valuesOf(test);
  const name = `"${slot.at.join('.')}"`;
  const refused = values.find((value) => isRefused(slot, value));
  if (refused !== undefined) return `for ${describe(refused)}, which ${name} refuses. Change the value.`;
  const unfit = values.find((value) => operandFor(slot, { ...test, value }) === undefined);
  if (unfit === undefined)
    return `since ${name} cannot take ${values.length > 1 ? 'several values' : 'that'}. Change the rule.`;
  return `for ${describe(unfit)}, which ${name} cannot take exactly. Change the value, or declare how it is spelt there, in "values".`;
}

function nameOf({ op, value, ignoreCase, dropsNulls }: Slot): string {
  const fixed = value === undefined ? '' : ` ${JSON.stringify(value)}`;
  return `${op}${fixed}${ignoreCase ? ' with ignoreCase' : ''}${dropsNulls ? ' that drops nulls' : ''}`;
}

function aboutRelation({ relation, negated }: Related, written: WrittenRule | undefined): string {
  const rule = written ? describeRule(written) : `this rule on ${relation.name}`;
  const entries = negated ? '"none", "every" or "not"' : '"some"';
  return `${rule}. If an argument stands for this, declare it in filters as ${entries}, or as a flag. Otherwise ${SCAN}.`;
}
