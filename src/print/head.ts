import { Around } from '../notation/checkedNames';
import { checkName, checkVariableType } from '../notation/checkText';
import { forEachEntry, forEachItem } from '../notation/nodes';
import { hasKey } from '../walk/objects';
import type { Printer } from './Printer';
import { printArguments } from './values';

// What stands between a name and its selections, beside arguments. Each starts with a space, unless it is empty.

/** Prints the value of `__directives`. */
export function printDirectives(printer: Printer, value: unknown): string {
  const { cursor, options } = printer;
  let text = '';
  forEachItem(cursor, value, (directives) =>
    forEachEntry(cursor, directives, (name, args) => {
      if (args) text += printDirective(printer, checkName(cursor, options, name), args);
    }),
  );
  return text;
}

/** Prints one directive, whose arguments are an object, or `true` for none. */
export function printDirective(printer: Printer, name: string, args: unknown): string {
  return ' @' + name + (args === true ? '' : printArguments(printer, args, 'directive').trim());
}

/** Prints the value of `__variables`. */
export function printVariables({ cursor, options, listener }: Printer, value: unknown): string {
  let text = '';
  const add = (name: string, type: unknown): void => {
    text += checkName(cursor, options, name, text ? Around.NextVariable : Around.FirstVariable);
    const declaration = checkVariableType(cursor, options, type);
    text += declaration;
    listener?.onDeclaration(name, declaration);
  };
  forEachEntry(cursor, value, add, hasKey);
  return text && text + ')';
}
