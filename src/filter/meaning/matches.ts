import { walk, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isObject, isRecord, ownValue, type RawObject } from '../../walk/objects';
import type { CheckedFilter } from './checked';
import { compare } from './compare';
import { isGroup, type Condition, type Related, type Test } from './condition';
import type { Column, Fields } from './fields';
import type { Filter } from './format';
import { COUNT } from './impliedFields';
import { readFilter } from './readFilter';
import { readList, reading, type FilterOptions } from './reading';
import { isoOf, startOfDay } from './time';
import { isDay, readValue, type Value } from './values';

/**
 * Whether a row in memory is one that a server would return for the filter. No filter matches every row.
 *
 * @example
 * matches({ field: 'total', op: 'ne', value: '5' }, { total: null }, { fields: { total: 'Float' } });
 * // true
 */
export function matches<const F extends Fields, const T extends Filter | undefined>(
  filter: CheckedFilter<T, F>,
  row: object,
  options: FilterOptions<F>,
): boolean {
  return meets(
    row,
    reading(options, (context) => readFilter(context, filter)),
  );
}

export function meets(row: object, condition: Condition): boolean {
  // The filter bounds how far a row is read, so the row has no limits of its own.
  return walk({ maxDepth: Infinity, maxNodes: Infinity }, (cursor) => holdsFor(cursor, row, condition));
}

function holdsFor(cursor: Cursor, row: unknown, condition: Condition): boolean {
  if (!isRecord(row)) cursor.fail('INVALID_VALUE', `${describe(row)} is not a row. Use a plain object.`);
  const holds = (part: Condition): boolean => {
    if (isGroup(part)) return part.kind === 'and' ? part.parts.every(holds) : part.parts.some(holds);
    const passed =
      part.kind === 'test'
        ? passes(cursor, part, valueOf(cursor, row, part.column))
        : hasRelated(cursor, part, cell(cursor, row, part.relation.name));
    return part.negated ? !passed : passed;
  };
  cursor.enter(row);
  const result = holds(condition);
  cursor.leave();
  return result;
}

/** A row that holds the related rows needs no `_count` of them. */
function valueOf(cursor: Cursor, row: RawObject, { name, counts }: Column): unknown {
  if (!counts) return cell(cursor, row, name);
  const related = cell(cursor, row, counts.name);
  return ownValue(cell(cursor, row, COUNT), counts.name) ?? (Array.isArray(related) ? related.length : null);
}

/** A row may be a class instance with getters, but what every object inherits is no data. */
function cell(cursor: Cursor, row: RawObject, name: string): unknown {
  cursor.visit(name);
  return name in {} && !Object.keys(row).includes(name) ? null : (row[name] ?? null);
}

function hasRelated(cursor: Cursor, { relation, where }: Related, value: unknown): boolean {
  if (value === null) return false;
  if (relation.type === 'one') return holdsFor(cursor, value, where);
  return readList(cursor, value, (row) => holdsFor(cursor, row, where)).includes(true);
}

function passes(cursor: Cursor, { column, op, value, ignoreCase }: Test, input: unknown): boolean {
  if (op === 'isNull' || input === null) return op === 'isNull' && input === null;
  const fold = (text: Value): Value => (ignoreCase || column.isCaseless ? lowerCase(text as string) : text);
  if (op === 'hasAny' || op === 'hasAll') {
    const items = readList(cursor, input, (item) =>
      item === null ? [] : [readCell(cursor, item, column)],
    ).flat();
    const has = (wanted: Value): boolean =>
      items.some((item) => compare(column.type, fold(item), fold(wanted)) === 0);
    return op === 'hasAny' ? (value as Value[]).some(has) : (value as Value[]).every(has);
  }
  const actual = fold(readCell(cursor, input, column));
  const order = (other: Value): number => compare(column.type, actual, fold(other));
  switch (op) {
    case 'in':
      return (value as Value[]).some((item) => order(item) === 0);
    case 'eq':
      return order(value as Value) === 0;
    case 'lt':
      return order(value as Value) < 0;
    case 'lte':
      return order(value as Value) <= 0;
    case 'gt':
      return order(value as Value) > 0;
    case 'gte':
      return order(value as Value) >= 0;
    default:
      return (actual as string)[op === 'contains' ? 'includes' : op](fold(value as Value) as string);
  }
}

/** `timeZone` is the user's, not the data's: a server compares a time without an offset as UTC. */
function readCell(cursor: Cursor, input: unknown, column: Column): Value {
  // A row may hold enum values that filters may not name, and a library's decimals or dates.
  const json: unknown =
    isObject(input) && typeof input.toJSON === 'function' ? (input as { toJSON(): unknown }).toJSON() : input;
  const value = readValue(cursor, json, { ...column, values: undefined });
  return column.type === 'DateTime' && isDay(value) ? isoOf(startOfDay(value)) : value;
}

/** A final sigma would otherwise depend on where the text was cut. */
function lowerCase(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}
