import type { Operation, OperationDefinition } from '../request/operation';
import { expand } from '../tree/fragments';
import { isScalars } from '../tree/scalars';
import { mapSelections, withChildren } from '../tree/traverse';
import { leafNamed, type Field, type Selection } from '../tree/types';
import { walkUnder, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import type { Limits } from '../walk/limits';
import type { RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

/** Where a field of `pageInfo`, such as `endCursor`, may stand in a connection's data: each place as its keys. */
export type Places = (field: string) => string[][];

/** The field that a path names. It may be selected several times, in fragments for instance, and is still one field. */
interface Connection {
  /** The response keys that lead to it. */
  readonly keys: readonly string[];
  /** Each selection of it. */
  readonly twins: readonly Field[];
  /** The places that the query itself selects. */
  readonly ownPlaces: Places;
  /** The one that `edit` adds. It is under `pageInfo`, unless the query gives that key another meaning. */
  readonly addedPlaces: Places;
  /** The operation with these arguments set on the connection, and these fields selected in its `pageInfo`. */
  readonly edit: (args: RawObject, info: readonly string[]) => OperationDefinition;
}

export function findConnection({ root, fragments }: Operation, path: string, limits: Limits): Connection {
  /** The fields directly below some parents, through fragments. */
  function fieldsOf(parents: readonly Pick<Field, 'selections'>[]): Field[] {
    const all = new Set(parents.flatMap(({ selections }) => selections ?? []));
    for (const item of all) {
      if (item.kind !== 'field')
        (item.kind === 'spread' ? fragments.get(item.name)! : item).selections.forEach((child) =>
          all.add(child),
        );
    }
    return [...all].filter((item) => item.kind === 'field');
  }

  const keys: string[] = [];
  let fields = fieldsOf([root]);
  let found: Field[];
  for (const step of path.split('.')) {
    found = fields.filter(({ key }) => key === step);
    if (!found.length) found = fields.filter(({ name }) => name === step);
    const key = found[0]?.key;
    if (!key || found.some((field) => field.key !== key)) {
      const message = `${describe(step)} is not one selected field. Use a key of the response.`;
      throw new QueryError('UNKNOWN_FIELD', message, [root.type, ...keys]);
    }
    keys.push(key);
    // Its twins count too, even those that select another field on another type.
    found = fields.filter((field) => field.key === key);
    fields = fieldsOf(found);
  }

  const isTaken = (infoKey: string): boolean =>
    fields.some(
      (field) =>
        field.key === infoKey &&
        (field.name !== 'pageInfo' ||
          field.args ||
          fieldsOf([field]).some(({ key, name }) => key !== name && /(Page|Cursor)$/.test(key))),
    );
  let infoKey = 'pageInfo';
  while (isTaken(infoKey)) infoKey += '_';

  function ownPlaces(name: string): string[][] {
    const selects = (field: Field): boolean =>
      isScalars(field) ? !field.except.includes(name) : field.name === name;
    return fields.flatMap((info) =>
      fieldsOf(info.name === 'pageInfo' ? [info] : [])
        .filter(selects)
        .map((field) => [info.key, isScalars(field) ? name : field.key]),
    );
  }

  function edit(args: RawObject, info: readonly string[]): OperationDefinition {
    // Servers merge it with any `pageInfo` that is there, and no directive on that one can switch it off.
    const pageInfo = {
      ...leafNamed('pageInfo'),
      key: infoKey,
      selections: info.map((name) => leafNamed(name)),
    };
    const below = (cursor: Cursor, selections: readonly Selection[], depth: number): readonly Selection[] =>
      mapSelections(cursor, selections, (item) => {
        if (!fieldsOf([{ selections: [item] }]).some(({ key }) => key === keys[depth])) return item;
        // A fragment on the path is inlined, since its other spreads must stay on their page.
        if (item.kind !== 'field')
          return withChildren(item.kind === 'spread' ? expand(cursor, item, fragments) : item, (list) =>
            below(cursor, list, depth),
          );
        return depth < keys.length - 1
          ? withChildren(item, (list) => below(cursor, list, depth + 1))
          : { ...item, args: { ...item.args, ...args }, selections: [...(item.selections ?? []), pageInfo] };
      });
    return {
      ...root,
      selections: walkUnder(root.type, limits, (cursor) => below(cursor, root.selections, 0)),
    };
  }

  return { keys, twins: found!, ownPlaces, addedPlaces: (name) => [[infoKey, name]], edit };
}
