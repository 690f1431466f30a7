import { expectRecord } from '../notation/objects';
import { enter, leave, visit } from '../notation/walk';

/**
 * V8 keeps `a + b` as a pair of pointers until the text is read. A long chain of pairs costs the garbage collector
 * far more than its length, so the loops that can run long flatten their text whenever it passes this size.
 */
export const enum Chunk {
  Length = 1e4,
}

export function flatten(text: string): string {
  // Reading a character does it, and using the result keeps compilers from dropping the read.
  return text[0] + text.slice(1);
}

/** Prints a value that is one item or a list of them, on `line`. Falsy items are switched off. */
export function joinItems(value: unknown, print: (item: unknown, line: string) => string, line = ''): string {
  if (!Array.isArray(value)) return value ? print(value, line) : '';
  let text = '';
  enter(value);
  for (let index = 0; index < value.length; index++) {
    visit(index);
    text += joinItems(value[index], print, line);
  }
  leave();
  return text.length > Chunk.Length ? flatten(text) : text;
}

/** Prints the entries of a value that must be an object. */
export function joinEntries(
  value: unknown,
  print: (value: unknown, key: string, before: string) => string,
): string {
  const object = expectRecord(value);
  let text = '';
  enter(object);
  for (const key in object) {
    if (!{}.hasOwnProperty.call(object, key)) continue;
    visit(key);
    text += print(object[key], key, text);
  }
  leave();
  return text;
}
