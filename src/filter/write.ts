import { EnumType } from '../notation/markers';
import { isName } from '../notation/names';
import { describe } from '../walk/describe';
import { QueryError, type Path } from '../walk/QueryError';
import { group, holdsWithoutRow, not, type Condition, type Related, type Test } from './condition';
import type { Args, Comparison, Dialect } from './dialect';
import type { Value } from './values';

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
};

/** Writes a condition that is neither always true nor always false. Each object gets one key, which every server reads alike. */
export function write(condition: Condition, dialect: Dialect, depth = 0): Args {
  const node = condition as Exclude<Condition, boolean>;
  if (node.kind === 'test') return writeTest(node, dialect);
  if (node.kind === 'related') return writeRelated(node, dialect, depth + 1);
  return join(
    dialect[node.kind],
    node.parts.map((part) => write(part, dialect, depth)),
  );
}

export function unsupported(dialect: Dialect, what: string, path: Path): never {
  throw new QueryError(
    'UNSUPPORTED',
    `${dialect.name} cannot express ${what}. Change it, or derive a dialect that can.`,
    path,
  );
}

function writeTest(test: Test, dialect: Dialect): Args {
  const { column, op, negated, ignoreCase, path } = test;
  const value = Array.isArray(test.value)
    ? test.value.map((item: Value) => writeValue(item, test, dialect))
    : op === 'isNull' || writeValue(test.value as Value, test, dialect);
  const spell = (comparison: Comparison): Args | undefined => {
    const spelling = (ignoreCase ? dialect.caseless : dialect.operators)?.[comparison];
    const object = typeof spelling === 'string' ? { [spelling]: value } : spelling?.(value, column.type);
    return object && (dialect.field?.(column.name, object) ?? { [column.name]: object });
  };
  const positive = spell(op);
  if (op === 'in' && !positive) {
    const any = group(
      'or',
      (test.value as Value[]).map((value) => ({ ...test, op: 'eq', value, negated: false })),
    );
    return write(negated ? not(any) : any, dialect);
  }
  const where =
    (negated ? (spell(OPPOSITES[op]) ?? (positive && dialect.not?.(positive))) : positive) ??
    unsupported(
      dialect,
      `${negated ? 'not ' : ''}${op}${ignoreCase ? ' with ignoreCase' : ''} on ${column.name}`,
      path,
    );
  // In SQL a comparison with null is unknown, and so is its opposite.
  return negated && op !== 'isNull' && !column.required
    ? join(dialect.or, [where, writeTest({ kind: 'test', column, op: 'isNull', path }, dialect)])
    : where;
}

function writeValue(value: Value, { column, path }: Test, dialect: Dialect): unknown {
  const convert = dialect.values?.[column.type] ?? (column.type === 'Enum' ? asEnum : asItIs);
  return convert(value) ?? unsupported(dialect, `${describe(value)} exactly for ${column.name}`, path);
}

/** `null` or `$name` would print as something else than an enum value. */
function asEnum(value: Value): EnumType | undefined {
  return isName(value) && !['true', 'false', 'null'].includes(value) ? new EnumType(value) : undefined;
}

function asItIs(value: Value): Value {
  return value;
}

function writeRelated(
  { relation, where, negated, isEvery, path }: Related,
  dialect: Dialect,
  depth: number,
): Args {
  const { name, type, required } = relation;
  const cannotExpress = (what: string): never => unsupported(dialect, `${what} ${name}`, path);
  const { some, none, every, exists, missing } =
    (type === 'one' ? dialect.toOne : dialect.toMany) ?? cannotExpress('a rule on the relation');
  if (depth > (dialect.maxRelations ?? depth)) cannotExpress('a rule as deep as');
  const inner = (condition: Condition): Args => write(condition, dialect, depth);
  const isMissing = (): Args => missing?.(name) ?? cannotExpress('that there is no');

  if (where === true) return negated ? isMissing() : exists(name);
  if (!negated) {
    const guard = dialect.rowExists && holdsWithoutRow(where) && dialect.rowExists();
    return some(name, guard ? join(dialect.and, [guard, inner(where)]) : inner(where));
  }
  if (isEvery && every && meetsNoNull(where)) return every(name, inner(not(where)));
  if (none && !required) return none(name, inner(where));
  if (type === 'many') cannotExpress('none, every or a negated rule on');
  // With one row at most, "none does" is "that one does not, or there is none".
  const other = some(name, inner(not(where)));
  return required ? other : join(dialect.or, [other, isMissing()]);
}

/** Servers disagree on whether a null passes `every`. */
function meetsNoNull(condition: Condition): boolean {
  if (typeof condition === 'boolean' || condition.kind === 'related') return false;
  return condition.kind === 'test' ? condition.column.required : condition.parts.every(meetsNoNull);
}

/** A list of conditions under a key. Lists under the same key are spliced in. */
function join(key: string, parts: readonly Args[]): Args {
  return {
    [key]: parts.flatMap((part) =>
      Array.isArray(part[key]) && Object.keys(part).length === 1 ? (part[key] as Args[]) : [part],
    ),
  };
}
