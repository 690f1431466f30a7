import { describe } from '../../../walk/describe';
import { complement, join, noRow } from '../../meaning/combine';
import type { Bound } from '../../meaning/days';
import type { TextTest } from '../../meaning/enums';
import { joinNames } from '../../meaning/fields';
import type { Filter } from '../../meaning/format';
import { readList } from '../../meaning/reading';
import type { Value } from '../../meaning/values';
import { lookUp } from '../choose';
import {
  allows,
  expectAllowed,
  isArray,
  isEmpty,
  misfit,
  onRow,
  rule,
  valueIfValid,
  type Target,
} from '../target';
import { expectText, readText, textRule } from '../text';
import { between, compare, inDateRange, inNumberRange, inNumberRangeOf8 } from './ranges';

type FilterFn = (target: Target, value: unknown, name: string) => Filter | undefined;

export const TEXT_FNS: Record<string, readonly [TextTest, ignoreCase: boolean]> = {
  includesString: ['contains', true],
  includesStringSensitive: ['contains', false],
  equalsString: ['eq', true],
  equalsStringSensitive: ['eq', false],
  startsWith: ['startsWith', true],
  endsWith: ['endsWith', true],
};

const ORDER_FNS: Record<string, Bound> = {
  greaterThan: 'gt',
  greaterThanOrEqualTo: 'gte',
  lessThan: 'lt',
  lessThanOrEqualTo: 'lte',
};

const OTHER_FNS: Record<string, FilterFn> = {
  equals: (target, value, name) =>
    oneOf(
      target,
      [value].filter((item) => hasCellType(target, item)),
      name,
    ),
  weakEquals: (target, value, name) => oneOf(target, [value], name),
  empty: emptiness,
  notEmpty: emptiness,
  inNumberRange,
  inDateRange,
  between,
  betweenInclusive: between,
  arrHas: /* @__PURE__ */ withItems((target, items, name) =>
    oneOf(
      target,
      items.filter((item) => hasCellType(target, item)),
      name,
    ),
  ),
  arrIncludes: /* @__PURE__ */ withItems(includes),
  arrIncludesSome: /* @__PURE__ */ withItems(includes),
  arrIncludesAll: /* @__PURE__ */ withItems(includes),
};

/** The rows that pass a column's `filterFn`, which is given as in its definition. */
export function applyFilterFn(
  target: Target,
  filterFn: unknown,
  value: unknown,
  version = 9,
): Filter | undefined {
  const name = filterFn === undefined || filterFn === 'auto' ? chosenByTable(target, value) : filterFn;
  // Each item may be in another related row.
  if (name === 'arrIncludesAll' && target.toMany && Array.isArray(value) && value.length > 1)
    return join(
      'and',
      readList(target.cursor, value, (item) => applyFilterFn(target, name, [item]) ?? noRow()),
    );
  const filter =
    name === 'inNumberRange' && version === 8
      ? inNumberRangeOf8(target, value, name)
      : read(target, name, value);
  return filter && onRow(target, filter);
}

function read(target: Target, name: unknown, value: unknown): Filter | undefined {
  const [text, order, other] = [lookUp(TEXT_FNS, name), lookUp(ORDER_FNS, name), lookUp(OTHER_FNS, name)];
  if (text) return searchText(target, text, value, String(name));
  if (order) return compare(target, order, value, String(name));
  if (other) return other(target, value, String(name));
  return target.cursor.fail(
    'UNSUPPORTED',
    `${describeFn(name)} filters ${target.name} in a way that a server cannot know. Give the name of a built-in filterFn: ${joinNames(Object.keys({ ...TEXT_FNS, ...OTHER_FNS }))}.`,
  );
}

export function describeFn(filterFn: unknown): string {
  if (typeof filterFn !== 'function') return describe(filterFn);
  return filterFn.name ? `The function ${describe(filterFn.name)}` : 'A function';
}

/** The table goes by the type of the cells. A date or a long number is text, unless an accessor converts it for a range. */
function chosenByTable(target: Target, value: unknown): string {
  const isRange = Array.isArray(value);
  if (isArray(target.column) || (target.toMany && isRange)) return 'arrIncludes';
  if (allows(target, 'boolean')) return 'equals';
  if (allows(target, 'date') && isRange) return 'inDateRange';
  const isDouble = target.column.type === 'Int' || target.column.type === 'Float';
  return isDouble || (allows(target, 'number') && isRange) ? 'inNumberRange' : 'includesString';
}

function searchText(
  target: Target,
  [op, ignoreCase]: readonly [TextTest, boolean],
  value: unknown,
  name: string,
): Filter {
  if (op === 'eq' && !allows(target, 'text')) return oneOf(target, [value], name);
  expectText(target, op, name);
  return textRule(target, op, readText(target, value), ignoreCase);
}

function emptiness(target: Target, value: unknown, name: string): Filter | undefined {
  if (value === false) return undefined;
  // To the table an array without items is empty, and a filter has no test for that.
  if (isArray(target.column) || target.toMany) misfit(target, name);
  expectAllowed(target, 'null', name);
  return name === 'empty' ? isEmpty(target) : complement(isEmpty(target));
}

/** A lone value counts as a list of one, as it does in version 8. */
function withItems(apply: (target: Target, items: unknown[], name: string) => Filter): FilterFn {
  return (target, value, name) => {
    const items = Array.isArray(value) ? readList(target.cursor, value, (item) => item) : [value];
    return items.length ? apply(target, items, name) : undefined;
  };
}

function includes(target: Target, items: unknown[], name: string): Filter {
  if (isArray(target.column)) {
    const values = heldValues(target, items);
    if (name !== 'arrIncludesAll') return values.length ? rule(target, 'hasAny', values) : noRow();
    return values.length === items.length ? rule(target, 'hasAll', values) : noRow();
  }
  if (target.toMany) return oneOf(target, items, name);
  if (!allows(target, 'text')) misfit(target, name);
  // Version 8 calls the cell's own `includes`, which on text finds a part of it.
  return join(
    name === 'arrIncludesAll' ? 'and' : 'or',
    items.map((item) => textRule(target, 'contains', readText(target, item), false)),
  );
}

function oneOf(target: Target, items: unknown[], name: string): Filter {
  expectAllowed(target, 'equality', name);
  const values = heldValues(target, items);
  if (!values.length) return noRow();
  return values.length === 1 ? rule(target, 'eq', values[0]) : rule(target, 'in', values);
}

/** The table compares any value with its cells, so one that the column cannot hold is no fault. It equals none. */
function heldValues(target: Target, items: unknown[]): Value[] {
  return items.flatMap((item) => {
    const isNumberAsText = target.column.type === 'String' && Number.isFinite(item);
    return valueIfValid(target, isNumberAsText ? String(item) : item) ?? [];
  });
}

/** `equals` and `arrHas` use `===`. Servers differ on whether an ID, a BigInt or a Decimal is text. */
function hasCellType({ column: { type } }: Target, value: unknown): boolean {
  if (type === 'Int' || type === 'Float') return typeof value === 'number';
  if (type === 'Boolean') return typeof value === 'boolean';
  return type !== 'String' || typeof value === 'string';
}
