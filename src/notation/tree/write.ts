import { hasOwn, setKey } from '../../walk/objects';
import { isReserved } from '../reservedKeys';
import { isScalars, isShadowed, SCALARS, type Scalars } from './scalars';
import type { Definition, Directive, Selection, Tree } from './types';

type Node = Record<string, unknown>;

/** Turns a tree back into a query object, in the plainest spelling that keeps its order. */
export function write({ roots, fragments }: Tree): Node {
  const objects = new Map<string, Node>();
  /** How often a key has had to be respelt. */
  let twins = 0;

  function add(node: Node, key: string, value: unknown): void {
    // The printer trims a key, so white space before it tells twins apart.
    if (hasOwn(node, key) || isReserved(key))
      key = (++twins).toString(2).replace(/0/g, '\t').replace(/1/g, ' ') + key;
    setKey(node, key, value);
  }

  function definition(
    node: Node,
    { type, name, typeName, variables, directives, selections }: Definition,
  ): void {
    if (type === 'fragment')
      return add(node, `fragment ${name} on ${typeName}`, body(head({}, directives), selections));
    // Several operations of one type need their names in their keys.
    const isNamedInKey = name && roots.length > 1;
    const start: Node = name && !isNamedInKey ? { __name: name } : {};
    if (variables?.size) {
      const types = (start.__variables = {});
      variables.forEach((text, key) => setKey(types, key, text));
    }
    add(node, isNamedInKey ? `${type} ${name}` : type, body(head(start, directives), selections));
  }

  function body(node: Node, selections: readonly Selection[]): Node {
    // `__all_on` and then `__on` print last, so only the fragments that stand so can go there.
    let inlineFrom = selections.length;
    while (selections[inlineFrom - 1]?.kind === 'inline') inlineFrom--;
    let spreadsFrom = inlineFrom;
    while (spreadsFrom > 0 && listed(selections[spreadsFrom - 1]!)) spreadsFrom--;

    let scalars: Scalars | undefined;
    for (let index = 0; index < spreadsFrom; index++) {
      const item = selections[index]!;
      // An object has one `__scalars`, which yields to the keys beside it. Any other stands in a fragment of its own.
      if (isScalars(item) && (scalars || isShadowed(item, selections))) add(node, '...', body({}, [item]));
      else if (isScalars(item)) [scalars, node[SCALARS]] = [item, true];
      else keyed(node, item);
    }
    for (const name of scalars?.except ?? []) if (!hasOwn(node, name)) setKey(node, name, false);
    if (spreadsFrom < inlineFrom) node.__all_on = selections.slice(spreadsFrom, inlineFrom).map(listed);
    if (inlineFrom === selections.length - 1) node.__on = inline(selections[inlineFrom]!);
    else if (inlineFrom < selections.length) node.__on = selections.slice(inlineFrom).map(inline);
    return node;
  }

  function keyed(node: Node, item: Selection): void {
    if (item.kind === 'field') {
      // An alias that is taken, or is a reserved key, stands apart as `alias: name`.
      const isAliasInKey =
        item.key !== item.name && (hasOwn(node, item.key) || isReserved(item.key) || item.key === SCALARS);
      const start: Node = item.key === item.name || isAliasInKey ? {} : { __aliasFor: item.name };
      if (item.args) start.__args = item.args;
      const isPlain = !start.__aliasFor && !item.args && !item.directives.length && !item.selections;
      add(
        node,
        isAliasInKey ? `${item.key}: ${item.name}` : item.key,
        isPlain || body(head(start, item.directives), item.selections ?? []),
      );
    } else if (item.kind === 'inline') {
      add(
        node,
        item.typeName ? `... on ${item.typeName}` : '...',
        body(head({}, item.directives), item.selections),
      );
    } else if (fragments.get(item.name)?.isObject) {
      add(node, '...', { __all_on: [listed(item)] });
    } else {
      add(node, `...${item.name}`, !item.directives.length || head({}, item.directives));
    }
  }

  /** A spread as an item of `__all_on`, if it can be one. */
  function listed(item: Selection): unknown {
    if (item.kind !== 'spread') return undefined;
    const { name, directives } = item;
    const fragment = fragments.get(name);
    if (!fragment?.isObject) return !directives.length && name;
    if (!objects.has(name)) {
      // It is known before it is filled, so that a cycle ends here and is the printer's to report.
      objects.set(name, { __name: name, __typeName: fragment.typeName });
      body(objects.get(name)!, fragment.selections);
    }
    return directives.length ? head({ ...objects.get(name) }, directives) : objects.get(name);
  }

  function inline(item: Selection): Node {
    const { typeName, directives, selections } = item as Selection & { kind: 'inline' };
    return body(head(typeName ? { __typeName: typeName } : {}, directives), selections);
  }

  const [first] = roots;
  if (first?.type === 'selection') {
    // Reserved keys alone would make a leaf of what is an empty branch.
    const isEmptied = !first.selections.length && Object.keys(first.head ?? {}).length > 0;
    return body({ ...first.head, ...(isEmptied && { __on: [] }) }, first.selections);
  }
  const query = {};
  for (const root of roots) definition(query, root);
  const written = new Set(roots.map(({ type, name }) => type === 'fragment' && name));
  for (const [name, fragment] of fragments)
    if (!fragment.isObject && !written.has(name)) definition(query, fragment);
  return query;
}

function head(node: Node, directives: readonly Directive[]): Node {
  if (!directives.length) return node;
  const entries = directives.map(({ name, args }) => [name, args ?? true] as const);
  const isRepeated = new Set(directives.map(({ name }) => name)).size < directives.length;
  node.__directives = isRepeated
    ? entries.map((entry) => Object.fromEntries([entry]))
    : Object.fromEntries(entries);
  return node;
}
