import { expectRecord } from '../notation/nodes';
import { omitsUndefined, type Options } from '../notation/options';
import { under, walkUnder, type Cursor } from '../walk/Cursor';
import { hasOwn, setKey, type RawObject } from '../walk/objects';
import type { OperationHead } from './operation';
import { toJson, type JsonRules } from './toJson';

/** The JSON to send for an operation's variables: what is given, or else what their markers hold. */
export function valuesOf(
  operation: OperationHead,
  given: unknown,
  options: Options,
): Record<string, unknown> {
  const { root, markers } = operation;
  const rules = jsonRules(operation, options, false);
  return walkUnder('variables', options, (cursor) => {
    const values = expectRecord(cursor, given ?? {});
    if (markers.size) for (const name of Object.keys(values)) refuseStaleName(cursor, operation, name);
    const json = {};
    cursor.enter(values);
    root.variables?.forEach((_, name) => {
      cursor.visit(name);
      const value = valueOf(cursor, rules, operation, values, name);
      if (value !== undefined) setKey(json, name, value);
    });
    cursor.leave();
    return json;
  });
}

export function jsonRules({ root }: OperationHead, options: Options, wasLiteral: boolean): JsonRules {
  const { ignoreArgs } = options;
  return { ignoreArgs, omitsUndefined: omitsUndefined(options, root.type !== 'mutation'), wasLiteral };
}

function valueOf(
  cursor: Cursor,
  rules: JsonRules,
  { root, markers }: OperationHead,
  values: RawObject,
  name: string,
): unknown {
  const marker = markers.get(name);
  const isGiven = hasOwn(values, name);
  const given = isGiven ? values[name] : undefined;
  const input = given === undefined ? marker?.value : given;
  const value = isGiven || (marker && 'value' in marker) ? toJson(cursor, rules, input, name) : undefined;
  if ((value === undefined || value === null) && isRequired(root.variables!.get(name)!, value))
    cursor.fail('MISSING_VARIABLE', `$${name} is required, but is ${value}. Give it a value in variables.`);
  return value;
}

/** Whether a variable, by the text of its type, cannot do with this absent value. A default replaces only `undefined`. */
function isRequired(declaration: string, absent: null | undefined): boolean {
  const [type = ''] = declaration.split(/[=@]/, 1);
  const isNonNull = /![\s,]*$/.test(type);
  const hasDefault = declaration[type.length] === '=';
  return isNonNull && (absent === null || !hasDefault);
}

/** Once a field is left out, `id2` may have become `id`, and would take the value meant for the other. */
function refuseStaleName(cursor: Cursor, { root, markers }: OperationHead, name: string): void {
  if (root.variables?.has(name)) return;
  const stem = /^(\w*?)\d{1,9}$/.exec(name)?.[1];
  const marker = stem && markers.get(stem);
  if (!marker || marker.name) return;
  const message = `There is no $${name}, and $${stem} may be another variable than you mean. Name the markers.`;
  under(cursor, name, () => cursor.fail('CONFLICT', message));
}
