import { checkText } from '../checkText';
import { isVariableType, VARIABLE } from '../keyForms';
import { expectRecord } from '../objects';
import type { RawObject } from '../../walk/objects';
import { refuseKey } from '../reservedKeys';
import { enter, leave, spend, visit } from '../walk';
import { NO_DIRECTIVES } from './leaves';
import { placed } from './places';
import { readArguments, readName } from './readValue';
import { reference } from './references';
import { SELECTION_COST } from './traverse';
import type { Directive } from './types';

// Reads the reserved keys of the entered object.

/** An object's reserved keys. All heads have one shape, which makes them quick to read. */
export type Head = Record<
  `__${'args' | 'aliasFor' | 'directives' | 'name' | 'variables' | 'typeName' | 'on' | 'all_on'}`,
  unknown
>;

export function emptyHead(): Head {
  return {
    __args: 0,
    __aliasFor: 0,
    __directives: 0,
    __name: 0,
    __variables: 0,
    __typeName: 0,
    __on: 0,
    __all_on: 0,
  };
}

export function withKey(head: Head, key: string, value: unknown): Head {
  if (key === '__args') head.__args = value;
  else if (key in head) head[key as keyof Head] = value;
  return head;
}

export function refuseOperationKeys(head: Head): void {
  if (readText('__name', head.__name) || readVariables(head)?.size) refuseKey();
}

export function readText(key: string, value: unknown): string | undefined {
  if (!value) return undefined;
  visit(key);
  return readName(value);
}

export function readArgs({ __args }: Head): RawObject | undefined {
  if (!__args) return undefined;
  visit('__args');
  return unlessEmpty(readArguments(__args));
}

export function readVariables({ __variables }: Head): Map<string, string> | undefined {
  if (!__variables) return undefined;
  const variables = new Map<string, string>();
  visit('__variables');
  eachEntry(expectRecord(__variables), (name, type) => {
    variables.set(readName(name), checkText(type, isVariableType(type), 'one variable type. Use one'));
  });
  return variables;
}

export function readDirectives({ __directives }: Head): readonly Directive[] {
  if (!__directives) return NO_DIRECTIVES;
  const directives: Directive[] = [];
  each('__directives', __directives, (item) =>
    eachEntry(expectRecord(item), (name, value) => {
      if (!value) return;
      spend(SELECTION_COST);
      let args = value === true ? undefined : unlessEmpty(readArguments(value));
      if (typeof args?.if === 'string' && VARIABLE.test(args.if))
        args = { ...args, if: reference(args.if.slice(1)) };
      directives.push(placed({ name: readName(name), args }));
    }),
  );
  return directives;
}

/** Visits a key that holds one item or a list of them. Falsy items are switched off. */
export function each(key: string | number, value: unknown, use: (item: unknown) => unknown): void {
  visit(key);
  if (!Array.isArray(value)) return void (value && use(value));
  enter(value);
  for (let index = 0; index < value.length; index++) each(index, value[index], use);
  leave();
}

function eachEntry(object: RawObject, use: (key: string, value: unknown) => void): void {
  enter(object);
  for (const key of Object.keys(object)) {
    visit(key);
    use(key, object[key]);
  }
  leave();
}

function unlessEmpty(args: RawObject): RawObject | undefined {
  for (const key in args) if (Object.prototype.hasOwnProperty.call(args, key)) return args;
  return undefined;
}
