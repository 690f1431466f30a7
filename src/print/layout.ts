import type { Cursor } from '../walk/Cursor';

// The printers pass a `line` down: the line break and indent that a selection stands on. It is empty unless `pretty`.

export function indent(line: string): string {
  return line && line + '    ';
}

/** What stands before a selection. */
export function startLine(cursor: Cursor, line: string): string {
  if (!line) return ' ';
  cursor.spend(line.length);
  return line;
}

/** What ends the selections of something that stands on `line`. */
export function closeBrace(cursor: Cursor, line: string): string {
  return line ? startLine(cursor, line) + '}' : ' }';
}

/** The length at which a text that is still growing is worth a `flatten`. */
export const CHUNK_LENGTH = 10_000;

/**
 * V8 keeps `a + b` as a pair of pointers until the text is read, and a long chain of pairs costs the garbage collector
 * far more than its length. Reading a character joins them, and using the result keeps compilers from dropping the read.
 */
export function flatten(text: string): string {
  return text[0] + text.slice(1);
}
