import { ignoredNames } from '../notation/ignoredPaths';
import type { Options } from '../notation/options';
import { hasOwn, type RawObject } from '../walk/objects';
import type { Reader } from './Reader';
import { leafNamed, type Field, type Selection } from './types';

// `__scalars: true` stands for leaf fields that only a schema can name. Until one does, it travels as a field.

export const SCALARS = '__scalars';

export interface Scalars extends Field {
  /** The fields that it must not select. */
  readonly except: readonly string[];
}

export function isScalars(selection: Selection): selection is Scalars {
  return (selection as Partial<Scalars>).except !== undefined;
}

/** Tells the `__scalars` among an object's selections what the object switches off, or selects in its own way. */
export function readScalars(
  { cursor, options }: Reader,
  selections: readonly Selection[],
  off: readonly string[] = [],
): Scalars {
  const keys = selections.flatMap((item) => (item.kind === 'field' && item.key !== SCALARS ? item.key : []));
  return { ...leafNamed(SCALARS), except: [...off, ...ignoredNames(cursor, options), ...keys] };
}

/** Whether a key is switched off. Beside `__scalars`, `false` is how a field is left out, whatever the options. */
export function isOff(node: RawObject, key: string, options: Options): boolean {
  const isSample = options.includeFalsyKeys && key !== SCALARS;
  return isSample ? node[key] === false && hasOwn(node, SCALARS) && !!node[SCALARS] : !node[key];
}

/** Whether a field beside `__scalars`, from another query say, would take the place of one that it must select. */
export function isShadowed({ except }: Scalars, selections: readonly Selection[]): boolean {
  return selections.some(
    (item) =>
      item.kind === 'field' &&
      !except.includes(item.key) &&
      (item.key !== item.name || (!item.selections && (item.args || item.directives.length))),
  );
}

export const NEEDS_SCHEMA = 'Only a schema knows the fields of __scalars. Use withSchema, or name them.';
