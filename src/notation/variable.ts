import { isVariableType, NAME } from './keyForms';
import { isObject } from '../walk/objects';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { currentPath, walk } from './walk';

/** Registered, as the symbol of the other markers is. */
const VARIABLE = /* @__PURE__ */ Symbol.for('plainql.variable');

let prototype: object | undefined;

/** A variable that declares itself where it is used. `variable` makes one. */
export interface Variable<
  Type extends string = string,
  Name extends string | undefined = string | undefined,
  Value = unknown,
> {
  readonly type: Type;
  readonly name?: string;
  /** Absent if the value is to be supplied later. */
  readonly value?: Value;
  /** Exists only in types, where it tells a marker from an input object with a `type`. */
  readonly '~declares'?: [Name, Value];
}

/**
 * An argument value that `toRequest` declares as a variable and sends beside the text. It is named after its key
 * unless you name it. Without a value, it takes one from the `variables` of `toRequest`.
 *
 * @example
 * toRequest({ query: { boat: { __args: { id: variable('ID!', 7) }, name: true } } });
 * // { query: 'query ($id: ID!) { boat (id: $id) { name } }', variables: { id: 7 } }
 */
export function variable<
  Type extends string,
  const Value = undefined,
  Name extends string | undefined = undefined,
>(type: Type, value?: Value, name?: Name): Variable<Type, Name, Value>;
export function variable(type: string, ...rest: [value?: unknown, name?: string]): Variable {
  const [value, name] = rest;
  if (!isVariableType(type)) {
    throw new QueryError(
      'INVALID_TEXT',
      `${describe(type)} is not one variable type. Write it like "[ID!]!".`,
    );
  }
  if (name !== undefined && !(typeof name === 'string' && NAME.test(name))) {
    throw new QueryError('INVALID_TEXT', `${describe(name)} is not a GraphQL name. Rename the variable.`);
  }
  // `variable('ID', id)` with an undefined `id` is a value gone missing, which a mutation must refuse.
  const hasValue = value !== undefined || (rest.length > 0 && name === undefined);
  const marker = Object.create((prototype ??= { [VARIABLE]: true, toJSON: refuseAsText })) as object;
  return Object.assign(marker, { type }, name && { name }, hasValue && { value });
}

export function isVariable(value: unknown): value is Variable {
  return isObject(value) && value.toJSON !== undefined && VARIABLE in value;
}

/** The printer meets this, and so need not know the marker. */
function refuseAsText(): never {
  const message =
    'Text and JSON cannot hold a variable(). Send it with toRequest, or store it with toPlainData.';
  throw new QueryError('INVALID_VALUE', message, walk ? currentPath() : []);
}
