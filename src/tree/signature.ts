import { isVariable } from '../notation/isVariable';
import { EnumType, VariableType } from '../notation/markers';
import { strictOptions, type Options } from '../notation/options';
import { contentOf, type Variable } from '../notation/variable';
import type { Cursor } from '../walk/Cursor';
import { isObject } from '../walk/objects';
import { readValue } from './readValue';

/**
 * Text that is equal for two parts of a tree if they mean the same. The order of an object's keys means nothing, and
 * nor does `undefined`, unless `undefinedArgs` is 'error'.
 */
export function signature(cursor: Cursor, part: unknown, options: Options = strictOptions()): string {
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
    const keys = Object.keys(value).filter((key) => counts(value[key]));
    const entries = keys.sort().map((key) => JSON.stringify(key) + textOf(value[key], isInVariable));
    return `{${entries.join()}}`;
  }

  function readMarker(marker: Variable): unknown {
    return readValue(cursor, options, contentOf(marker), '', (_, file) => tokenOf(file));
  }

  return textOf(part, false);
}

// eslint-disable-next-line no-restricted-syntax -- signatures from different calls are compared, and an entry goes with its file
const tokens = /* @__PURE__ */ new WeakMap<Blob, EnumType>();

/** A file's bytes cannot be read at once, so it equals only itself. */
function tokenOf(file: Blob): EnumType {
  const token = tokens.get(file) ?? new EnumType(`<file ${Math.random()}>`);
  tokens.set(file, token);
  return token;
}
