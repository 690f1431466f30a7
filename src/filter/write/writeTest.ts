import { EnumType } from '../../notation/markers';
import { isName } from '../../notation/names';
import { describe } from '../../walk/describe';
import type { Test } from '../meaning/condition';
import type { Value } from '../meaning/values';
import type { Args, Comparison } from '../server/Dialect';
import { firstOf, ifSupported, spellFilter, unsupported, type Server } from '../server/Server';
import { columnIn } from '../server/Source';
import { rewordings } from './rewordings';
import type { Write } from './write';
import { join } from './writeGroup';

const OPPOSITES: Record<Test['op'], Comparison> = {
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

export function writeTest(server: Server, test: Test, write: Write): Args {
  const { column, op, negated, ignoreCase, path } = test;
  const where = spellTest(server, test);
  if (!where) {
    const reworded = firstOf(rewordings(server, test), (other) => ifSupported(() => write(server, other)));
    const rule = `${negated ? 'not ' : ''}${op}${ignoreCase ? ' with ignoreCase' : ''}`;
    return reworded ?? unsupported(server, `${rule} on ${column.name}`, path);
  }
  // In SQL a comparison with null is unknown, and so is its opposite.
  const mayBeNull = !column.required || (column.isArray && server.dialect.hidesNullArrays);
  if (!negated || op === 'isNull' || !mayBeNull) return where;
  const isNull =
    spellTest(server, { kind: 'test', column, op: 'isNull', path }) ??
    unsupported(server, `not ${op} on ${column.name}, which needs a test for null`, path);
  return join(server, 'or', [where, isNull], path);
}

/** A test in the server's own operator. Negated, it leaves out the nulls. */
function spellTest(server: Server, test: Test): Args | undefined {
  const { column, op, negated, ignoreCase } = test;
  if (op === 'isNull' && columnIn(server.table, column.name)?.lacksNullTest) return undefined;
  const value = Array.isArray(test.value)
    ? test.value.map((item: Value) => writeValue(server, test, item))
    : op === 'isNull' || writeValue(server, test, test.value as Value);
  const spell = (comparison: Comparison): Args | undefined =>
    spellFilter(server, ({ operators, caseless, field = server.dialect.field }) => {
      const spelling = (ignoreCase ? caseless : operators)?.[comparison];
      const object = typeof spelling === 'string' ? { [spelling]: value } : spelling?.(value, column.type);
      return object && (field ? field(column.name, object) : { [column.name]: object });
    });
  const positive = spell(op);
  // A dialect that withholds `in` for a type does not trust the server's `notIn` either.
  if (!negated || (op === 'in' && !positive)) return positive;
  return spell(OPPOSITES[op]) ?? (positive && spellFilter(server, (variant) => variant.not?.(positive)));
}

function writeValue(server: Server, { column, path }: Test, value: Value): unknown {
  // Where there is a schema, that says whether a name is an enum value or text.
  const isEnum = column.type === 'Enum' && !server.table;
  const convert = server.dialect.values?.[column.type] ?? (isEnum ? asEnum : asItIs);
  return convert(value) ?? unsupported(server, `${describe(value)} exactly for ${column.name}`, path);
}

/** `null` or `$name` would print as something else than an enum value. */
function asEnum(value: Value): EnumType | undefined {
  return isName(value) && !['true', 'false', 'null'].includes(value) ? new EnumType(value) : undefined;
}

function asItIs(value: Value): Value {
  return value;
}
