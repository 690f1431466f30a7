import { checkText } from '../checkText';
import { shapeOf, VARIABLE, VARIABLE_TYPE } from '../keyForms';
import { VariableType } from '../markers';
import { expectRecord, type RawObject } from '../objects';
import { refuseKey } from '../reservedKeys';
import { enter, leave, spend, visit } from '../walk';
import { readArguments, readName } from './readValue';
import { SELECTION_COST } from './traverse';
import type { Directive } from './types';

// Reads the reserved keys of the entered object.

export const NO_DIRECTIVES: readonly Directive[] = [];

export function refuseOperationKeys(head: RawObject): void {
  if (readText(head, '__name') || readVariables(head)?.size) refuseKey();
}

export function readText(head: RawObject, key: string): string | undefined {
  if (!head[key]) return undefined;
  visit(key);
  return readName(head[key]);
}

export function readArgs({ __args }: RawObject): RawObject | undefined {
  if (!__args) return undefined;
  visit('__args');
  return unlessEmpty(readArguments(__args));
}

export function readVariables({ __variables }: RawObject): Map<string, string> | undefined {
  if (!__variables) return undefined;
  const variables = new Map<string, string>();
  visit('__variables');
  eachEntry(expectRecord(__variables), (name, type) => {
    const fits = typeof type === 'string' && (/^[A-Z]\w*!?$/.test(type) || VARIABLE_TYPE.test(shapeOf(type)));
    variables.set(readName(name), checkText(type, fits, 'one variable type. Use one'));
  });
  return variables;
}

export function readDirectives({ __directives }: RawObject): readonly Directive[] {
  if (!__directives) return NO_DIRECTIVES;
  const directives: Directive[] = [];
  each('__directives', __directives, (item) =>
    eachEntry(expectRecord(item), (name, value) => {
      if (!value) return;
      spend(SELECTION_COST);
      let args = value === true ? undefined : unlessEmpty(readArguments(value));
      if (typeof args?.if === 'string' && VARIABLE.test(args.if))
        args = { ...args, if: new VariableType(args.if.slice(1)) };
      directives.push({ name: readName(name), args });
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
  return Object.keys(args).length ? args : undefined;
}
