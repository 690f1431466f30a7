import type { RawObject } from '../objects';
import { isReserved } from '../reservedKeys';
import { walk } from '../walk';
import { noteMore } from './references';
import type { Field, Selection } from './types';

// `__scalars: true` stands for leaf fields that only a schema can name. Until one does, it travels as a field.

export const SCALARS = '__scalars';

export interface Scalars extends Field {
  /** The fields that it must not select. */
  readonly except: readonly string[];
}

export function isScalars(selection: Selection): selection is Scalars {
  return (selection as Partial<Scalars>).except !== undefined;
}

/** Gives `__scalars` what its object switches off, which a tree would otherwise forget. */
export function readScalars(field: Field, node: RawObject): Scalars {
  const { ignoreFields = [], includeFalsyKeys } = walk.options;
  const isOff = (key: string): boolean =>
    !isReserved(key) && !ignoreFields?.includes(key) && !includeFalsyKeys && !node[key];
  noteMore();
  return { ...field, except: [...Object.keys(node).filter(isOff), ...(ignoreFields || [])] };
}

export const NEEDS_SCHEMA = 'Only a schema knows the fields of __scalars. Use withSchema, or name them.';
