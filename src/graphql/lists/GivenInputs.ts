import {
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  isSpecifiedScalarType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
} from 'graphql';
import type { InputObject, InputSource, Source } from '../../filter/server/Source';
import type { Place } from './locate';

/** How many input objects deep a user's value is looked into. Filters are recursive, so there has to be an end. */
const LEVELS = 4;

/**
 * Reads what a field's arguments take, as far as `args` and `parentArgs` need it: where a string is an enum value, and
 * which keys have to be given. An input object that has neither is just `Json`.
 */
export class GivenInputs {
  private readonly known = new Map<string, InputSource>();

  /** The arguments of a list's parents, and its own: all of them, or those of these names. */
  placeOf({ parents, field }: Place, names?: readonly string[]): Pick<Source, 'parents' | 'inputs'> {
    const own = field.args.filter(({ name }) => names?.includes(name) ?? true);
    const above = parents.map(({ name, args }) => ({ name, inputs: this.objectOf(args, LEVELS) }));
    return { ...(above.length > 0 && { parents: above }), inputs: this.objectOf(own, LEVELS) };
  }

  private objectOf(keys: readonly (GraphQLArgument | GraphQLInputField)[], levels: number): InputObject {
    const required = keys.filter(isRequiredArgument).map(({ name }) => name);
    return {
      keys: Object.fromEntries(keys.map(({ name, type }) => [name, this.inputOf(type, levels)])),
      ...(required.length > 0 && { required }),
    };
  }

  private inputOf(type: GraphQLInputType, levels: number): InputSource {
    const id = `${String(type)} ${levels}`;
    const input = this.known.get(id) ?? this.read(type, levels);
    this.known.set(id, input);
    return input;
  }

  private read(type: GraphQLInputType, levels: number): InputSource {
    const nullable = getNullableType(type);
    if (isListType(nullable)) return { list: this.inputOf(nullable.ofType, levels) };
    if (isEnumType(nullable)) return { enum: nullable.getValues().map(({ name }) => name) };
    if (!isInputObjectType(nullable)) return isSpecifiedScalarType(nullable) ? nullable.name : 'Scalar';
    if (levels === 0) return 'Json';
    const object = this.objectOf(Object.values(nullable.getFields()), levels - 1);
    // An input that has to be given stays an object, so that `{}` is known to do for it.
    const isNeeded = type !== nullable || object.required || Object.values(object.keys).some(needsCare);
    return isNeeded ? object : 'Json';
  }
}

function needsCare(input: InputSource): boolean {
  return typeof input !== 'string' && (!('list' in input) || needsCare(input.list));
}
