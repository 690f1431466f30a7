import type { GraphQLArgument } from 'graphql';
import { VariableType } from '../notation/markers';
import type { JsonRules } from '../request/toJson';
import { mapEntries, mapItems, OMIT } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import { coerce, hasVariable, withoutUndefined } from './coerce';
import { argumentOf, entryOf, type Input } from './inputs';

export interface ValueLifter {
  readonly cursor: Cursor;
  readonly rules: JsonRules;
  /** The type of each variable, old and new. */
  readonly variables: Map<string, string>;
  /** The JSON of each new variable. */
  readonly values: Map<string, unknown>;
  readonly freeName: (stem: string) => string;
}

/** Replaces each literal by a new variable, whose name starts with that of the field or directive, `owner`. */
export function liftArguments(
  lifter: ValueLifter,
  args: RawObject,
  known: readonly GraphQLArgument[],
  owner: string,
): RawObject {
  return mapEntries(
    lifter.cursor,
    args,
    (key) => liftValue(lifter, args[key], argumentOf(known, key), `${owner}_${key}`) ?? OMIT,
  );
}

/** Gives nothing for an `undefined` that may be left out. */
function liftValue(
  lifter: ValueLifter,
  value: unknown,
  input: Input | undefined,
  name: string,
  isInOneOf?: boolean,
): unknown {
  const { cursor, rules } = lifter;
  if (value === undefined || value instanceof VariableType || !input)
    return coerce(cursor, rules, value, input);
  if (!hasVariable(value))
    return declare(
      lifter,
      name,
      isInOneOf ? `${input.text}!` : input.text,
      coerce(cursor, rules, value, input),
    );
  if (Array.isArray(value) && input.item)
    return withoutUndefined(mapItems(cursor, value, (item) => liftValue(lifter, item, input.item, name)));
  if (Array.isArray(value) || !input.object) return coerce(cursor, rules, value, input);
  const object = value as RawObject;
  const { isOneOf } = input.object;
  return mapEntries(
    cursor,
    object,
    (key) => liftValue(lifter, object[key], entryOf(input, key), `${name}_${key}`, isOneOf) ?? OMIT,
  );
}

function declare(
  { variables, values, freeName }: ValueLifter,
  stem: string,
  type: string,
  json: unknown,
): VariableType {
  const name = freeName(stem);
  variables.set(name, type);
  values.set(name, json);
  return new VariableType(name);
}
