import { hasOwn, ownValue } from '../../../../walk/objects';
import type { Test, TestOperator } from '../../../meaning/condition';
import type { Column } from '../../../meaning/fields';
import type { Operator } from '../../../meaning/format';
import type { Value } from '../../../meaning/values';
import { conformArgs } from '../../../server/conform';
import type { RuleArgument } from '../../../server/DeclaredFilters';
import type { InputSource } from '../../../server/Source';
import { dayBeside, isBound, valuesOf } from '../../../write/equivalents';
import { asInstant, hasCase } from '../../spellings';

/** The operators that can stand for a test of one value, and of several. On a path, `has…` is about related rows. */
const FOR_ONE: readonly Operator[] = ['eq', 'in', 'hasAny', 'hasAll'];
const FOR_SEVERAL: Partial<Record<TestOperator, readonly Operator[]>> = {
  in: ['in', 'hasAny'],
  hasAny: ['hasAny'],
  hasAll: ['hasAll'],
};

/** Whether an argument's rule is of a test's kind, whether or not it takes that test's value. */
export function standsFor(rule: RuleArgument, test: Test): boolean {
  const { column, op, negated } = test;
  if (rule.value !== undefined || !treatsCaseAlike(rule, test)) return false;
  if (op === 'isNull') return rule.op === op;
  const isOne = FOR_ONE.includes(op) && valuesOf(test).length === 1;
  if (negated) {
    const excludes = rule.op === 'notIn' || (rule.op === 'ne' && isOne);
    return excludes && (op === 'eq' || op === 'in') && (column.required || !rule.dropsNulls);
  }
  // All of a day lies on one side of a midnight, so the bounds on days tell what the bounds on instants do.
  if (takesDays(rule, column)) return (op === 'gte' || op === 'lt') && rule.op.startsWith(op.slice(0, 2));
  return (isOne ? FOR_ONE : (FOR_SEVERAL[op] ?? [op])).includes(rule.op);
}

/** What to send for a test that a rule stands for, unless the argument cannot take its value exactly. */
export function operandFor(rule: RuleArgument, test: Test): unknown {
  const { column, op, value, negated } = test;
  if (op === 'isNull') return operandOf(rule, [!negated]);
  if (!takesDays(rule, column) || !isBound(test)) return operandOf(rule, valuesOf(test), column);
  const day = dayStartedBy(value as Value);
  const bound = day && (rule.op === 'gt' || rule.op === 'lte') ? dayBeside(day, -1) : day;
  return bound && operandOf(rule, [bound]);
}

/** Values as an argument takes them: one, a list, or the two ends of a range. */
export function operandOf(rule: RuleArgument, values: readonly Value[], column?: Column): unknown {
  const { takes } = rule;
  const inputs = inputsFor(takes, values.length);
  const items = values.map((value, index) => convert(rule, inputs[index], value, column));
  if (items.includes(undefined)) return undefined;
  if (typeof takes === 'string' || 'enum' in takes) return items[0];
  return 'list' in takes
    ? items
    : Object.fromEntries(Object.keys(takes.keys).map((key, index) => [key, items[index]]));
}

/** Whether a column of instants is filtered by days, which are taken to be those of UTC. */
export function takesDays({ takes }: RuleArgument, { type }: Column): boolean {
  return type === 'DateTime' && inputsFor(takes, 1)[0] === 'Date';
}

export function dayStartedBy(instant: Value): string | undefined {
  return /^(.*)T00:00:00\.000Z$/.exec(String(instant))?.[1];
}

export function isRefused({ refuse }: RuleArgument, value: Value): boolean {
  return refuse !== undefined && new RegExp(refuse).test(String(value));
}

/** A value as a type of input takes it, if it does. */
export function asInput(input: InputSource, value: unknown): unknown {
  const isTime = input === 'Date' || input === 'DateTime';
  return conformArgs({ value: isTime ? 'Scalar' : input }, { value })?.value;
}

function inputsFor(takes: InputSource, count: number): InputSource[] {
  if (typeof takes === 'string' || 'enum' in takes) return [takes];
  return 'list' in takes ? Array<InputSource>(count).fill(takes.list) : Object.values(takes.keys);
}

function convert(rule: RuleArgument, input: InputSource | undefined, value: Value, column?: Column): unknown {
  if (input === undefined || isRefused(rule, value)) return undefined;
  if (rule.values && hasOwn(rule.values, String(value)))
    return asInput(input, ownValue(rule.values, String(value)));
  // Where some values are spelt otherwise, only an enum can vouch for the spelling of the rest.
  if (rule.values && typeof input === 'string') return undefined;
  if (column?.type === 'Date' && input === 'DateTime') return asInstant(value);
  if (column?.type === 'DateTime' && input === 'Date') return undefined;
  const converted = asInput(input, typeof value === 'boolean' && input === 'String' ? String(value) : value);
  // As a number, the ID "007" would find the row "7".
  const isText = column?.type === 'ID' || column?.type === 'String';
  return isText && typeof converted === 'number' && String(converted) !== value ? undefined : converted;
}

function treatsCaseAlike(rule: RuleArgument, test: Test): boolean {
  if (!!rule.ignoreCase === !!test.ignoreCase || (test.column.isCaseless && !test.ignoreCase)) return true;
  return !valuesOf(test).some((value) => hasCase(String(value)));
}
