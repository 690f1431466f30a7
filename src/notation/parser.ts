import { isName, isVariableText } from './names';
import type {
  ArgumentSyntax,
  DefinitionSyntax,
  DirectiveSyntax,
  SelectionSyntax,
  ValueSyntax,
  VariableSyntax,
  VariableTypeSyntax,
} from './syntax';

// The GraphQL that a query object may hold as text: a selection's key, a top-level key, and a variable's type.
// The rules have the names of https://spec.graphql.org/October2021/#sec-Document-Syntax

/**
 * White space and commas, and then one token: a name or a variable, a punctuator, a number, a block string, a string,
 * or the end of the text. A comment is none of them, as it would swallow whatever is printed after it.
 */
const TOKEN =
  /[\t\n\r ,\ufeff]*(\$?[_A-Za-z]\w*|\.{3}|[!():=@[\]{}]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|"""(?:\\"""|(?!\\?""")[^])*"""|"(?!"")(?:[^"\\\n\r]|\\["\\/bfnrt]|\\u(?![dD][89a-fA-F])[\da-fA-F]{4})*"|$)/gy;

/** How deep brackets may nest in a key or a type. */
const MAX_DEPTH = 64;

/** A text that is being parsed. */
export interface Source {
  readonly tokens: Iterator<RegExpExecArray, undefined>;
  /** The current token with the white space before it. There is none where the text has no token. */
  match?: RegExpExecArray;
  depthLeft: number;
}

/** What a rule makes of a whole text, or nothing if the text does not fit it. */
export function parse<T>(text: string, rule: (source: Source) => T, maxDepth = MAX_DEPTH): T | undefined {
  const source = { tokens: text.matchAll(TOKEN), depthLeft: maxDepth };
  try {
    take(source, !hasLoneSurrogate(text));
    const result = rule(source);
    expect(source, '');
    return result;
  } catch {
    // Only `take` throws, or the engine where the brackets nest deeper than its stack.
    return undefined;
  }
}

/** Parses `mine: boat(id: 7) @live`, `...Bits` or `... on Raft`. */
export function parseSelection(source: Source): SelectionSyntax {
  if (skip(source, '...')) {
    const type = parseTypeCondition(source);
    const name = type ? undefined : parseOptionalName(source);
    return { start: '...', name, type, args: [], directives: parseDirectives(source) };
  }
  const start = parseName(source);
  const name = skip(source, ':') ? parseName(source) : undefined;
  return { start, name, args: parseArguments(source), directives: parseDirectives(source) };
}

/** Parses `query Fleet($n: Int) @live`, `fragment Bits on Boat`, or nothing for the query shorthand. */
export function parseDefinition(source: Source): DefinitionSyntax {
  const start = parseOptionalName(source);
  const name = parseOptionalName(source);
  const type = start === 'fragment' ? parseTypeCondition(source) : undefined;
  const args = start && !type ? inParentheses(source, parseVariableDefinition) : [];
  return { start, name, type, args, directives: start ? parseDirectives(source) : [] };
}

function parseTypeCondition(source: Source): string | undefined {
  return skip(source, 'on') ? parseName(source) : undefined;
}

function parseVariableDefinition(source: Source): VariableSyntax {
  const name = take(source, isVariableText(peek(source))).slice(1);
  expect(source, ':');
  return { name, ...parseVariableType(source) };
}

/** Parses `[ID!]! = [1] @deprecated`. */
export function parseVariableType(source: Source): VariableTypeSyntax {
  return {
    start: positionOf(source),
    type: parseType(source),
    value: skip(source, '=') ? parseValue(source, true) : undefined,
    directives: parseDirectives(source, true),
    end: positionOf(source),
  };
}

function parseType(source: Source): string {
  const items = peek(source) === '[' && inBrackets(source, parseType, ']');
  // A list of no types, or of several, fails as the name that it is not.
  const type = items && items.length === 1 ? `[${items[0]}]` : take(source, !items && isName(peek(source)));
  return skip(source, '!') ? type + '!' : type;
}

function parseDirectives(source: Source, isConst?: boolean): DirectiveSyntax[] {
  const directives = [];
  while (skip(source, '@'))
    directives.push({ name: parseName(source), args: parseArguments(source, isConst) });
  return directives;
}

function parseArguments(source: Source, isConst?: boolean): ArgumentSyntax[] {
  return inParentheses(source, () => parseArgument(source, isConst));
}

/** Parses an argument, or an entry of an input object. */
function parseArgument(source: Source, isConst?: boolean): ArgumentSyntax {
  const name = parseName(source);
  expect(source, ':');
  return { name, value: parseValue(source, isConst), end: positionOf(source) };
}

export function parseValue(source: Source, isConst?: boolean): ValueSyntax {
  const token = peek(source) ?? '';
  if (token === '[') return inBrackets(source, () => parseValue(source, isConst), ']');
  if (token === '{') return { args: inBrackets(source, () => parseArgument(source, isConst), '}') };
  return take(source, /^[-\w"]/.test(token) || (!isConst && isVariableText(token)));
}

function parseName(source: Source): string {
  return take(source, isName(peek(source)));
}

function parseOptionalName(source: Source): string | undefined {
  return isName(peek(source)) ? parseName(source) : undefined;
}

/** Parentheses are optional, but never empty. */
function inParentheses<T>(source: Source, parseItem: (source: Source) => T): T[] {
  return peek(source) === '(' ? inBrackets(source, parseItem, ')') : [];
}

/** Parses the items from the current token, which opens a bracket, to the token that closes it. */
export function inBrackets<T>(source: Source, parseItem: (source: Source) => T, close: string): T[] {
  take(source, --source.depthLeft >= 0);
  const items = close === ')' ? [parseItem(source)] : [];
  while (!skip(source, close)) items.push(parseItem(source));
  source.depthLeft++;
  return items;
}

/** The current token, which is '' at the end of the text. */
export function peek(source: Source): string | undefined {
  return source.match?.[1];
}

/** Where the last token that was taken ends. */
export function positionOf(source: Source): number | undefined {
  return source.match?.index;
}

/** Takes the current token, which must fit. */
export function take(source: Source, fits: unknown): string {
  const token = peek(source);
  if (!fits) throw new Error();
  source.match = source.tokens.next().value;
  return token as string;
}

function expect(source: Source, token: string): string {
  return take(source, peek(source) === token);
}

/** Takes the current token if it is this one. */
function skip(source: Source, token: string): boolean {
  return peek(source) === token && !!expect(source, token);
}

/** Whether a text has half of a surrogate pair on its own, which no GraphQL document can hold. */
export function hasLoneSurrogate(text: string): boolean {
  return /\p{Cs}/u.test(text);
}
