import { describe } from '../../walk/describe';
import { noRow } from '../meaning/combine';
import { searchEnum, type TextTest } from '../meaning/enums';
import type { Column } from '../meaning/fields';
import type { Filter } from '../meaning/format';
import { isWellFormed, readValue } from '../meaning/values';
import { allows, isHex, isKey, misfit, rule, type Target } from './target';

export function expectText(target: Target, op: TextTest, operator: unknown): void {
  const fitsKey = op === 'eq' ? isKey(target) : isHex(target);
  if (!allows(target, 'text') && !fitsKey) misfit(target, operator);
}

/** Reads what was typed into a text box, which a UI may have stored as a number. */
export function readText({ cursor, name }: Target, value: unknown): string {
  const text = Number.isFinite(value) ? String(value) : value;
  return readValue(cursor, text, { name, type: 'String', required: true }) as string;
}

export function textRule(
  target: Target,
  op: TextTest | 'in',
  value: string | readonly string[],
  ignoreCase: boolean,
): Filter {
  const { column } = target;
  const texts = [value].flat();
  if (!texts.length) return noRow();
  if (column.type === 'Enum') {
    const hits = searchEnum(column, op === 'in' ? 'eq' : op, texts, ignoreCase);
    if (!hits.length) return noRow();
    return hits.length === 1 ? rule(target, 'eq', hits[0]) : rule(target, 'in', hits);
  }
  if (ignoreCase && column.type === 'String') return { field: target.field, op, value, ignoreCase };
  if (isHex(target) && op !== 'eq' && op !== 'in') return wholeUuid(target, op, String(value));
  if (column.type !== 'ID' || !ignoreCase) return rule(target, op, value);
  // Servers compare an ID exactly. Where it is a UUID, they keep it in lower case.
  const spellings = [
    ...new Set(texts.flatMap((text) => (isUuid(text) ? [text, text.toLowerCase()] : [text]))),
  ];
  return spellings.length > new Set(texts).size ? rule(target, 'in', spellings) : rule(target, op, value);
}

/** A UUID contains a whole UUID only if it equals it. No server searches for a part of one. */
function wholeUuid(target: Target, op: TextTest, text: string): Filter {
  const { cursor, column, name } = target;
  if (column.type === 'UUID' && isUuid(text)) return rule(target, 'eq', text);
  return cursor.fail(
    'UNSUPPORTED',
    `A server compares ${name} whole, so it cannot run ${op} with ${describe(text)}. Offer only equality for this column.`,
  );
}

function isUuid(text: string): boolean {
  const uuid: Column = { name: '', type: 'UUID', required: true };
  return isWellFormed(uuid, text.toLowerCase());
}
