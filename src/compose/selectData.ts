import { isVariable } from '../notation/isVariable';
import { VariableType } from '../notation/markers';
import { strictOptions } from '../notation/options';
import { nameMarkers } from '../request/nameMarkers';
import { fragmentOf } from '../tree/fragments';
import { read } from '../tree/read';
import { isScalars, NEEDS_SCHEMA } from '../tree/scalars';
import type { Directive, Selection } from '../tree/types';
import { usageOf, withoutUnused } from '../tree/usage';
import { mapEntries, mapItems } from '../walk/copy';
import { walk, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { hasOwn, isObject, ownValue, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

interface SelectDataOptions extends Limits {
  /** The values that `@skip` and `@include` refer to. */
  variables?: object;
  /** The object types of each interface and union. With it, a fragment applies only where `__typename` fits. */
  possibleTypes?: Readonly<Record<string, readonly string[]>>;
}

/**
 * Copies the part of some data that a query, a fragment or a bare selection selects. What the data lacks is left out.
 *
 * @example
 * selectData(fragment('Bits', 'Boat', { crew: { name: true } }), { id: 1, crew: [{ id: 2, name: 'Cook' }] });
 * // { crew: [ { name: 'Cook' } ] }
 */
export function selectData(query: object, data: unknown, options?: SelectDataOptions): unknown {
  const { variables, possibleTypes } = options ?? {};
  const limits = strictOptions(options);
  const { roots, fragments } = withoutUnused(read(query, limits), limits);
  if (roots.length !== 1)
    throw new QueryError('INVALID_QUERY', 'selectData takes one operation or fragment. Split the query.');
  const root = roots[0]!;
  const names = nameMarkers(usageOf(root, fragments, limits), root.variables);

  function select(cursor: Cursor, selections: readonly Selection[], value: unknown): unknown {
    if (Array.isArray(value)) return mapItems(cursor, value, (item) => select(cursor, selections, item));
    if (!isObject(value)) return value;
    const keys = new Map<string, Selection[]>();
    collect(cursor, selections, value, keys, new Set());
    const present = [...keys.keys()].filter((key) => hasOwn(value, key));
    return mapEntries(
      cursor,
      value,
      (key) => (keys.get(key)!.length ? select(cursor, keys.get(key)!, value[key]) : value[key]),
      present,
    );
  }

  /** Gathers the sub-selections of each response key. */
  function collect(
    cursor: Cursor,
    selections: readonly Selection[],
    object: RawObject,
    keys: Map<string, Selection[]>,
    spread: Set<string>,
  ): void {
    for (const item of selections) {
      if (item.directives.some(excludes)) continue;
      if (isScalars(item)) cursor.fail('UNSUPPORTED', NEEDS_SCHEMA);
      if (item.kind === 'field') {
        const children = keys.get(item.key) ?? [];
        for (const child of item.selections ?? []) children.push(child);
        keys.set(item.key, children);
      } else if (item.kind === 'inline' || !spread.has(item.name)) {
        if (item.kind === 'spread') spread.add(item.name);
        const fragment = item.kind === 'inline' ? item : fragmentOf(cursor, item, fragments);
        if (applies(fragment.typeName, object.__typename))
          collect(cursor, fragment.selections, object, keys, spread);
      }
    }
  }

  function excludes({ name, args }: Directive): boolean {
    return (name === 'skip' || name === 'include') && valueOf(args?.if) === (name === 'skip');
  }

  function valueOf(condition: unknown): unknown {
    if (condition instanceof VariableType)
      return ownValue(variables, condition.value) ?? defaultOf(root.variables?.get(condition.value));
    if (!isVariable(condition)) return condition;
    return ownValue(variables, names.get(condition)!) ?? condition.value ?? defaultOf(condition.type);
  }

  function applies(condition: string | undefined, typeName: unknown): boolean {
    // Without the list, any other name might be that of an interface.
    if (!possibleTypes || !condition || typeof typeName !== 'string' || typeName === condition) return true;
    return hasOwn(possibleTypes, condition) && [possibleTypes[condition]].flat().includes(typeName);
  }

  const typeName = root.typeName ?? (ownValue(root.head, '__typeName') as string | undefined);
  return walk(limits, (cursor) =>
    select(cursor, [{ kind: 'inline', typeName, directives: [], selections: root.selections }], data),
  );
}

/** The default in the text of a variable's type, if it is true or false. */
function defaultOf(type = ''): boolean | undefined {
  const token = /=\s*(true|false)/.exec(type)?.[1];
  return token === undefined ? undefined : token === 'true';
}
