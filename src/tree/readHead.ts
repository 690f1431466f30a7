import { checkName, checkVariableType } from '../notation/checkText';
import { VariableType } from '../notation/markers';
import { isVariableText } from '../notation/names';
import { forEachEntry, forEachItem } from '../notation/nodes';
import { refuseMisplaced } from '../notation/reservedKeys';
import { hasKey, hasOwn, type RawObject } from '../walk/objects';
import { notePlace, type Reader } from './Reader';
import { readArguments } from './readValue';
import { SELECTION_COST } from './traverse';
import { NO_DIRECTIVES, type Directive } from './types';

// Reads the reserved keys of the object that the cursor is in.

/** The values of an object's reserved keys. All heads have one shape, which makes them quick to read. */
export class Head {
  __args: unknown = undefined;
  __aliasFor: unknown = undefined;
  __directives: unknown = undefined;
  __name: unknown = undefined;
  __variables: unknown = undefined;
  __typeName: unknown = undefined;
  __on: unknown = undefined;
  __all_on: unknown = undefined;
}

export function setHeadKey(head: Head, key: string, value: unknown): void {
  // The most common key has a line of its own, since a computed one is slow to store.
  if (key === '__args') head.__args = value;
  else if (key in head) head[key as keyof Head] = value;
}

/** Refuses the reserved keys that only an operation takes. */
export function refuseOperationKeys(reader: Reader, head: Head): void {
  if (readName(reader, '__name', head.__name)) refuseMisplaced(reader.cursor, '__name');
  if (readVariables(reader, head)) refuseMisplaced(reader.cursor, '__variables');
}

/** Refuses the reserved keys that only a field takes. */
export function refuseFieldKeys(reader: Reader, head: Head): void {
  if (readArgs(reader, head)) refuseMisplaced(reader.cursor, '__args');
  if (readName(reader, '__aliasFor', head.__aliasFor)) refuseMisplaced(reader.cursor, '__aliasFor');
}

/** Reads a reserved key that holds a name, if it is set. */
export function readName({ cursor, options }: Reader, key: keyof Head, value: unknown): string | undefined {
  if (!value) return undefined;
  cursor.visit(key);
  return checkName(cursor, options, value);
}

export function readArgs({ cursor, options, readFile }: Reader, { __args }: Head): RawObject | undefined {
  if (!__args) return undefined;
  cursor.visit('__args');
  return unlessEmpty(readArguments(cursor, options, __args, readFile));
}

export function readVariables(
  { cursor, options }: Reader,
  { __variables }: Head,
): Map<string, string> | undefined {
  if (!__variables) return undefined;
  const variables = new Map<string, string>();
  const add = (name: string, type: unknown): unknown =>
    variables.set(checkName(cursor, options, name), checkVariableType(cursor, options, type));
  cursor.visit('__variables');
  forEachEntry(cursor, __variables, add, hasKey);
  return variables.size ? variables : undefined;
}

export function readDirectives(reader: Reader, { __directives }: Head): readonly Directive[] {
  if (!__directives) return NO_DIRECTIVES;
  const directives: Directive[] = [];
  reader.cursor.visit('__directives');
  forEachItem(reader.cursor, __directives, (item) =>
    forEachEntry(reader.cursor, item, (name, value) => {
      if (value) directives.push(readDirective(reader, name, value));
    }),
  );
  return directives;
}

function readDirective(reader: Reader, key: string, value: unknown): Directive {
  const { cursor, options, readFile } = reader;
  cursor.spend(SELECTION_COST);
  const name = checkName(cursor, options, key);
  let args = value === true ? undefined : unlessEmpty(readArguments(cursor, options, value, readFile));
  if (isVariableText(args?.if)) args = { ...args, if: new VariableType(args.if.slice(1)) };
  return notePlace(reader, { name, args });
}

function unlessEmpty(args: RawObject): RawObject | undefined {
  for (const key in args) if (hasOwn(args, key)) return args;
  return undefined;
}
