import { expectRecord, isSwitchedOff, selectionOf } from '../notation/objects';
import { isObject, type RawObject } from '../walk/objects';
import { isReserved, refuseKey } from '../notation/reservedKeys';
import { enter, leave, refuse, spend, visit, walk } from '../notation/walk';
import { printDirectives, printVariables } from './head';
import { Chunk, flatten, joinEntries, joinItems } from './join';
import { defineFragment, printKeyForm } from './keys';
import { As, printName, spell } from './names';
import { printArguments } from './values';

/** What an object stands for, which decides the reserved keys that it takes. The last two are the root. */
export const enum Kind {
  Field,
  Fragment,
  Definition,
  BareSelection,
  Document,
}

/**
 * Prints what follows an object's key, such as `: boats (first: 5) { id }`, or nothing if the branch disappears.
 * `line` is the line break and indent that the key stands on, and empty unless `pretty`.
 *
 * It is one loop on purpose: meeting the reserved keys on the way is quicker than asking each object for them.
 */
export function printNode(kind: Kind, node: RawObject, line: string): string | undefined {
  const inner = line && kind < Kind.BareSelection ? line + '    ' : line;
  let name = '';
  let head = '';
  // The first field brings the brace along, which makes one piece less to join.
  let brace = kind < Kind.BareSelection ? ' {' : '';
  let done = '';
  let fields = '';
  let fragments = '';
  let isBranch = kind !== Kind.Field;
  enter(node);
  for (const key in node) {
    if (!{}.hasOwnProperty.call(node, key)) continue;
    visit(key);
    if (!isReserved(key)) {
      if (walk.options.ignoreFields && walk.options.ignoreFields.includes(key)) continue;
      isBranch = true;
      const value = node[key];
      if (value !== true && !value && !walk.options.includeFalsyKeys) continue;
      const child = value !== true && selectionOf(value);
      const rest = !child
        ? ''
        : kind === Kind.Document
          ? printDefinition(key, child, inner)
          : printNode(Kind.Field, child, inner);
      if (rest === undefined) continue;
      if (fields.length > Chunk.Length) {
        done += flatten(fields);
        fields = '';
      }
      const spelled = spell(key, brace ? As.FirstField : As.Field);
      if (spelled !== undefined) {
        fields += line ? brace + startLine(inner) + key : spelled;
        if (child) fields += rest;
      } else {
        fields += brace + startLine(inner) + printKeyForm(key, rest, kind === Kind.Document);
      }
      brace = '';
      continue;
    }
    const value = node[key];
    if (!value) continue;
    switch (key) {
      case '__args':
        if (kind === Kind.Field) head = printArguments(value) + head;
        else if (kind === Kind.Definition && printArguments(value)) refuseKey();
        break;
      case '__aliasFor':
        if (kind === Kind.Field) name = printName(value, As.Aliased);
        else if (kind === Kind.Definition) refuseKey();
        break;
      case '__name':
        if (kind === Kind.Definition) name = printName(value, As.Field);
        else if (kind < Kind.Definition) refuseKey();
        break;
      case '__variables':
        if (kind === Kind.Definition) head = printVariables(value) + head;
        else if (kind < Kind.Definition && printVariables(value)) refuseKey();
        break;
      case '__typeName':
        if (kind === Kind.Fragment) name = ' on ' + printName(value);
        break;
      case '__directives':
        head += printDirectives(value);
        break;
      case '__all_on':
        isBranch = true;
        fragments = joinItems(value, printSpread, inner) + fragments;
        break;
      case '__on':
        isBranch = true;
        fragments += joinItems(value, printInlineFragment, inner);
    }
  }
  leave();
  const body = done + fields + fragments;
  if (kind >= Kind.BareSelection) return body;
  if (body) return name + head + brace + body + (line ? startLine(line) + '}' : ' }');
  return isBranch || (!head && isSwitchedOff(node)) ? undefined : name + head;
}

function printDefinition(key: string, node: RawObject, line: string): string | undefined {
  // A fragment may end up in a mutation, so it refuses `undefined` too.
  if (!walk.options.undefinedArgs) walk.omits = key === 'query' || !/^[\s,]*[mf]/.test(key);
  return printNode(Kind.Definition, node, line);
}

function printInlineFragment(item: unknown, line: string): string {
  const rest = printNode(Kind.Fragment, expectRecord(item), line);
  return rest ? startLine(line) + '...' + rest : '';
}

function printSpread(item: unknown, line: string): string {
  const name = printName(isObject(item) ? item.__name : item);
  // `...on` would turn the next field into a type condition.
  if (name === 'on') refuse('INVALID_TEXT', name, 'a fragment name. Rename it');
  const spread = startLine(line) + '...' + name;
  if (!isObject(item)) return spread;
  if (walk.fragments === null) refuse('INVALID_QUERY', name, 'in an operation. Use one');
  // Unlike an inline fragment, a definition must have a type.
  printName(item.__typeName);
  const rest = printNode(Kind.Fragment, { ...item, __name: 0, __directives: 0 }, line && '\n');
  if (!rest) return '';
  defineFragment(name, 'fragment ' + name + rest);
  return spread + joinEntries({ __directives: item.__directives }, printDirectives);
}

function startLine(line: string): string {
  spend(line.length);
  return line || ' ';
}
