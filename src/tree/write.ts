import { isReserved } from '../notation/reservedKeys';
import { hasOwn, setKey } from '../walk/objects';
import { tailOf } from './order';
import { isScalars, isShadowed, SCALARS, type Scalars } from './scalars';
import type { Definition, Directive, InlineFragment, Selection, Spread, Tree } from './types';

type Node = Record<string, unknown>;

/** Turns a tree back into a query object, in the plainest spelling that keeps its order. */
export function write({ roots, fragments }: Tree): Node {
  const objects = new Map<string, Node>();
  /** How often a key has had to be respelt. */
  let twins = 0;

  function add(node: Node, key: string, value: unknown): void {
    const isTaken = hasOwn(node, key) || isReserved(key);
    setKey(node, isTaken ? padding(++twins) + key : key, value);
  }

  function addDefinition(
    node: Node,
    { type, name, typeName, variables, directives, selections }: Definition,
  ): void {
    if (type === 'fragment')
      return add(
        node,
        `fragment ${name} on ${typeName}`,
        addSelections(addDirectives({}, directives), selections),
      );
    // Several operations of one type need their names in their keys.
    const isNamedInKey = name && roots.length > 1;
    const start: Node = name && !isNamedInKey ? { __name: name } : {};
    if (variables?.size) {
      const types = (start.__variables = {});
      variables.forEach((text, key) => setKey(types, key, text));
    }
    add(
      node,
      isNamedInKey ? `${type} ${name}` : type,
      addSelections(addDirectives(start, directives), selections),
    );
  }

  function addSelections(node: Node, selections: readonly Selection[]): Node {
    const { spreadsFrom, inlineFrom } = tailOf(selections, fragments);
    let scalars: Scalars | undefined;
    for (let index = 0; index < spreadsFrom; index++) {
      const item = selections[index]!;
      // An object has one `__scalars`, which yields to the keys beside it. Any other stands in a fragment of its own.
      if (isScalars(item) && (scalars || isShadowed(item, selections)))
        add(node, '...', addSelections({}, [item]));
      else if (!isScalars(item)) addUnderKey(node, item);
      else {
        scalars = item;
        node[SCALARS] = true;
      }
    }
    for (const name of scalars?.except ?? []) if (!hasOwn(node, name)) setKey(node, name, false);
    if (spreadsFrom < inlineFrom) node.__all_on = selections.slice(spreadsFrom, inlineFrom).map(allOnItem);
    if (inlineFrom === selections.length - 1) node.__on = onItem(selections[inlineFrom]!);
    else if (inlineFrom < selections.length) node.__on = selections.slice(inlineFrom).map(onItem);
    return node;
  }

  function addUnderKey(node: Node, item: Selection): void {
    if (item.kind === 'field') {
      // An alias that is taken, or is a reserved key, stands apart as `alias: name`.
      const isAliasInKey =
        item.key !== item.name && (hasOwn(node, item.key) || isReserved(item.key) || item.key === SCALARS);
      const start: Node = item.key === item.name || isAliasInKey ? {} : { __aliasFor: item.name };
      if (item.args) start.__args = item.args;
      const isPlain = !Object.keys(start).length && !item.directives.length && !item.selections;
      add(
        node,
        isAliasInKey ? `${item.key}: ${item.name}` : item.key,
        isPlain || addSelections(addDirectives(start, item.directives), item.selections ?? []),
      );
    } else if (item.kind === 'inline') {
      add(
        node,
        item.typeName ? `... on ${item.typeName}` : '...',
        addSelections(addDirectives({}, item.directives), item.selections),
      );
    } else if (fragments.get(item.name)?.isObject) {
      add(node, '...', { __all_on: [allOnItem(item)] });
    } else {
      add(node, `...${item.name}`, !item.directives.length || addDirectives({}, item.directives));
    }
  }

  /** A spread as an item of `__all_on`. */
  function allOnItem(item: Selection): unknown {
    const { name, directives } = item as Spread;
    const fragment = fragments.get(name);
    if (!fragment?.isObject) return name;
    if (!objects.has(name)) {
      // It is known before it is filled, so that a cycle ends here and is the printer's to report.
      objects.set(name, { __name: name, __typeName: fragment.typeName });
      addSelections(objects.get(name)!, fragment.selections);
    }
    return directives.length ? addDirectives({ ...objects.get(name) }, directives) : objects.get(name);
  }

  function onItem(item: Selection): Node {
    const { typeName, directives, selections } = item as InlineFragment;
    return addSelections(addDirectives(typeName ? { __typeName: typeName } : {}, directives), selections);
  }

  const [first] = roots;
  if (first?.type === 'selection') {
    // Reserved keys alone would make a leaf of what is an empty branch.
    const isEmptied = !first.selections.length && Object.keys(first.head ?? {}).length > 0;
    return addSelections({ ...first.head, ...(isEmptied && { __on: [] }) }, first.selections);
  }
  const query = {};
  for (const root of roots) addDefinition(query, root);
  const written = new Set(roots.map(({ type, name }) => type === 'fragment' && name));
  for (const [name, fragment] of fragments)
    if (!fragment.isObject && !written.has(name)) addDefinition(query, fragment);
  return query;
}

function addDirectives(node: Node, directives: readonly Directive[]): Node {
  if (!directives.length) return node;
  const entries = directives.map(({ name, args }) => [name, args ?? true] as const);
  const isRepeated = new Set(directives.map(({ name }) => name)).size < directives.length;
  node.__directives = isRepeated
    ? entries.map((entry) => Object.fromEntries([entry]))
    : Object.fromEntries(entries);
  return node;
}

/** White space that is different for each number. The printer trims a key, so this tells twin keys apart. */
function padding(number: number): string {
  return number.toString(2).replaceAll('0', '\t').replaceAll('1', ' ');
}
