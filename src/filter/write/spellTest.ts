import { EnumType } from '../../notation/markers';
import { isName } from '../../notation/names';
import { describe } from '../../walk/describe';
import { hasOwn } from '../../walk/objects';
import type { Test, TestOperator } from '../meaning/condition';
import { TYPENAME } from '../meaning/impliedFields';
import type { Value } from '../meaning/values';
import type { Args, Comparison, Variant } from '../server/Dialect';
import { firstOf } from '../server/firstOf';
import type { Table } from '../server/Table';
import { allOf, cannotExpress, isRefusal, type Refusal } from './Refusal';

const OPPOSITES: Record<TestOperator, Comparison> = {
  eq: 'ne',
  in: 'notIn',
  lt: 'gte',
  lte: 'gt',
  gt: 'lte',
  gte: 'lt',
  contains: 'notContains',
  startsWith: 'notStartsWith',
  endsWith: 'notEndsWith',
  isNull: 'notNull',
  hasAny: 'notHasAny',
  hasAll: 'notHasAll',
};

/**
 * A test in the server's own operator, if it has one. Negated, it leaves out the nulls. It is a refusal if the server
 * would change the value, which no other operator mends.
 */
export function spellTest(table: Table, test: Test): Args | undefined | Refusal {
  const { column, op, negated } = test;
  if (column.name === TYPENAME) return undefined;
  if (op === 'isNull' && table.column(column).lacksNullTest) return undefined;
  const operand = writeOperand(table, test);
  if (isRefusal(operand)) return operand;

  const spell = (comparison: Comparison): Args | undefined =>
    spellComparison(table, test, comparison, operand);
  const positive = spell(op);
  // A dialect that withholds `in` for a type does not trust the server's `notIn` either.
  if (!negated || (op === 'in' && !positive)) return positive;
  return spell(OPPOSITES[op]) ?? (positive && table.spell((variant) => variant.not?.(positive)));
}

function spellComparison(
  table: Table,
  { column, ignoreCase }: Test,
  comparison: Comparison,
  operand: unknown,
): Args | undefined {
  const { dialect } = table.server;
  const spellWith = (place: (variant: Variant, operator: Args) => Args | undefined): Args | undefined =>
    table.spell((variant) => {
      const spelling = (ignoreCase ? variant.caseless : variant.operators)?.[comparison];
      const operator =
        typeof spelling === 'string' ? { [spelling]: operand } : spelling?.(operand, column.type);
      return operator && place(variant, operator);
    });
  const { name, counts } = column;
  if (counts)
    return firstOf(dialect.countFields ?? [], (field) =>
      spellWith((_, operator) => field(counts.name, operator)),
    );
  return spellWith(({ field = dialect.field }, operator) =>
    field ? field(name, operator) : { [name]: operator },
  );
}

export function isTestOperator(op: string): op is TestOperator {
  return hasOwn(OPPOSITES, op);
}

/** The test's value or values as the server takes them, or a refusal. */
function writeOperand(table: Table, { column, op, value, path }: Test): unknown {
  if (op === 'isNull' || value === undefined) return true;
  // Where there is a schema, that says whether a name is an enum value or text.
  const isEnum = column.type === 'Enum' && !table.checksSpellings;
  const convert = table.server.dialect.values?.[column.type] ?? (isEnum ? asEnum : asItIs);
  const writeValue = (item: Value): unknown =>
    convert(item) ?? cannotExpress(table.server, `${describe(item)} exactly for ${column.name}`, path);
  return typeof value === 'object' ? allOf(value, writeValue) : writeValue(value);
}

/** `null` or `$name` would print as something else than an enum value. */
function asEnum(value: Value): EnumType | undefined {
  return isName(value) && !['true', 'false', 'null'].includes(value) ? new EnumType(value) : undefined;
}

function asItIs(value: Value): Value {
  return value;
}
