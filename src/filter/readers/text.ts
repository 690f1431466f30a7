import { describe } from '../../walk/describe';
import type { Filter, TextOperator } from '../format';
import { readValue } from '../values';
import { noRow } from './combine';
import { allows, isKey, misfit, rule, type Target } from './target';

export type TextTest = TextOperator | 'eq';

const PASSES: Record<TextTest, (text: string, wanted: string) => boolean> = {
  eq: (text, wanted) => text === wanted,
  contains: (text, wanted) => text.includes(wanted),
  startsWith: (text, wanted) => text.startsWith(wanted),
  endsWith: (text, wanted) => text.endsWith(wanted),
};

export function expectText(target: Target, op: TextTest, operator: unknown): void {
  if (!allows(target, 'text') && !(op === 'eq' && isKey(target))) misfit(target, operator);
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
  const { cursor, column, name } = target;
  const texts = [value].flat();
  if (!texts.length) return noRow();
  if (column.type === 'Enum') {
    // Servers cannot search an enum as text, but its few values can be searched here.
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    const passes = PASSES[op === 'in' ? 'eq' : op];
    const hits = (column.values ?? []).filter((member) =>
      texts.some((text) => passes(fold(member), fold(text))),
    );
    if (!hits.length) return noRow();
    return hits.length === 1 ? rule(target, 'eq', hits[0]) : rule(target, 'in', hits);
  }
  if (ignoreCase && column.type === 'String') return { field: target.field, op, value, ignoreCase };
  // The case of a UUID or of Bytes never matters.
  if (column.type !== 'ID') return rule(target, op, value);
  const cased = ignoreCase ? texts.find((text) => text.toLowerCase() !== text.toUpperCase()) : undefined;
  if (cased !== undefined) {
    cursor.fail(
      'UNSUPPORTED',
      `The ID ${name} cannot be compared with ${describe(cased)} ignoring case. Make the column exact, or the field a String.`,
    );
  }
  return rule(target, op, value);
}
