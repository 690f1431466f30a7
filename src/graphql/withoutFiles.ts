import { isFile, isFileList } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { markerKind, VariableType } from '../notation/markers';
import { isIgnored, type Options } from '../notation/options';
import { applyToJSON } from '../notation/values';
import { mapEntries, mapItems, OMIT } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { isRecord } from '../walk/objects';
import { checkTakesFile, entryOf, type Input } from './inputs';

/**
 * A marker's value with a reference in the place of each file. No literal can stand for a file, and graphql-js lets a
 * reference pass.
 */
export function withoutFiles(cursor: Cursor, options: Options, held: unknown, type: Input): unknown {
  function replace(given: unknown, key: string | number, input: Input | undefined): unknown {
    if (isVariable(given)) return given;
    const value = applyToJSON(cursor, given, key);
    if (isFile(value)) {
      checkTakesFile(cursor, input, value);
      return new VariableType('file');
    }
    if (Array.isArray(value) || isFileList(value))
      return mapItems(cursor, value as unknown[], (item, index) => replace(item, index, input));
    if (!isRecord(value) || markerKind(value)) return value;
    return mapEntries(cursor, value, (name) =>
      isIgnored(name, options.ignoreArgs) ? OMIT : replace(value[name], name, entryOf(input, name)),
    );
  }
  return replace(held, 'value', type);
}
