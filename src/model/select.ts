import { expectRecord } from '../notation/nodes';
import { withHiddenKeys } from '../notation/reservedKeys';
import { SELECTION_COST } from '../tree/traverse';
import { mapEntries, OMIT } from '../walk/copy';
import { walk, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import type { RawObject } from '../walk/objects';
import { lineageOf, refuseEntity } from './definition';
import { isAllowed, readConditions } from './field';
import { readOptions } from './readOptions';
import { checkRelations, HEAD_KEYS, headAt, valuesAt } from './relations';
import type { Choice, Entity } from './types';

/** The options of `select`. */
export interface SelectOptions extends Choice, Limits {}

/** A spread drops an index signature, so `~runtime`, which exists only in types, tells `typed` that there is more. */
type Selection = { [key: string]: unknown; '~runtime'?: unknown };

/** An entity on the way from the root, followed by the layers that it was given. */
type Step = readonly unknown[];

/**
 * Makes a selection from an entity: its scalar fields, its default relations and those asked for, less the fields
 * that `conditions` rule out.
 *
 * @throws {QueryError} for an unknown relation, or relations that never end.
 * @example
 * const Article = entity('Article', { title: true });
 * const Person = entity('Person', { name: true, articles: () => Article });
 * jsonToGraphQLQuery({ query: { me: select(Person, { relations: { articles: { __args: { first: 5 } } } }) } });
 * // query { me { name articles (first: 5) { title } } }
 */
export function select(entity: Entity, options?: SelectOptions): Selection {
  return walk(options ?? {}, (cursor) => selectRoot(cursor, entity, options));
}

function selectRoot(cursor: Cursor, entity: Entity, options: SelectOptions | undefined): Selection {
  const { relations, conditions } = readOptions(cursor, options, [
    'relations',
    'conditions',
    'maxDepth',
    'maxNodes',
  ]);
  return selectEntity(cursor, entity, [relations], readConditions(cursor, conditions), []);
}

function selectEntity(
  cursor: Cursor,
  entity: Entity,
  asked: unknown[],
  outer: RawObject,
  trail: readonly Step[],
): Selection {
  const step = [entity, ...asked];
  // An entity may come up again, as in a friend's friends. Only with the very same layers will it do so for ever.
  if (trail.some((earlier) => isSame(earlier, step)))
    cursor.fail('CYCLE', 'These relations never end. Set one to false.');
  cursor.spend(SELECTION_COST);

  const lineage = lineageOf(entity);
  const name = lineage.flatMap((definition) => definition.name ?? []).pop() ?? refuseEntity(cursor, entity);
  const fields = new Map(lineage.flatMap((definition) => [...definition.fields]));
  const layers = [...lineage.map((definition) => definition.default?.relations), ...asked].map((layer) =>
    withHiddenKeys(expectRecord(cursor, layer ?? {})),
  );
  const conditions = lineage.reduceRight(
    (all, definition) => ({ ...readConditions(cursor, definition.default?.conditions), ...all }),
    outer,
  );
  checkRelations(cursor, layers, name, fields);

  function valueOf(key: string): unknown {
    const field = fields.get(key);
    const values = valuesAt(layers, key);
    if (field === undefined) return values.length ? headAt(cursor, key, values) : OMIT;
    if (!field || (field.type && !values.length) || !isAllowed(cursor, field, conditions)) return OMIT;
    if (!field.type) return true;
    const inner = values.filter((value) => value !== true);
    // The root's default conditions hold throughout, and those of other entities for their own fields.
    return selectEntity(cursor, field.type(), inner, trail.length ? outer : conditions, [...trail, step]);
  }

  const selection = mapEntries(cursor, {}, valueOf, [...HEAD_KEYS, ...fields.keys()]);
  // An object field needs a selection. Without one it would disappear, and a mutation with it.
  if (!Object.keys(selection).some((key) => fields.has(key))) selection.__typename = true;
  return selection;
}

function isSame(a: Step, b: Step): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
