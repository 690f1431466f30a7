import { describe } from '../../../walk/describe';
import type { RawObject } from '../../../walk/objects';
import { complement, join } from '../../meaning/combine';
import type { TextTest } from '../../meaning/enums';
import type { Filter, Operator } from '../../meaning/format';
import { at, type Context } from '../../meaning/reading';
import { isoOf, startOfDay } from '../../meaning/time';
import type { Value } from '../../meaning/values';
import { choose, lookUp } from '../choose';
import { numberRule } from '../numbers';
import {
  allows,
  beyondAllRows,
  expectAllowed,
  failing,
  isEmpty,
  isNull,
  rule,
  valueFor,
  type Target,
} from '../target';
import { expectText, readText, textRule } from '../text';
import { sideOfAllRows } from '../times';
import { paramsOf, type AgGridOptions, type FilterParams } from './options';
import { presetRule, PRESETS } from './presets';

export type Kind = 'text' | 'number' | 'date' | 'boolean';

const TEXT: Record<string, readonly [TextTest, negated?: true]> = {
  equals: ['eq'],
  notEqual: ['eq', true],
  contains: ['contains'],
  notContains: ['contains', true],
  startsWith: ['startsWith'],
  endsWith: ['endsWith'],
};

/** Each comparison, with the setting that lets nulls pass it. */
const SCALAR: Record<string, readonly [Operator, keyof FilterParams]> = {
  equals: ['eq', 'includeBlanksInEquals'],
  notEqual: ['ne', 'includeBlanksInNotEqual'],
  lessThan: ['lt', 'includeBlanksInLessThan'],
  lessThanOrEqual: ['lte', 'includeBlanksInLessThan'],
  greaterThan: ['gt', 'includeBlanksInGreaterThan'],
  greaterThanOrEqual: ['gte', 'includeBlanksInGreaterThan'],
  inRange: ['between', 'includeBlanksInRange'],
};

const LOCAL_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?$/;

/** Reads one open condition of a column's filter, or of the advanced filter. */
export function readCondition(
  context: Context<AgGridOptions>,
  model: RawObject,
  kind: Kind,
  target: Target,
): Filter | undefined {
  const { cursor } = context;
  const type = at(cursor, model, 'type');
  if (type === 'empty') return undefined;
  if (type === 'blank' || type === 'notBlank') {
    expectAllowed(target, 'null', type);
    return type === 'blank' ? isEmpty(target) : complement(isEmpty(target));
  }
  // A boolean column's own filter calls itself a text filter.
  if (kind === 'boolean' || type === 'true' || type === 'false') {
    const value = choose(cursor, { true: true, false: false }, type, `an operator for ${target.name}`);
    expectAllowed(target, 'boolean', type);
    return rule(target, 'eq', value);
  }
  const preset = kind === 'date' && lookUp(PRESETS, type);
  if (preset) {
    expectAllowed(target, 'date', type);
    return presetRule(context, target, preset);
  }
  const params = paramsOf(context, target.name);
  return kind === 'text' ? readSearch(model, target, params) : readComparison(model, kind, target, params);
}

function readSearch(model: RawObject, target: Target, params: FilterParams): Filter {
  const { cursor } = target;
  const [op, negated] = choose(cursor, TEXT, model.type, `an operator for ${target.name}`);
  expectText(target, op, model.type);
  const filter = textRule(
    target,
    op,
    readText(target, readOperand(model, 'filter', target)),
    !params.caseSensitive,
  );
  return negated ? complement(filter) : filter;
}

function readComparison(
  model: RawObject,
  kind: 'number' | 'date',
  target: Target,
  params: FilterParams,
): Filter {
  const { cursor } = target;
  const [op, blanks] = choose(cursor, SCALAR, model.type, `an operator for ${target.name}`);
  const comparesIds = kind === 'number' && target.column.type === 'ID' && (op === 'eq' || op === 'ne');
  if (!comparesIds) expectAllowed(target, kind, model.type);

  const compare = (test: Operator, key: string): Filter => {
    const value = readOperand(model, key, target);
    if (!allows(target, 'date')) return numberRule(target, test, value);
    const side = sideOfAllRows(value);
    return side ? beyondAllRows(target, test, side) : rule(target, test, readTime(target, value, params));
  };
  const [fromKey, toKey] =
    kind === 'date' && model.colId === undefined ? ['dateFrom', 'dateTo'] : ['filter', 'filterTo'];
  if (op === 'ne') {
    const equal = compare('eq', fromKey);
    return params[blanks] ? complement(equal) : failing(target, equal);
  }

  const filter =
    op !== 'between'
      ? compare(op, fromKey)
      : params.inRangeInclusive
        ? inclusiveRange(compare('gte', fromKey), compare('lte', toKey))
        : join('and', [compare('gt', fromKey), compare('lt', toKey)]);
  return params[blanks] ? join('or', [filter, isNull(target)]) : filter;
}

function inclusiveRange(low: Filter, high: Filter): Filter {
  const isPlain = 'op' in low && low.op === 'gte' && 'op' in high && high.op === 'lte';
  return isPlain
    ? { field: low.field, op: 'between', value: [low.value, high.value] }
    : join('and', [low, high]);
}

/** The grid keeps an unfinished condition out of its model, and does not skip one that is put there. */
function readOperand(model: RawObject, key: string, { cursor, name }: Target): unknown {
  const value = at(cursor, model, key) ?? undefined;
  // Only the advanced filter can ask for the empty string.
  if (value === undefined || (value === '' && model.colId === undefined))
    cursor.fail(
      'INVALID_VALUE',
      `The condition on ${name} has no ${key}. Give one, or remove the condition.`,
    );
  return value;
}

function readTime(target: Target, value: unknown, { wholeDays }: FilterParams): Value {
  const { cursor } = target;
  const [, day, time = ''] = (typeof value === 'string' && LOCAL_TIME.exec(value)) || [];
  if (!day)
    return cursor.fail(
      'INVALID_VALUE',
      `${describe(value)} is not a local time for ${target.name}. Write it like 2026-03-04 or 2026-03-04 12:30:00.`,
    );
  const isByDay = wholeDays || target.column.type === 'Date';
  if (/[1-9]/.test(time)) {
    if (isByDay)
      cursor.fail(
        'INVALID_VALUE',
        `${describe(value)} is not valid for ${target.name}, which is compared by day. Remove the time.`,
      );
    return valueFor(target, value);
  }
  return isByDay ? valueFor(target, day) : isoOf(startOfDay(valueFor(target, day) as string, target.zone));
}
