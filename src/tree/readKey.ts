import { EnumType, VariableType } from '../notation/markers';
import { isVariableText } from '../notation/names';
import { stringValue } from '../notation/stringValue';
import type {
  ArgumentSyntax,
  DefinitionSyntax,
  DirectiveSyntax,
  SelectionSyntax,
  ValueSyntax,
} from '../notation/syntax';
import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { hasOwn, setKey, type RawObject } from '../walk/objects';
import type { Definition, Directive, Selection } from './types';

// Turns a key that has passed its check into a part of a tree, to which the key's value still has to be added.

export function readSelectionKey(cursor: Cursor, syntax: SelectionSyntax): Selection {
  const { start, name, type } = syntax;
  const args = readArguments(cursor, syntax.args);
  const directives = readDirectives(cursor, syntax.directives);
  if (start !== '...')
    return { kind: 'field', key: start, name: name ?? start, args, directives, selections: undefined };
  return name
    ? { kind: 'spread', name, directives }
    : { kind: 'inline', typeName: type, directives, selections: [] };
}

export function readDefinitionKey(
  cursor: Cursor,
  key: string,
  syntax: DefinitionSyntax,
): Omit<Definition, 'selections'> {
  const variables = new Map<string, string>();
  for (const { name, start, end } of syntax.args) {
    if (variables.has(name)) refuseRepeat(cursor, `$${name}`);
    variables.set(name, key.slice(start, end).trimStart());
  }
  return {
    type: (syntax.start ?? 'query') as Definition['type'],
    name: syntax.name,
    typeName: syntax.type,
    variables,
    directives: readDirectives(cursor, syntax.directives),
  };
}

function readDirectives(cursor: Cursor, directives: readonly DirectiveSyntax[]): Directive[] {
  return directives.map(({ name, args: syntax }) => {
    const args = readArguments(cursor, syntax);
    // Under `__directives`, where it may be written back, this string would turn into the variable.
    if (isVariableText(args?.if))
      cursor.refuse('INVALID_VALUE', args.if, 'is a string, which no "if" takes. Remove its quotes.');
    return { name, args };
  });
}

function readArguments(cursor: Cursor, args: readonly ArgumentSyntax[]): RawObject | undefined {
  return args.length ? readEntries(cursor, args) : undefined;
}

function readEntries(cursor: Cursor, entries: readonly ArgumentSyntax[]): RawObject {
  const object = {};
  for (const { name, value } of entries) {
    if (hasOwn(object, name)) refuseRepeat(cursor, name);
    setKey(object, name, valueOf(cursor, value));
  }
  return object;
}

function valueOf(cursor: Cursor, syntax: ValueSyntax): unknown {
  if (Array.isArray(syntax)) return syntax.map((item) => valueOf(cursor, item));
  if (typeof syntax !== 'string') return readEntries(cursor, syntax.args);
  if (syntax.startsWith('$')) return new VariableType(syntax.slice(1));
  if (syntax.startsWith('"')) return stringValue(syntax);
  // A number that JavaScript would spell otherwise, such as 1.10, stays a token.
  const isPlainNumber = /^[-\d]/.test(syntax) && String(Number(syntax)) === syntax;
  return isPlainNumber || /^(true|false|null)$/.test(syntax) ? JSON.parse(syntax) : new EnumType(syntax);
}

/** No server takes a name twice, and an object would keep only the last. */
function refuseRepeat(cursor: Cursor, name: string): never {
  cursor.fail('CONFLICT', `This key gives ${describe(name)} twice. Remove one.`);
}
