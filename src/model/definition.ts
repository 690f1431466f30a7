import { NAME } from '../notation/keyForms';
import { refuse } from '../notation/walk';
import { metadataKey } from './metadata';
import { readOptions } from './readOptions';
import type { Choice, Definition } from './types';

// A definition is kept on its class, or on the class's decorator metadata, so there is no registry.
const DEFINITION = /* @__PURE__ */ Symbol.for('plainql.entity');

/** Checks a type's name and defaults, and gives the function that declares them on a class. */
export function defineType(name: string, defaults: Choice | undefined): (holder: object) => void {
  if (typeof name !== 'string' || !NAME.test(name)) refuse('INVALID_TEXT', name, 'a GraphQL name. Rename it');
  const type = { name, default: readOptions(defaults, ['relations', 'conditions']) };
  return (holder) => void Object.assign(definitionOn(holder), type);
}

/** The definitions of a class and of all that it extends, from the base down. Other values have none. */
export function lineageOf(value: unknown): Definition[] {
  if (typeof value !== 'function') return [];
  const declared = [own(value, metadataKey()), value].flatMap((holder) => own(holder, DEFINITION) ?? []);
  return [...lineageOf(Object.getPrototypeOf(value)), ...(declared as Definition[])];
}

export function refuseEntity(value: unknown): never {
  refuse('INVALID_QUERY', value, 'an entity. Use entity or @SelectionType, or break the import cycle');
}

/** A holder's own definition, so that what a subclass declares never reaches its base. */
export function definitionOn(holder: object): Definition {
  if (!own(holder, DEFINITION)) Object.defineProperty(holder, DEFINITION, { value: { fields: new Map() } });
  return own(holder, DEFINITION) as Definition;
}

function own(holder: unknown, key: symbol): unknown {
  return Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;
}
