import { fail, refuse, startWalk } from '../notation/walk';
import { defineType, definitionOn } from './definition';
import { readField } from './field';
import { readOptions } from './readOptions';
import type { Entity, Field, FieldOptions, TypeOptions } from './types';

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
  return startWalk({}, (given) => defineType(name, readOptions(given, ['default']).default), options);
}

/** Makes a member a scalar field of its class, which `select` takes unless `include` or `skip` says otherwise. */
export function SelectionField(options?: FieldOptions): FieldDecorator;
/** Makes a member a relation, which `select` follows if it is asked to and `include` and `skip` allow it. */
export function SelectionField(type: (() => Entity) | undefined, options?: FieldOptions): FieldDecorator;
export function SelectionField(
  first?: FieldOptions | (() => Entity),
  options?: FieldOptions,
): FieldDecorator {
  const field = startWalk({}, (given) => ({ ...readField(first), ...readField(given) }), options);
  return (target, context) =>
    startWalk(
      {},
      (member: Member) => defineMember(member, field),
      typeof context === 'object'
        ? context
        : { name: context, static: typeof target === 'function', metadata: (target as object).constructor },
    );
}

function defineMember(member: Member, field: Field): void {
  if (typeof member.name !== 'string' || member.static || member.private) {
    refuse('INVALID_QUERY', member.name, 'a public instance member. Use one');
  }
  const holder = member.metadata ?? fail('INVALID_QUERY', 'Use TypeScript 5.2 or later.');
  definitionOn(holder).fields.set(member.name, field);
}
