import type { RawObject } from '../../../walk/objects';
import { isReserved } from '../../../notation/reservedKeys';
import { fail, refuse } from '../../../notation/walk';
import { readList } from '../../input';
import { readEntries, readName } from './values';

/** Fields by name. One with nothing inside is a leaf. */
type Tree = Map<string, Tree>;

/** Reads `return`: names, `{ relation: selection }` and lists of either. A field that is named twice is merged. */
export function readSelection(input: unknown): RawObject {
  return toObject(select(input, new Map() as Tree));
}

export function readFieldName(input: unknown): string {
  const name = readName(input);
  return isReserved(name)
    ? refuse('INVALID_FILTER', name, 'a field, but a reserved key. Name a field')
    : name;
}

function select(input: unknown, tree: Tree): Tree {
  add(input, tree);
  if (!tree.size) fail('INVALID_FILTER', 'Nothing is selected here. Name a field.');
  return tree;
}

function add(input: unknown, tree: Tree): void {
  if (typeof input === 'string') branch(tree, input);
  else if (Array.isArray(input)) readList(input, (item) => add(item, tree));
  else readEntries(input, (inner, name) => select(inner, branch(tree, name)));
}

function branch(tree: Tree, name: string): Tree {
  if (!tree.has(readFieldName(name))) tree.set(name, new Map());
  return tree.get(name)!;
}

function toObject(tree: Tree): RawObject {
  return Object.fromEntries([...tree].map(([name, inner]) => [name, inner.size ? toObject(inner) : true]));
}
