import { expectRecord } from '../notation/nodes';
import { omitsUndefined, type Options } from '../notation/options';
import { mapEntries, OMIT } from '../walk/copy';
import { under, walkUnder, type Cursor } from '../walk/Cursor';
import { hasOwn, type RawObject } from '../walk/objects';
import type { Operation } from './operation';
import { toJson, type JsonRules } from './toJson';

/** The JSON to send for an operation's variables: what is given, or else what their markers hold. */
export function valuesOf(operation: Operation, given: unknown, options: Options): Record<string, unknown> {
  const { root, markers } = operation;
  const rules = jsonRules(operation, options, false);
  return walkUnder('variables', options, (cursor) => {
    const values = expectRecord(cursor, given ?? {});
    if (markers.size) for (const name of Object.keys(values)) refuseStaleName(cursor, operation, name);
    const names = [...(root.variables?.keys() ?? [])];
    return mapEntries(cursor, values, (name) => valueOf(cursor, rules, operation, values, name), names);
  });
}

export function jsonRules({ root }: Operation, options: Options, wasLiteral: boolean): JsonRules {
  const { ignoreArgs } = options;
  return { ignoreArgs, omitsUndefined: omitsUndefined(options, root.type !== 'mutation'), wasLiteral };
}

function valueOf(
  cursor: Cursor,
  rules: JsonRules,
  { root, markers }: Operation,
  values: RawObject,
  name: string,
): unknown {
  const marker = markers.get(name);
  const isGiven = hasOwn(values, name);
  const input = isGiven && values[name] !== undefined ? values[name] : marker?.value;
  const value = isGiven || (marker && 'value' in marker) ? toJson(cursor, rules, input, name) : undefined;
  if ((value === undefined || value === null) && isRequired(root.variables!.get(name)!, value))
    cursor.fail('MISSING_VARIABLE', `$${name} is required, but is ${value}. Give it a value in variables.`);
  return value === undefined ? OMIT : value;
}

/** Whether a variable, by the text of its type, cannot do with this absent value. A default replaces only `undefined`. */
function isRequired(declaration: string, absent: null | undefined): boolean {
  const [type = ''] = declaration.split(/[=@]/, 1);
  const isNonNull = /![\s,]*$/.test(type);
  const hasDefault = declaration[type.length] === '=';
  return isNonNull && (absent === null || !hasDefault);
}

/** Once a field is left out, `id2` may have become `id`, and would take the value meant for the other. */
function refuseStaleName(cursor: Cursor, { root, markers }: Operation, name: string): void {
  if (root.variables?.has(name)) return;
  const stem = /^(\w*?)\d{1,9}$/.exec(name)?.[1];
  const marker = stem && markers.get(stem);
  if (!marker || marker.name) return;
  const message = `There is no $${name}, and $${stem} may be another variable than you mean. Name the markers.`;
  under(cursor, name, () => cursor.fail('CONFLICT', message));
}
