import { stringValue } from '../notation/stringValue';
import { join, NEW_LINE, type Layout } from './Layout';

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r' };

/** Lays out a string token with no more escapes than it needs. A block string keeps its lines. */
export function layOutString(token: string): Layout {
  const value = stringValue(token);
  if (token.startsWith('"""') && survivesAsBlock(value)) {
    const lines = value ? value.replaceAll('"""', '\\"""').split('\n') : [];
    return join(['"""', ...lines, '"""'], NEW_LINE);
  }
  return `"${value.replace(/["\\\n\r]/g, (character) => ESCAPES[character]!)}"`;
}

/**
 * Prettier takes the blanks from the end of each line of a block string, and re-indents the lines. Where that would
 * change the value, the string is written in quotes instead.
 */
function survivesAsBlock(value: string): boolean {
  const lines = value.split('\n');
  const hasTrailingBlank = lines.some((line) => line.endsWith(' ') || line.endsWith('\t'));
  const isAllIndented = value !== '' && lines.every((line) => line === '' || /^[ \t]/.test(line));
  return !hasTrailingBlank && !isAllIndented;
}
