import type { Expression, Literal, Property, SpreadElement } from 'acorn';
import { QueryError } from 'plainql';
import { keyOf } from './objectSyntax';

// JavaScript is parsed and never run. Its literals are copied into plainql's plain data, and all else is refused.

type Path = QueryError['path'];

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
      if (!CONSTANTS.has(node.name)) break;
      return CONSTANTS.get(node.name);
    case 'UnaryExpression': {
      const { operator, argument } = node;
      if (operator !== '-' || argument.type !== 'Literal') break;
      if (typeof argument.value === 'bigint') return { __bigint: `${-argument.value}` };
      if (typeof argument.value === 'number') return -(exactly(argument, path) as number);
      break;
    }
    case 'NewExpression': {
      const tag = node.callee.type === 'Identifier' && MARKERS.get(node.callee.name);
      if (!tag || node.arguments.length !== 1) break;
      return { [tag]: read(node.arguments[0]!, path) };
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
      throw new QueryError('INVALID_QUERY', 'The playground runs no code. Write out each key.', path);
    }
    if (entries.has(key)) {
      throw new QueryError('CONFLICT', 'This key is here twice. Remove one, or use an alias.', [
        ...path,
        key,
      ]);
    }
    entries.set(key, read(property.value, [...path, key]));
  }
  return Object.fromEntries(entries);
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
