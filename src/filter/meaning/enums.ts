import type { Column } from './fields';
import type { TextOperator } from './format';

export type TextTest = TextOperator | 'eq';

const PASSES: Record<TextTest, (text: string, wanted: string) => boolean> = {
  eq: (text, wanted) => text === wanted,
  contains: (text, wanted) => text.includes(wanted),
  startsWith: (text, wanted) => text.startsWith(wanted),
  endsWith: (text, wanted) => text.endsWith(wanted),
};

/** The values of an enum that pass a test with any of `texts`. Servers cannot search an enum as text, so it is done here. */
export function searchEnum(
  { values = [] }: Column,
  op: TextTest,
  texts: readonly string[],
  ignoreCase: boolean,
): string[] {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  return values.filter((value) => texts.some((text) => PASSES[op](fold(value), fold(text))));
}
