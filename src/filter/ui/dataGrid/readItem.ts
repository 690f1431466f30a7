import { isObject } from '../../../walk/objects';
import { complement, join } from '../../meaning/combine';
import type { TextTest } from '../../meaning/enums';
import type { Filter, Operator } from '../../meaning/format';
import { at, readList, readObject, type Context } from '../../meaning/reading';
import { choose, isAbsent } from '../choose';
import { hasLostDigits, numberRule } from '../numbers';
import { allows, expectAllowed, findTarget, isEmpty, onRow, rule, type Target } from '../target';
import { expectText, readText, textRule } from '../text';
import { columnType, type DataGridOptions } from './options';
import { readDate, type DateTest } from './readDate';
import { isMultiSelect, readMultiSelect } from './readMultiSelect';
import { readOption } from './readOption';

type Kind = 'empty' | 'text' | 'number' | 'date' | 'choice' | 'list';

const OPERATORS: Record<string, readonly [Kind, Operator, negated?: true]> = {
  contains: ['text', 'contains'],
  doesNotContain: ['text', 'contains', true],
  equals: ['text', 'eq'],
  doesNotEqual: ['text', 'eq', true],
  startsWith: ['text', 'startsWith'],
  endsWith: ['text', 'endsWith'],
  '=': ['number', 'eq'],
  '!=': ['number', 'eq', true],
  '>': ['number', 'gt'],
  '>=': ['number', 'gte'],
  '<': ['number', 'lt'],
  '<=': ['number', 'lte'],
  is: ['choice', 'eq'],
  not: ['choice', 'ne'],
  after: ['date', 'gt'],
  onOrAfter: ['date', 'gte'],
  before: ['date', 'lt'],
  onOrBefore: ['date', 'lte'],
  isEmpty: ['empty', 'isNull'],
  isNotEmpty: ['empty', 'isNull', true],
  isAnyOf: ['list', 'in'],
};

const READERS: Record<
  Kind,
  (target: Target, op: Operator, value: unknown, type?: string) => Filter | undefined
> = {
  empty: isEmpty,
  text: (target, op, value) =>
    value ? textRule(target, op as TextTest, readText(target, value).trim(), true) : undefined,
  number: numberRule,
  date: (target, op, value, type) => (value ? readDate(target, op as DateTest, value, type) : undefined),
  choice: readChoice,
  list: readAnyOf,
};

/** Reads an item of a filter model. An unfinished one gives nothing. */
export function readItem(context: Context<DataGridOptions>, input: unknown): Filter | undefined {
  const { cursor } = context;
  // The grid and applications keep notes of their own on items, such as `fromInput`.
  return readObject(cursor, input, undefined, (item) => {
    if (item.field === '' || item.operator === '') return undefined;
    const target = findTarget(context, at(cursor, item, 'field'));
    const type = columnType(target.name, context.options);
    const operator = at(cursor, item, 'operator') ?? firstOperator(target, type);
    const [kind, op, negated] = choose(cursor, OPERATORS, operator, `an operator for ${target.name}`);
    // The panel starts with the first operator of the column's type, which may not fit. That is no fault until it has a value.
    if (kind !== 'empty' && isUnfinished(item.value)) return undefined;
    if (isMultiSelect(target, type, operator, item.value)) return readMultiSelect(target, operator, item);
    expectFit(target, kind, op, operator);

    const value = at(cursor, item, 'value');
    const filter = READERS[kind](target, op, value, type);
    return filter && onRow(target, negated ? complement(filter) : filter);
  });
}

function isUnfinished(value: unknown): boolean {
  return isAbsent(value) || Number.isNaN(value) || (Array.isArray(value) && !value.length);
}

function firstOperator(target: Target, type?: string): string {
  if (isTextColumn(target, type) || type === 'multiSelect') return 'contains';
  return allows(target, 'number') && type !== 'singleSelect' ? '=' : 'is';
}

function isTextColumn(target: Target, type?: string): boolean {
  return type ? type === 'string' || type === 'longText' : target.column.type === 'String';
}

function expectFit(target: Target, kind: Kind, op: Operator, operator: unknown): void {
  if (kind === 'text') return expectText(target, op as TextTest, operator);
  const isEquality = kind === 'choice' || kind === 'list' || (op === 'eq' && target.column.type === 'ID');
  expectAllowed(target, isEquality ? 'equality' : kind === 'empty' ? 'null' : kind, operator);
}

function readChoice(target: Target, op: Operator, input: unknown, type?: string): Filter | undefined {
  if (allows(target, 'date')) return READERS.date(target, op, input, type);
  const value = readOption(target, input);
  // A boolean column shows null as false.
  const takesNull = op === 'eq' && value === false && target.nullable && type !== 'singleSelect';
  return takesNull ? rule(target, 'ne', true) : rule(target, op, value);
}

function readAnyOf(target: Target, op: Operator, input: unknown, type?: string): Filter | undefined {
  const { cursor } = target;
  if (!isObject(input)) return undefined;
  if (Array.isArray(input) && input.some((item) => hasLostDigits(target, item)))
    return join(
      'or',
      readList(cursor, input, (item) => numberRule(target, 'eq', item)),
    );
  if (!isTextColumn(target, type))
    return rule(
      target,
      op,
      readList(cursor, input, (item) => readOption(target, item)),
    );
  expectText(target, 'eq', 'isAnyOf');
  return textRule(
    target,
    'in',
    readList(cursor, input, (item) => readText(target, item).trim()),
    true,
  );
}
