import type { Expression, Literal, Property, SpreadElement } from 'acorn';
import { QueryError, type QueryErrorCode } from 'plainql';
import { closest } from './closest';
import { keyOf } from './objectSyntax';
import type { Path, Place } from './placeOf';

// JavaScript is parsed and never run. Its literals are copied into plainql's plain data, and all else is refused.

/** Each marker class, with its tag in plain data. */
export const MARKERS = new Map([
  ['EnumType', '__enum'],
  ['VariableType', '__variable'],
]);

const CONSTANTS = new Map<string, unknown>([
  ['undefined', { __undefined: true }],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

const WORDS = ['true', 'false', 'null', ...CONSTANTS.keys()];

/** Reads a parsed object literal as data for `fromPlainData`. */
export function readObject(root: Expression): unknown {
  return read(root, []);
}

function read(node: Expression | SpreadElement | null, path: Path): unknown {
  switch (node?.type) {
    case 'ObjectExpression':
      return readEntries(node.properties, path);
    case 'ArrayExpression':
      return node.elements.map((item, index) => read(item, [...path, index]));
    case 'Literal':
      if (node.regex) break;
      return typeof node.value === 'bigint' ? { __bigint: `${node.value}` } : exactly(node, path);
    case 'TemplateLiteral':
      if (node.expressions.length) break;
      return node.quasis[0]!.value.cooked;
    case 'Identifier':
      return CONSTANTS.get(node.name) ?? refuseWord(node.name, path);
    case 'UnaryExpression': {
      const { operator, argument } = node;
      if (operator !== '-' || argument.type !== 'Literal') break;
      if (typeof argument.value === 'bigint') return { __bigint: `${-argument.value}` };
      if (typeof argument.value === 'number') return -(exactly(argument, path) as number);
      break;
    }
    case 'NewExpression': {
      if (node.callee.type !== 'Identifier' || node.arguments.length !== 1) break;
      const tag = MARKERS.get(node.callee.name);
      if (tag) return { [tag]: read(node.arguments[0]!, path) };
      refuseTypo(node.callee.name, [...MARKERS.keys()], path);
    }
  }
  throw new QueryError(
    'INVALID_VALUE',
    "The playground runs no code. Write a literal, new EnumType('A') or new VariableType('a').",
    path,
  );
}

function readEntries(properties: (Property | SpreadElement)[], path: Path): object {
  const entries = new Map<string, unknown>();
  for (const property of properties) {
    const key = keyOf(property);
    if (key === undefined || property.type !== 'Property') {
      refuseAt(property, 'INVALID_QUERY', 'The playground runs no code. Write out each key.', path);
    }
    const inner = [...path, key];
    if (entries.has(key))
      refuseAt(property, 'CONFLICT', 'This key is here twice. Remove or rename one.', inner);
    if (property.shorthand)
      refuseAt(property, 'INVALID_VALUE', `This key has no value. Write it like ${key}: true.`, inner);
    entries.set(key, read(property.value, inner));
  }
  return Object.fromEntries(entries);
}

function refuseWord(word: string, path: Path): never {
  refuseTypo(word, WORDS, path);
  throw new QueryError(
    'INVALID_VALUE',
    `${word} is not a value. Write '${word}' for text, new EnumType('${word}') for an enum value, or true.`,
    path,
  );
}

function refuseTypo(word: string, known: readonly string[], path: Path): void {
  const meant = closest(word, known);
  if (meant) throw new QueryError('INVALID_VALUE', `${word} looks like a typo. Did you mean ${meant}?`, path);
}

/** For a fault that no path leads to. */
function refuseAt(place: Place, code: QueryErrorCode, message: string, path: Path): never {
  throw Object.assign(new QueryError(code, message, path), { place });
}

function exactly({ value, raw = '' }: Literal, path: Path): unknown {
  if (typeof value !== 'number') return value;
  const isExact = /^0[box]/i.test(raw) ? Number.isSafeInteger(value) : digitsOf(raw) === digitsOf(`${value}`);
  if (isExact) return value;
  throw new QueryError(
    'INVALID_VALUE',
    `JavaScript would read this number as ${value}. Write a bigint, or its digits in new EnumType('…').`,
    path,
  );
}

function digitsOf(number: string): string {
  return number.replace(/e.*|[._]/gi, '').replace(/^0+|0+$/g, '');
}
