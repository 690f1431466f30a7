import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { isObject, type RawObject } from '../../../walk/objects';
import { complement, join } from '../../meaning/combine';
import { compareDigits } from '../../meaning/compare';
import type { Filter, Operator, TextOperator } from '../../meaning/format';
import { at, readList, type FilterOptions, type Context } from '../../meaning/reading';
import type { Value } from '../../meaning/values';
import { choose } from '../choose';
import {
  allows,
  expectAllowed,
  failing,
  findTarget,
  isNull,
  onRow,
  rule,
  valueFor,
  type Need,
  type Target,
} from '../target';
import { readText, textRule } from '../text';
import { negate, truth, type Truth } from './truth';

export interface QueryBuilderOptions extends FilterOptions {
  /** As in `formatQuery`, it puts the ends of a range of numbers in order. Without it, `10,2` matches no row. */
  parseNumbers?: boolean;
}

type Reader = (
  target: Target,
  input: RawObject,
  op: Operator,
  options: QueryBuilderOptions,
) => Truth | undefined;

/** What a select box holds before anything is chosen. */
const PLACEHOLDER = '~';

const OPERATORS: Record<string, readonly [Need, Reader, Operator, negated?: true]> = {
  '=': ['equality', readEquality, 'eq'],
  '!=': ['equality', readEquality, 'eq', true],
  '<': ['order', readOrder, 'lt'],
  '>': ['order', readOrder, 'gt'],
  '<=': ['order', readOrder, 'gt', true],
  '>=': ['order', readOrder, 'lt', true],
  contains: ['text', readSearch, 'contains'],
  beginsWith: ['text', readSearch, 'startsWith'],
  endsWith: ['text', readSearch, 'endsWith'],
  doesNotContain: ['text', readSearch, 'contains', true],
  doesNotBeginWith: ['text', readSearch, 'startsWith', true],
  doesNotEndWith: ['text', readSearch, 'endsWith', true],
  null: ['null', readNull, 'isNull'],
  notNull: ['null', readNull, 'isNull', true],
  in: ['equality', readIn, 'in'],
  notIn: ['equality', readIn, 'in', true],
  between: ['order', readBetween, 'between'],
  notBetween: ['order', readBetween, 'between', true],
};

/** On an array these ask for whole items: one, or any of a list. */
const ARRAY_OPERATORS: typeof OPERATORS = {
  contains: ['items', readHas, 'hasAny'],
  doesNotContain: ['items', readHas, 'hasAny', true],
  in: ['items', readIn, 'hasAny'],
  notIn: ['items', readIn, 'hasAny', true],
};

/** Reads an open rule. An unfinished one gives nothing. */
export function readRule(context: Context<QueryBuilderOptions>, input: RawObject): Truth | undefined {
  const { cursor } = context;
  if (input.field === PLACEHOLDER || input.operator === PLACEHOLDER) return undefined;
  const target = findTarget(context, at(cursor, input, 'field'));
  expectLiteral(input, target);

  const operator = at(cursor, input, 'operator');
  const spelling = typeof operator === 'string' && operator.toLowerCase();
  const name = Object.keys(OPERATORS).find((known) => known.toLowerCase() === spelling);
  const [need, read, op, negated] = choose(
    cursor,
    allows(target, 'items') ? { ...OPERATORS, ...ARRAY_OPERATORS } : OPERATORS,
    name ?? operator,
    `an operator for ${target.name}`,
  );
  expectAllowed(target, need, operator);

  const positive = read(target, input, op, context.options);
  const result = positive && negated ? negate(positive) : positive;
  if (!result || !target.toMany) return result;
  // Whether some related row passes is never unknown.
  const some = onRow(target, result.yes);
  return truth(some, { not: some });
}

function expectLiteral(input: RawObject, { cursor, name }: Target): void {
  const source = at(cursor, input, 'valueSource') ?? 'value';
  if (source !== 'value')
    cursor.fail(
      'UNSUPPORTED',
      `${describe(source)} is not a source that a filter has. Compare ${name} with a value.`,
    );
  if (at(cursor, input, 'lhs'))
    cursor.fail('UNSUPPORTED', `A filter has no expressions. Compare ${name} itself.`);
  if (at(cursor, input, 'match'))
    cursor.fail(
      'UNSUPPORTED',
      `The subquery on ${name} cannot be read. Name a field inside it, as in "${name}.id".`,
    );
}

function readNull(target: Target): Truth {
  return truth(isNull(target), complement(isNull(target)));
}

function readEquality(target: Target, input: RawObject): Truth {
  const { cursor } = target;
  return unlessNull(target, rule(target, 'eq', readOne(target, at(cursor, input, 'value'))));
}

function readOrder(target: Target, input: RawObject, op: Operator): Truth {
  const { cursor } = target;
  const value = readOne(target, at(cursor, input, 'value'));
  return truth(rule(target, op, value), rule(target, op === 'lt' ? 'gte' : 'lte', value));
}

function readSearch(target: Target, input: RawObject, op: Operator): Truth {
  const { cursor } = target;
  return unlessNull(
    target,
    textRule(target, op as TextOperator, readText(target, at(cursor, input, 'value')), false),
  );
}

function readHas(target: Target, input: RawObject): Truth {
  const { cursor } = target;
  return unlessNull(target, rule(target, 'hasAny', [readOne(target, at(cursor, input, 'value'))]));
}

function readIn(target: Target, input: RawObject, op: Operator): Truth | undefined {
  const { cursor } = target;
  const isText = typeof input.value === 'string';
  const values = readItems(cursor, input, (item) =>
    isText && item === '' ? [] : [readOne(target, item)],
  ).flat();
  return values.length ? unlessNull(target, rule(target, op, values)) : undefined;
}

function readBetween(
  target: Target,
  input: RawObject,
  _: Operator,
  options: QueryBuilderOptions,
): Truth | undefined {
  const { cursor } = target;
  const given = readItems(cursor, input, (item) => item !== '' && !Number.isNaN(item));
  if (!given[0] || !given[1]) return undefined;
  // A list left over from `in` may be longer, and the editor shows its first two items.
  const ends = readItems(cursor, input, (item, index) => (index < 2 ? [readOne(target, item)] : [])).flat();
  if (options.parseNumbers && allows(target, 'number'))
    ends.sort((a, b) => compareDigits(String(a), String(b)));
  return truth(
    rule(target, 'between', ends),
    join('or', [rule(target, 'lt', ends[0]), rule(target, 'gt', ends[1])]),
  );
}

/** Reads the trimmed items of a list, or of text in which commas separate them and `\,` is a comma. */
function readItems<T>(cursor: Cursor, input: RawObject, read: (item: unknown, index: number) => T): T[] {
  const value = at(cursor, input, 'value');
  if (isObject(value))
    return readList(cursor, value, (item, index) =>
      read(typeof item === 'string' ? item.trim() : item, index),
    );
  if (typeof value === 'number' || typeof value === 'bigint') return [read(value, 0)];
  if (typeof value !== 'string') return [];
  return value.split(/(?<!\\),/).map((item, index) => {
    // Each item counts against maxNodes, as in a list.
    at(cursor, input, 'value');
    return read(item.replaceAll('\\,', ',').trim(), index);
  });
}

function readOne(target: Target, value: unknown): Value {
  return target.column.type === 'String' ? readText(target, value) : valueFor(target, value);
}

function unlessNull(target: Target, filter: Filter): Truth {
  return truth(filter, failing(target, filter));
}
