import type { GraphQLSchema } from 'graphql';
import type { Field, Selection, Tree } from '../tree/types';
import type { Cursor } from '../walk/Cursor';
import { childOf, conditionOf, fieldOf, type Parent } from './lookUp';
import { expandScalars } from './scalars';

/** A field, and the type that it is selected on. */
export type Use = readonly [field: Field, parent: Parent, isFromScalars: boolean];

/** Selections, and the type that they are made on. */
export type SelectionSet = readonly [readonly Selection[], Parent];

/** The fields that some selections put into one object of the answer, through fragments too, by their response keys. */
export function collectFields(
  cursor: Cursor,
  schema: GraphQLSchema,
  fragments: Tree['fragments'],
  sets: readonly SelectionSet[],
): Map<string, Use[]> {
  const keys = new Map<string, Use[]>();
  const spread = new Set<string>();

  function collect(selections: readonly Selection[], parent: Parent): void {
    cursor.spend(selections.length);
    const expanded = expandScalars(selections, parent);
    const written = expanded === selections ? undefined : new Set(selections);
    for (const item of expanded) {
      if (item.kind === 'field') {
        const uses = keys.get(item.key) ?? [];
        uses.push([item, parent, !!written && !written.has(item)]);
        keys.set(item.key, uses);
      } else if (item.kind === 'inline' || !spread.has(item.name)) {
        if (item.kind === 'spread') spread.add(item.name);
        const fragment = item.kind === 'inline' ? item : fragments.get(item.name)!;
        collect(fragment.selections, conditionOf(schema, parent, fragment.typeName));
      }
    }
  }

  for (const [selections, parent] of sets) collect(selections, parent);
  return keys;
}

/** The selections under those of the fields that have any. */
export function setsUnder(schema: GraphQLSchema, uses: readonly Use[]): SelectionSet[] {
  return uses.flatMap(([{ name, selections }, parent]) =>
    selections ? [[selections, childOf(fieldOf(schema, parent, name))] as const] : [],
  );
}

/** Gives a test of whether these fields meet for the first time. A fragment leads to the same ones from each spread. */
export function firstMeetings(cursor: Cursor): (uses: readonly Use[]) => boolean {
  const ids = new Map<Field, number>();
  const met = new Set<string>();
  return (uses) => {
    for (const [field] of uses) if (!ids.has(field)) ids.set(field, ids.size);
    const id = uses.map(([field]) => ids.get(field)).join();
    cursor.spend(100 + id.length);
    const isFirst = !met.has(id);
    met.add(id);
    return isFirst;
  };
}
