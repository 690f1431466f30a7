import { Lexer, Source, TokenKind, type Token } from 'graphql';
import type { Input } from './Input';

/** A comment such as `#import "./bits.graphql"`. */
export interface ImportLine {
  /** `file:line:column` */
  readonly place: string;
  /** The text in its quotes. A line that is only meant as an import has none. */
  readonly path: string | undefined;
  /** The fragments that it names, unless it takes all. */
  readonly names: readonly string[] | undefined;
}

/** The form of graphql-tag's loader, and those that graphql-tools adds: `* from` and `A, B from`. */
const IMPORT = /^import\s*(?:(\*|\w+(?:\s*,\s*\w+)*)\s*\bfrom\s*)?(["'`])((?:(?!\2).)+)\2\s*;?\s*(?:#.*)?$/;

/** Any other comment that starts with the word is prose, unless it names a GraphQL file. */
const FAULTY_IMPORT = /^import\b.*\.(graphql|gql)\b/;

/** No path is longer, and the patterns need not be tried on megabytes. */
const MAX_LENGTH = 5000;

/** The import lines of a text that has no syntax error. The lexer knows a comment from the inside of a string. */
export function importLinesOf({ name, text }: Input): ImportLine[] {
  if (!text.includes('import')) return [];
  const lexer = new Lexer(new Source(text));
  const start = lexer.token;
  while (lexer.token.kind !== TokenKind.EOF) lexer.advance();

  const lines: ImportLine[] = [];
  for (let token: Token | null = start; token; token = token.next) {
    if (token.kind !== TokenKind.COMMENT || token.prev?.line === token.line) continue;
    const comment = token.value.slice(0, MAX_LENGTH).trim();
    const [, list = '*', , path] = IMPORT.exec(comment) ?? [];
    if (!path && !FAULTY_IMPORT.test(comment)) continue;
    const names = list === '*' ? undefined : list.split(/\s*,\s*/);
    lines.push({ place: `${name}:${token.line}:${token.column}`, path, names });
  }
  return lines;
}

/** Whether a text has nothing but comments, as one that only gathers imports does. */
export function hasOnlyComments({ text }: Input): boolean {
  try {
    return new Lexer(new Source(text)).advance().kind === TokenKind.EOF;
  } catch {
    // The parser meets the same fault, and reports it.
    return false;
  }
}
