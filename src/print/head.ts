import { checkText } from '../notation/checkText';
import { isVariableType } from '../notation/keyForms';
import { joinEntries, joinItems } from './join';
import { As, printName } from './names';
import { printArguments } from './values';

// What stands between a name and its selections, beside arguments.

export function printDirectives(value: unknown): string {
  return joinItems(value, (directives) =>
    joinEntries(directives, (args, name) =>
      args ? ' @' + printName(name) + (args === true ? '' : printArguments(args, true).slice(1)) : '',
    ),
  );
}

export function printVariables(value: unknown): string {
  const text = joinEntries(
    value,
    (type, name, before) =>
      printName(name, before ? As.NextVariable : As.FirstVariable) +
      checkText(type, isVariableType(type), 'one variable type. Use one'),
  );
  return text && text + ')';
}
