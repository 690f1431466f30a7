import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { isVariableType, nameFault, VARIABLE_TYPE_FAULT } from './checkText';
import { VARIABLE } from './isVariable';
import { isName } from './names';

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
  if (!isVariableType(type)) throw new QueryError('INVALID_TEXT', `${describe(type)} ${VARIABLE_TYPE_FAULT}`);
  if (name !== undefined && !isName(name))
    throw new QueryError('INVALID_TEXT', `${describe(name)} ${nameFault(name)}`);
  // `variable('ID', id)` with an undefined `id` is a value gone missing, which a mutation must refuse.
  const hasValue = value !== undefined || (rest.length > 0 && name === undefined);
  // The symbol and `toJSON` are the marker's own keys, so that no copy of it can pass for data. A copy that takes
  // both is a marker too, one that loses the symbol is refused, and `structuredClone` throws at the function.
  const marker = { type, [VARIABLE]: true, toJSON: storeVariablesWithToPlainData };
  return Object.assign(marker, name && { name }, hasValue && { value });
}

/** What a marker says, as plain keys. */
export function contentOf(marker: Variable): Variable {
  const { type, name, value } = marker;
  return { type, ...(name && { name }), ...('value' in marker && { value }) };
}

/** The error of `structuredClone` quotes this function, so its name gives the way out. */
function storeVariablesWithToPlainData(): never {
  throw new QueryError(
    'INVALID_VALUE',
    'A variable() cannot be JSON. Send it with toRequest, or store it with toPlainData.',
  );
}
