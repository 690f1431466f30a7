import { EnumType, markerKind } from '../../../../notation/markers';
import { describe } from '../../../../walk/describe';
import { isRecord, ownValue, type RawObject } from '../../../../walk/objects';
import { QueryError, type Path } from '../../../../walk/QueryError';
import { missingArgument } from '../../../list/rootLayout';
import { joinNames } from '../../../meaning/fields';
import type { Args } from '../../../server/Dialect';
import { pathOf, type InputObject, type InputSource, type Source } from '../../../server/Source';
import type { Keys } from '../../../server/Structure';

// The arguments that a program gives beside the view, as `args` and `parentArgs`.

/** Checks the option `args`, which gives the field's arguments that no view stands for. */
export function readOtherArgs(source: Source, input: unknown): Args {
  const { otherArgs, inputs, paging } = source;
  const given = givenEntries(input, 'args', []);
  const path = ['args'];
  for (const [key] of given) {
    if (otherArgs.includes(key)) continue;
    const advice = otherArgs.length ? `Use ${joinNames(otherArgs)}.` : 'Leave args out.';
    const own = source.signs ? 'its page' : 'its filter, sort and page';
    refuse(
      [...path, key],
      `${describe(key)} is not an argument of ${pathOf(source)} beside ${own}. ${advice}`,
    );
  }
  const args = withEnums(inputs, Object.fromEntries(given), path) as Args;
  if (paging && !paging.isOnParent) expectNoPage(source, args, path);
  return args;
}

export function givenEntries(input: unknown, option: string, path: Path): [string, unknown][] {
  if (!isRecord(input))
    refuse(path, `${describe(input)} is not valid for ${option}. Give an object of arguments.`);
  return Object.entries(input).filter(([, value]) => value !== undefined);
}

/** JSON has no enum values, so a string in the place of one is taken for it. */
export function withEnums(input: InputSource | undefined, value: unknown, path: Path): unknown {
  if (input === undefined || typeof input === 'string') return value;
  if ('list' in input)
    return Array.isArray(value)
      ? value.map((item, index) => withEnums(input.list, item, [...path, index]))
      : withEnums(input.list, value, path);
  if ('keys' in input)
    return isInputObject(value)
      ? mapValues(value, (inner, key) => withEnums(inputAt(input, key), inner, [...path, key]))
      : value;
  if (typeof value !== 'string') return value;
  if (input.enum.includes(value)) return new EnumType(value);
  return refuse(path, `${describe(value)} is not a value of this enum. Use one of ${joinNames(input.enum)}.`);
}

/** An offset of the program's own would shift every page. */
export function expectNoPage({ paging }: Source, args: Args, path: Path): void {
  const given = [paging?.size, paging?.offset, paging?.cursor, paging?.number].find(
    (keys) => keys && isGiven(args, keys),
  );
  if (given) refuse([...path, ...given], "This argument pages the list. Use the view's page.");
}

export function isGiven(args: Args, keys: Keys): boolean {
  return keys.reduce(ownValue, args) !== undefined;
}

/** Joins a program's arguments with those for the view, which may stand in the same input object. */
export function joinGiven(given: Args, own: Args, path: Path): Args {
  const joined = mapValues(own, (value, key) => {
    const other = ownValue(given, key);
    if (other === undefined) return value;
    if (isInputObject(other) && isInputObject(value)) return joinGiven(other, value, [...path, key]);
    throw new QueryError('CONFLICT', 'The view needs this argument too. Take it out of one of them.', [
      ...path,
      key,
    ]);
  });
  return { ...given, ...joined };
}

/**
 * Checks that all is there which has to be given, at any depth. An input object that needs no key is given as `{}`.
 * `lacks` throws for the keys to anything else.
 */
export function completed(input: InputObject, args: RawObject, lacks: (keys: Keys) => never): Args {
  const filled = (input.required ?? []).flatMap((key) => {
    if ((ownValue(args, key) ?? null) !== null) return [];
    const inner = inputAt(input, key);
    return typeof inner === 'object' && 'keys' in inner ? [[key, {}] as const] : lacks([key]);
  });
  return mapValues({ ...args, ...Object.fromEntries(filled) }, (value, key) => {
    const inner = inputAt(input, key);
    const isObject = typeof inner === 'object' && 'keys' in inner && isInputObject(value);
    return isObject ? completed(inner, value, (keys) => lacks([key, ...keys])) : value;
  });
}

/** How a value for these keys is written, for a message. */
export function sampleAt(keys: Keys): string {
  return keys.reduceRight((inner, key) => `{ ${key}: ${inner} }`, '…');
}

/** The field's arguments, unless one is missing that it needs. */
export function withRequiredArgs(source: Source, args: Args): Args {
  const lacks = (keys: Keys): never => {
    const isAt = (place: Keys | undefined): boolean =>
      `${keys.join('.')}.`.startsWith(`${place?.join('.')}.`);
    const isOther = source.otherArgs.includes(keys[0] ?? '') && !source.sorting?.at.some(isAt);
    const advice = isAt(source.paging?.number)
      ? 'Declare "firstPage" as 0 or 1, whichever it starts at.'
      : isOther
        ? `Give it as { ...list, args: ${sampleAt(keys)} }.`
        : `Give the view a sort${source.paging ? '' : ' and a page'}.`;
    const path = isOther ? ['args', ...keys] : [];
    return refuse(path, `${pathOf(source)} needs the argument "${keys.join('.')}". ${advice}`);
  };
  const all = source.inputs ? completed(source.inputs, args, lacks) : args;
  const missing = missingArgument(source, all);
  return missing === undefined ? all : lacks([missing]);
}

function inputAt({ keys }: InputObject, key: string): InputSource | undefined {
  return ownValue(keys, key) as InputSource | undefined;
}

function isInputObject(value: unknown): value is RawObject {
  return isRecord(value) && !markerKind(value);
}

function mapValues(object: RawObject, map: (value: unknown, key: string) => unknown): Args {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

function refuse(path: Path, message: string): never {
  throw new QueryError('INVALID_OPTION', message, path);
}
