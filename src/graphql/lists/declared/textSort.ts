import { getNamedType, isEnumType, isScalarType } from 'graphql';
import { joinNames } from '../../../filter/meaning/fields';
import type { Keys } from '../../../filter/server/Structure';
import { describe } from '../../../walk/describe';
import type { Place } from '../locate';
import { argumentAt } from './argumentsAt';
import { refuse, type SortText } from './Declaration';
import type { ServerKey, Settings } from './sortShapes';

/** A sort that is a string, and so takes any key. */
export interface TextSort {
  readonly at: readonly Keys[];
  readonly keyNamed: (name: string) => ServerKey;
}

export function readTextSort(place: Place, sortText: SortText): TextSort {
  const keyAt = findArgument(place, sortText, 'arg');
  const directionAt =
    sortText.directionArg === undefined ? undefined : findArgument(place, sortText, 'directionArg');
  if (directionAt && sortText.separator !== undefined)
    refuse(
      ['sortText', 'separator'],
      'One directionArg cannot give several keys their directions. Leave separator out.',
    );

  const [asc, desc] = (['asc', 'desc'] as const).map((way) => {
    const text = sortText[way];
    if (text === undefined) return undefined;
    if (directionAt) expectDirection(place, directionAt, way, text);
    else if (!text.includes('{}'))
      refuse(
        ['sortText', way],
        `${describe(text)} has no place for the sort key. Mark it with {}, as in "-{}".`,
      );
    return (name: string): Settings =>
      directionAt
        ? [
            [keyAt, name],
            [directionAt, text],
          ]
        : [[keyAt, text.split('{}').join(name)]];
  });
  return {
    at: directionAt ? [keyAt, directionAt] : [keyAt],
    keyNamed: (name) => ({ name, asc: asc?.(name), desc: desc?.(name) }),
  };
}

function findArgument({ path, field }: Place, sortText: SortText, key: 'arg' | 'directionArg'): Keys {
  const keys = (sortText[key] ?? '').split('.');
  const type = getNamedType(argumentAt(field, keys)?.type);
  if (isEnumType(type) || (isScalarType(type) && !/^(Int|Float|Boolean)$/.test(type.name))) return keys;
  const names = field.args.map(({ name }) => name);
  return refuse(
    ['sortText', key],
    `${describe(sortText[key])} is no argument of ${path} that takes a string. ${
      names.length ? `Use one of ${joinNames(names)}, or a path into one.` : 'Leave sortText out.'
    }`,
  );
}

function expectDirection({ field }: Place, at: Keys, way: 'asc' | 'desc', text: string): void {
  const type = getNamedType(argumentAt(field, at)?.type);
  if (!isEnumType(type) || type.getValue(text)) return;
  const values = type.getValues().map(({ name }) => name);
  refuse(
    ['sortText', way],
    `${describe(text)} is not a value of ${type.name}. Use one of ${joinNames(values)}.`,
  );
}
