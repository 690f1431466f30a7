import { isFile } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { EnumType, VariableType } from '../notation/markers';
import { strictOptions, type Options } from '../notation/options';
import { contentOf, type Variable } from '../notation/variable';
import type { Cursor } from '../walk/Cursor';
import { isObject } from '../walk/objects';
import { readValue } from './readValue';

/**
 * Gives text that is equal for two parts of a tree if they mean the same. The order of an object's keys means nothing,
 * and nor does `undefined`, unless `undefinedArgs` is 'error'.
 */
export type Signature = (part: unknown) => string;

/** Makes a `Signature`. Compare only the texts of one, since each numbers the files in the order that it meets them. */
export function createSignature(cursor: Cursor, options: Options = strictOptions()): Signature {
  const files: Blob[] = [];
  const counts = (value: unknown): boolean => value !== undefined || options.undefinedArgs === 'error';

  function textOf(value: unknown, isInVariable: boolean): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (!isObject(value)) return String(value);
    if (value instanceof EnumType) return value.value;
    if (value instanceof VariableType) return `$${value.value}`;
    if (isVariable(value)) return `$${textOf(readMarker(value), true)}`;
    if (Array.isArray(value)) {
      // A variable's value is JSON, in whose lists `undefined` becomes null.
      const items = isInVariable ? value : value.filter(counts);
      return `[${items.map((item) => textOf(item, isInVariable)).join()}]`;
    }
    if (isFile(value)) return tokenOf(value).value;
    const keys = Object.keys(value).filter((key) => counts(value[key]));
    const entries = keys.sort().map((key) => JSON.stringify(key) + textOf(value[key], isInVariable));
    return `{${entries.join()}}`;
  }

  function readMarker(marker: Variable): unknown {
    return readValue(cursor, options, contentOf(marker), '', (_, file) => tokenOf(file));
  }

  /** A file's bytes cannot be read at once, so it equals only itself. */
  function tokenOf(file: Blob): EnumType {
    if (!files.includes(file)) files.push(file);
    return new EnumType(`<file ${files.indexOf(file)}>`);
  }

  return (part) => textOf(part, false);
}
