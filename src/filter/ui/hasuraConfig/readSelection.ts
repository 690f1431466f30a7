import { isReserved } from '../../../notation/reservedKeys';
import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import type { RawObject } from '../../../walk/objects';
import { readList } from '../../meaning/reading';
import { readEntries, readName } from './values';

/** Fields by name. One with nothing inside is a leaf. */
type Tree = Map<string, Tree>;

/** Reads `return`: names, `{ relation: selection }` and lists of either. A field that is named twice is merged. */
export function readSelection(cursor: Cursor, input: unknown): RawObject {
  return toObject(select(cursor, input, new Map() as Tree));
}

export function readFieldName(cursor: Cursor, input: unknown): string {
  const name = readName(cursor, input);
  if (isReserved(name))
    cursor.fail(
      'INVALID_FILTER',
      `${describe(name)} is a reserved key of query objects. Name a field instead.`,
    );
  return name;
}

function select(cursor: Cursor, input: unknown, tree: Tree): Tree {
  add(cursor, input, tree);
  if (!tree.size) cursor.fail('INVALID_FILTER', 'Nothing is selected here. Name a field.');
  return tree;
}

function add(cursor: Cursor, input: unknown, tree: Tree): void {
  if (typeof input === 'string') branch(cursor, tree, input);
  else if (Array.isArray(input)) readList(cursor, input, (item) => add(cursor, item, tree));
  else readEntries(cursor, input, (inner, name) => select(cursor, inner, branch(cursor, tree, name)));
}

function branch(cursor: Cursor, tree: Tree, name: string): Tree {
  const inner = tree.get(readFieldName(cursor, name)) ?? (new Map() as Tree);
  tree.set(name, inner);
  return inner;
}

function toObject(tree: Tree): RawObject {
  return Object.fromEntries([...tree].map(([name, inner]) => [name, inner.size ? toObject(inner) : true]));
}
