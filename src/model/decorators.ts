import { walk } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { defineType, definitionOn } from './definition';
import { readField } from './field';
import { readOptions } from './readOptions';
import type { Entity, FieldOptions, TypeOptions } from './types';

/** A standard decorator gets a context. With `experimentalDecorators` it gets the prototype and the member's name. */
type FieldDecorator = (target: unknown, context: string | symbol | Member, descriptor?: unknown) => void;

interface Member {
  readonly name: string | symbol;
  readonly static: boolean;
  readonly private?: boolean;
  /** Where the class's definition goes. */
  readonly metadata?: object;
}

/**
 * Makes a class an entity for `select`. It has the `@SelectionField` members of the class and of those that it extends.
 *
 * ```ts
 * @SelectionType('Article', { default: { relations: { author: true } } })
 * class Article {
 *   @SelectionField() title?: string;
 *   @SelectionField(() => Person) author?: Person;
 * }
 * ```
 */
export function SelectionType(
  name: string,
  options?: TypeOptions,
): (target: Entity, context?: unknown) => void {
  return walk({}, (cursor) => defineType(cursor, name, readOptions(cursor, options, ['default']).default));
}

/** Makes a member a scalar field of its class, which `select` takes unless `include` or `skip` says otherwise. */
export function SelectionField(options?: FieldOptions): FieldDecorator;
/** Makes a member a relation, which `select` follows if it is asked to and `include` and `skip` allow it. */
export function SelectionField(type: (() => Entity) | undefined, options?: FieldOptions): FieldDecorator;
export function SelectionField(
  first?: FieldOptions | (() => Entity),
  options?: FieldOptions,
): FieldDecorator {
  const field = walk({}, (cursor) => ({ ...readField(cursor, first), ...readField(cursor, options) }));
  return (target, context) => {
    const member: Member =
      typeof context === 'object'
        ? context
        : { name: context, static: typeof target === 'function', metadata: (target as object).constructor };
    if (typeof member.name !== 'string' || member.static || member.private) {
      const message = `${describe(member.name)} is not a public instance member. Make it one, or remove the decorator.`;
      throw new QueryError('INVALID_QUERY', message);
    }
    if (!member.metadata)
      throw new QueryError('INVALID_QUERY', 'The decorator got no metadata. Use TypeScript 5.2 or later.');
    definitionOn(member.metadata).fields.set(member.name, field);
  };
}
