import { Kind, type ArgumentNode, type ObjectFieldNode, type ValueNode } from 'graphql';
import { EnumType, VariableType } from '../notation/markers';
import { mapItems } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { hasOwn, setKey, type RawObject } from '../walk/objects';
import { failAt } from './located';

/** Parsed arguments as the notation writes them, or nothing if there are none. */
export function fromArguments(
  cursor: Cursor,
  nodes: readonly ArgumentNode[] | undefined,
): RawObject | undefined {
  return nodes?.length ? readEntries(cursor, nodes) : undefined;
}

function readEntries(cursor: Cursor, nodes: readonly (ArgumentNode | ObjectFieldNode)[]): RawObject {
  const object = {};
  mapItems(cursor, nodes, ({ name, value }) => {
    if (hasOwn(object, name.value))
      failAt(name, 'CONFLICT', `${describe(name.value)} is given twice. Remove one.`);
    setKey(object, name.value, fromValue(cursor, value));
  });
  return object;
}

function fromValue(cursor: Cursor, node: ValueNode): unknown {
  switch (node.kind) {
    case Kind.VARIABLE:
      return new VariableType(node.name.value);
    case Kind.ENUM:
      return new EnumType(node.value);
    case Kind.INT:
    case Kind.FLOAT:
      return readNumber(node.value);
    case Kind.LIST:
      return mapItems(cursor, node.values, (item) => fromValue(cursor, item));
    case Kind.OBJECT:
      return readEntries(cursor, node.fields);
    case Kind.NULL:
      return null;
    default:
      return node.value;
  }
}

/** A number that JavaScript would round or spell otherwise, such as 1.10, keeps its digits. */
function readNumber(token: string): unknown {
  if (/^-?\d{1,1000}$/.test(token) && !Number.isSafeInteger(Number(token))) return BigInt(token);
  return `${Number(token)}` === token ? Number(token) : new EnumType(token);
}
