import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
} from 'graphql';
import type { InputSource, InputSources } from '../../../filter/server/Source';
import type { Keys } from '../../../filter/server/Structure';
import { ownValue } from '../../../walk/objects';
import type { InputReader } from '../InputReader';
import { argumentOf, defaultOf, keyOf, keysOf } from '../inputTypes';
import type { SchemaField } from '../rows';

export type Argument = GraphQLArgument | GraphQLInputField;

/** Arguments that stand beside each other: those of a field, or the keys of an input object among them. */
export interface ArgumentGroup {
  readonly at: Keys;
  readonly members: readonly Argument[];
}

/** Inside an input, only a key of such a name is looked into. The others are filters, of which there may be thousands. */
const HOLDS_OPTIONS = /pag(e|ing|inat)|option|sort|order|slice|param|input|args|query/i;

/** A sort key such as `{ author: { name: { order: ASC } } }` is this deep. */
const LEVELS = 4;

/** The places where arguments that page or sort may stand, the outermost first. */
export function argumentGroups({ args }: SchemaField): ArgumentGroup[] {
  const own = { at: [], members: args };
  const inner = groupsIn(own, () => true);
  return [own, ...inner, ...inner.flatMap((group) => groupsIn(group, (name) => HOLDS_OPTIONS.test(name)))];
}

function groupsIn({ at, members }: ArgumentGroup, isWanted: (name: string) => boolean): ArgumentGroup[] {
  return members
    .filter(({ name, type }) => isWanted(name) && isInputObjectType(getNullableType(type)))
    .map(({ name, type }) => ({ at: [...at, name], members: keysOf(type) }));
}

/** The argument, or the key inside one, that some keys lead to. */
export function argumentAt(field: SchemaField, [first = '', ...rest]: Keys): Argument | undefined {
  return rest.reduce<Argument | undefined>(
    (outer, name) => keyOf(outer?.type, name),
    argumentOf(field, first),
  );
}

/** The default there: the key's own, or what the default of the whole argument has for it. */
export function defaultAt(field: SchemaField, keys: Keys): unknown {
  const [first = '', ...rest] = keys;
  const argument = argumentAt(field, keys);
  const own = argument && defaultOf({ ...field, args: [argument] }, argument.name);
  return own ?? rest.reduce(ownValue, defaultOf(field, first));
}

/** What a field takes at these places, without the other keys of the inputs that they lie in. */
export function inputsAt(
  members: readonly Argument[],
  places: readonly Keys[],
  reader: InputReader,
): InputSources {
  const entries = members.flatMap(({ name, type }) => {
    const inside = places.filter(([first]) => first === name).map((keys) => keys.slice(1));
    if (!inside.length) return [];
    const input = inside.some((keys) => !keys.length)
      ? reader.inputOf(type, LEVELS)
      : inLists(type, { keys: inputsAt(keysOf(type), inside, reader) });
    return input ? [[name, input] as const] : [];
  });
  return Object.fromEntries(entries);
}

function inLists(type: GraphQLInputType, input: InputSource): InputSource {
  return getNullableType(type) === getNamedType(type) ? input : { list: input };
}
