import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredInputField,
  isSpecifiedScalarType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql';
import type { InputSource, InputSources } from '../../filter/server/Source';

/** Operators nest this deep at most, as in `{ not: { equals } }`. */
const OPERATOR_LEVELS = 2;

/** Turns a schema's input types into plain data, in which equal parts are one object. */
export class InputReader {
  private readonly inputs = new Map<string, InputSource | undefined>();
  private readonly shared = new Map<string, unknown>();

  /** `nameOf` may tell a custom scalar from the others. */
  constructor(private readonly nameOf?: (scalar: string) => string | undefined) {}

  /** An input, with objects up to `levels` deep. `filter` is the type that is left as the word `Filter`. */
  inputOf(type: GraphQLInputType, levels: number, filter?: GraphQLInputObjectType): InputSource | undefined {
    const nullable = getNullableType(type);
    if (nullable === filter) return 'Filter';
    const id = `${String(nullable)} ${levels} ${filter?.name}`;
    if (!this.inputs.has(id)) this.inputs.set(id, this.read(nullable, levels, filter));
    return this.inputs.get(id);
  }

  /** Some keys of a filter, under the given names. `filter` is the type of the further filters that they take, if any. */
  filterKeysOf(
    keys: readonly (readonly [name: string, key: GraphQLInputField])[],
    filter?: GraphQLInputObjectType,
  ): InputSources {
    const entries = keys.flatMap(([name, { type }]) => {
      const input = this.inputOf(type, filter ? 1 : OPERATOR_LEVELS, filter);
      return input ? [[name, input] as const] : [];
    });
    return this.share(Object.fromEntries(entries));
  }

  /** The one object for all that equal `value`, which must be small. */
  share<T>(value: T): T {
    const text = JSON.stringify(value);
    if (!this.shared.has(text)) this.shared.set(text, value);
    return this.shared.get(text) as T;
  }

  private read(
    type: GraphQLInputType,
    levels: number,
    filter?: GraphQLInputObjectType,
  ): InputSource | undefined {
    if (isListType(type)) {
      const list = this.inputOf(type.ofType, levels, filter);
      return list && { list };
    }
    if (isEnumType(type)) return { enum: type.getValues().map(({ name }) => name) };
    if (isInputObjectType(type))
      return levels > 0 ? objectInput(type, (key) => this.inputOf(key.type, levels - 1, filter)) : undefined;
    const scalar = getNamedType(type);
    if (isSpecifiedScalarType(scalar)) return scalar.name;
    return this.nameOf?.(scalar.name) ?? (/json/i.test(scalar.name) ? 'Json' : 'Scalar');
  }
}

/** An input object, with those keys for which `read` gives an input. */
export function objectInput(
  type: GraphQLInputObjectType,
  read: (key: GraphQLInputField) => InputSource | undefined,
): InputSource {
  const all = Object.values(type.getFields());
  const entries = all.flatMap((key) => {
    const input = read(key);
    return input ? [[key.name, input] as const] : [];
  });
  const required = all.filter(isRequiredInputField).map(({ name }) => name);
  return { keys: Object.fromEntries(entries), ...(required.length > 0 && { required }) };
}
