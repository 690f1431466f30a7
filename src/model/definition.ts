import { nameFault } from '../notation/checkText';
import { isName } from '../notation/names';
import type { Cursor } from '../walk/Cursor';
import { metadataKey } from './metadata';
import { readOptions } from './readOptions';
import type { Choice, Definition } from './types';

// A definition is kept on its class, or on the class's decorator metadata, so there is no registry.
const DEFINITION = /* @__PURE__ */ Symbol.for('plainql.entity');

/** Checks a type's name and defaults, and gives the function that declares them on a class. */
export function defineType(
  cursor: Cursor,
  name: string,
  defaults: Choice | undefined,
): (holder: object) => void {
  if (!isName(name)) cursor.refuse('INVALID_TEXT', name, nameFault(name));
  const type = { name, default: readOptions(cursor, defaults, ['relations', 'conditions']) };
  return (holder) => void Object.assign(definitionOn(holder), type);
}

/** The definitions of a class and of all that it extends, from the base down. Other values have none. */
export function lineageOf(value: unknown): Definition[] {
  if (typeof value !== 'function') return [];
  const declared = [own(value, metadataKey()), value].flatMap((holder) => own(holder, DEFINITION) ?? []);
  return [...lineageOf(Object.getPrototypeOf(value)), ...(declared as Definition[])];
}

export function refuseEntity(cursor: Cursor, value: unknown): never {
  cursor.refuse(
    'INVALID_QUERY',
    value,
    'is not an entity. Use entity or @SelectionType, or break the import cycle.',
  );
}

/** A holder's own definition, so that what a subclass declares never reaches its base. */
export function definitionOn(holder: object): Definition {
  if (!own(holder, DEFINITION)) Object.defineProperty(holder, DEFINITION, { value: { fields: new Map() } });
  return own(holder, DEFINITION) as Definition;
}

function own(holder: unknown, key: symbol): unknown {
  return Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value;
}
