import { EnumType, VariableType } from '../notation/markers';
import { expectRecord, mapEntries, mapItems, OMIT } from '../notation/objects';
import { hasOwn, isObject, type RawObject } from '../walk/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { readValue } from '../notation/tree/readValue';
import { under } from '../notation/tree/traverse';
import type { Definition } from '../notation/tree/types';
import { isVariable } from '../notation/variable';
import { fail, startWalk } from '../notation/walk';
import type { Operation } from './operation';

/** The JSON to send for an operation's variables: what is given, or else what their markers hold. */
export function valuesOf(
  { root, markers }: Operation,
  given: unknown,
  options: IJsonToGraphQLOptions,
): Record<string, unknown> {
  function valueOf(values: RawObject, name: string): unknown {
    const marker = markers.get(name);
    const isGiven = hasOwn(values, name);
    const input = isGiven && values[name] !== undefined ? values[name] : marker?.value;
    const value = isGiven || (marker && 'value' in marker) ? toJson(readValue(input, name)) : undefined;
    if (value === undefined || value === null) {
      const declaration = root.variables!.get(name)!;
      // It is non-null if a `!` ends its type, and it has a default if `=` follows.
      const [isNonNull, hasDefault] = /^[^=@]*![\s,]*(?:(=)|@|$)/.exec(declaration) ?? [];
      if (isNonNull && (value === null || !hasDefault)) {
        fail('MISSING_VARIABLE', `$${name} is required, but is ${value}. Give it a value in variables.`);
      }
    }
    return value === undefined ? OMIT : value;
  }

  /** Once a field is left out, `id2` may have become `id`, and would take the value meant for the other. */
  function refuseStale(name: string): void {
    const stem = /^(\w*?)\d{1,9}$/.exec(name)?.[1];
    if (stem && !root.variables?.has(name) && markers.has(stem) && !markers.get(stem)!.name) {
      under(name, () =>
        fail(
          'CONFLICT',
          `There is no $${name}, and $${stem} may be another variable than you mean. Name the markers.`,
        ),
      );
    }
  }

  return startWalk(
    valueOptions(root, options),
    () =>
      under('variables', () => {
        const values = expectRecord(given ?? {});
        if (markers.size) Object.keys(values).forEach(refuseStale);
        return mapEntries(values, (name) => valueOf(values, name), [...(root.variables?.keys() ?? [])]);
      }),
    undefined,
  );
}

/** The options that hold for an operation's values. */
export function valueOptions({ type }: Definition, options: IJsonToGraphQLOptions): IJsonToGraphQLOptions {
  const { maxDepth, maxNodes, ignoreArgs, undefinedArgs = type === 'mutation' ? 'error' : 'omit' } = options;
  return { maxDepth, maxNodes, ignoreArgs, undefinedArgs };
}

/** A value that has been read, as JSON. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return fromToken(`${value}`);
  if (value instanceof EnumType) return fromToken(value.value);
  if (value instanceof VariableType || isVariable(value))
    fail('INVALID_VALUE', 'A variable cannot hold another. Put the value itself here.');
  if (Array.isArray(value)) return mapItems(value, (item) => toJson(item) ?? null);
  return isObject(value)
    ? mapEntries(value, (key) => (value[key] === undefined ? OMIT : toJson(value[key])))
    : value;
}

/** A token as JSON. A number that a double would change stays a string of its digits. */
function fromToken(token: string): unknown {
  if (/^(true|false|null)$/.test(token)) return JSON.parse(token);
  if (!/^[-\d]/.test(token)) return token;
  const digits = (text: string): string =>
    text
      .replace(/e.*|\D/gi, '')
      .replace(/^0+/, '')
      .replace(/([1-9])0+$/, '$1');
  const number = Number(token);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && digits(`${number}`) === digits(token)
    ? number
    : token;
}
