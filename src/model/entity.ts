import { expectRecord } from '../notation/nodes';
import { mapEntries } from '../walk/copy';
import { walk, type Cursor } from '../walk/Cursor';
import { defineType, definitionOn, lineageOf, refuseEntity } from './definition';
import { readField } from './field';
import { readOptions } from './readOptions';
import type { Entity, Field, TypeOptions } from './types';

type Fields = Readonly<Record<string, boolean | Field | (() => Entity)>>;
type Class = new () => object;

interface EntityOptions extends TypeOptions {
  /** An entity or a decorated class, whose fields and defaults this one inherits. */
  extends?: Entity;
}

/**
 * Describes a type's fields once, for `select`. A field is `true`, a function that gives a related entity, or
 * `{ type?, include?, skip? }`.
 *
 * @example
 * const Person = entity('Person', { id: true, pin: { include: 'isAdmin' }, boss: () => Person });
 * select(Person, { relations: { boss: true } });
 * // { id: true, boss: { id: true } }
 */
export function entity(name: string, fields: Fields, options?: EntityOptions): Class {
  // With type parameters above, entities that refer to each other would be implicitly `any`.
  return walk({}, (cursor) =>
    defineEntity(cursor, name, fields, readOptions(cursor, options, ['default', 'extends'])),
  );
}

function defineEntity(cursor: Cursor, name: string, fields: Fields, options: EntityOptions): Class {
  if ('extends' in options && !lineageOf(options.extends).length) refuseEntity(cursor, options.extends);
  // Being a class, it extends and is extended like a decorated one.
  const result = class extends ((options.extends ?? Object) as Class) {};
  defineType(cursor, name, options.default)(result);
  mapEntries(cursor, expectRecord(cursor, fields), (key) => {
    const field = fields[key];
    definitionOn(result).fields.set(key, field === true ? {} : !!field && readField(cursor, field));
  });
  return result;
}
