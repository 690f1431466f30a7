import { describe } from '../../../../walk/describe';
import {
  isGroup,
  pathOf,
  type Condition,
  type Group,
  type Related,
  type Test,
} from '../../../meaning/condition';
import { joinNames } from '../../../meaning/fields';
import { equivalents, valuesOf } from '../../../write/equivalents';
import { cannotExpress, Refusal } from '../../../write/Refusal';
import { isRefused, operandFor, standsFor } from './operand';
import { slotsOf, type Place, type Slot } from './Place';

// Most refusals only lead to another attempt, so each looks for its cause when it is asked to explain itself.

export function lacksArgument(place: Place, condition: Condition): Refusal {
  if (isGroup(condition)) return lacksGroup(place, condition);
  return new Refusal(condition.path, () => {
    const cause = condition.kind === 'test' ? aboutTest(place, condition) : aboutRelation(condition);
    return `${place.table.server.name} cannot express ${cause}`;
  });
}

export function lacksGroup({ table, input }: Place, condition: Group): Refusal {
  const { kind } = condition;
  const used = input.nested.find(({ op }) => op === kind)?.at.join('.');
  return cannotExpress(table.server, `"${kind}" between these rules`, pathOf(condition), () =>
    used === undefined
      ? `If an argument takes such a group, declare it as "${kind}". Otherwise change the filter, or use allRows with scan.`
      : `Its "${used}" takes one group, with no rule beside it. Change the filter, or use allRows with scan.`,
  );
}

export function needsOneArgument({ table }: Place, condition: Condition, where: string): Refusal {
  return cannotExpress(
    table.server,
    `several tests on ${where}`,
    pathOf(condition),
    () => 'If an argument there takes several, declare it as "and" or "some". Otherwise change the filter.',
  );
}

function aboutTest(place: Place, test: Test): string {
  const { column, op, writtenAs = op, negated, ignoreCase } = test;
  const isNegation = writtenAs === 'ne' || writtenAs === 'notIn';
  const rule = `${!!negated === isNegation ? '' : 'not '}${writtenAs}${ignoreCase ? ' with ignoreCase' : ''} on ${column.name}`;
  const slots = slotsOf(place.input, column.name);
  const fitting = equivalents(test).flatMap((other) =>
    slots.filter((slot) => standsFor(slot, other)).map((slot) => ({ slot, other })),
  );
  const taking = fitting.find(({ slot, other }) => operandFor(slot, other) !== undefined);
  if (taking) return `${rule} beside the other rules, since ${whyTaken(taking.slot)}. Remove one of them.`;
  const [first] = fitting;
  if (first) return `${rule} ${whyNotValue(first.slot, first.other)}`;

  const own = negated && (op === 'eq' || op === 'in') ? (op === 'eq' ? 'ne' : 'notIn') : op;
  const entry = `{ "field": "${column.name}", "op": "${own}"${ignoreCase ? ', "ignoreCase": true' : ''} }`;
  const has = slots.length ? ` For ${column.name} it has ${joinNames([...new Set(slots.map(nameOf))])}.` : '';
  const argument = negated && own === op && op !== 'isNull' ? '"not"' : entry;
  return `${rule}.${has} If an argument stands for this, declare it in filters as ${argument}.`;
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

function aboutRelation({ relation: { name }, negated }: Related): string {
  return negated
    ? `none, every or a negated rule on ${name}. If an argument stands for this, declare it in filters as "every" or "not".`
    : `this rule on ${name}. If an argument stands for it, declare that in filters as "some", or as a flag.`;
}
