import { group, lacksValue, negatedIf, test, type Condition, type Test } from '../meaning/condition';
import { operatorsFor } from '../meaning/operators';
import type { Table } from '../server/Table';

const MAX_INT = 2 ** 31 - 1;

/** Other ways to say exactly the same. Each is in simpler tests than this one, so rewording comes to an end. */
export function rewordings(table: Table, original: Test): Condition[] {
  const { op, negated, ignoreCase } = original;
  const signed = (conditions: Condition[]): Condition[] =>
    conditions.map((condition) => negatedIf(negated, condition));

  if (op === 'in' || op === 'hasAny' || op === 'hasAll') return signed(itemByItem(original));
  if (op === 'isNull') return negated ? notNullAsAtMostMaxInt(original) : [];
  if (ignoreCase) return [];
  if (op === 'lte' || op === 'gte') return signed(byStrictBound(original));
  if (!negated) return [];
  return otherValues(table, original).map((others) => group('or', [others, lacksValue(original)]));
}

function itemByItem(original: Test): Condition[] {
  const { op, value = [] } = original;
  const items = [value].flat();
  const tests = items.map((item) =>
    op === 'in' ? test(original, 'eq', item) : test(original, 'hasAll', [item]),
  );
  if (op !== 'hasAll') return [group('or', tests)];
  return items.length > 1 ? [group('and', tests)] : [];
}

/** Every Int is at most the greatest one, and null is not. */
function notNullAsAtMostMaxInt(original: Test): Condition[] {
  const { type, isArray } = original.column;
  return type === 'Int' && !isArray ? [test(original, 'lte', MAX_INT)] : [];
}

/** `lte 3` is `lt 3` or `eq 3`. On an Int it is also `lt 4`. */
function byStrictBound(original: Test): Condition[] {
  const { column, op, value } = original;
  const [strict, step] = op === 'lte' ? (['lt', 1] as const) : (['gt', -1] as const);
  const orEqual = group('or', [test(original, strict, value), test(original, 'eq', value)]);
  const beyond = Number(value) + step;
  return column.type === 'Int' && Math.abs(beyond) <= MAX_INT
    ? [orEqual, test(original, strict, beyond)]
    : [orEqual];
}

/** The values that fail a test, said without a negation. */
function otherValues(table: Table, original: Test): Condition[] {
  const { column, op, value } = original;
  if (op === 'lt' || op === 'gt') return [test(original, op === 'lt' ? 'gte' : 'lte', value)];
  if (op !== 'eq') return [];
  if (column.type === 'Boolean') return [test(original, 'eq', !value)];
  // Some servers have an order for an ID or an enum, though the format has none.
  const mayHaveOrder = table.checksSpellings || operatorsFor(column).includes('lt');
  return mayHaveOrder ? [group('or', [test(original, 'lt', value), test(original, 'gt', value)])] : [];
}
