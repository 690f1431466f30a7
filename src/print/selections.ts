import { Around, spell } from '../notation/checkedNames';
import { checkKey } from '../notation/checkKey';
import { checkFragmentName, checkName } from '../notation/checkText';
import { endsIgnoredPath } from '../notation/ignoredPaths';
import { expectRecord, forEachItem, isSwitchedOff, selectionOf } from '../notation/nodes';
import { isIgnored, omitsUndefined } from '../notation/options';
import { parseDefinition, parseSelection } from '../notation/parser';
import {
  hasHiddenArguments,
  isHidden,
  isReserved,
  refuseMisplaced,
  reservedValue,
  withHiddenKeys,
} from '../notation/reservedKeys';
import { fragmentNameIn, isQueryOrSubscription } from '../notation/root';
import type { KeySyntax } from '../notation/syntax';
import { hasOwn, isObject, type RawObject } from '../walk/objects';
import { printDirectives, printVariables } from './head';
import { CHUNK_LENGTH, closeBrace, flatten, startLine } from './layout';
import { emptyParts, type Parts, type Role } from './Parts';
import { defineFragment, type Printer } from './Printer';
import { printArguments } from './values';

/**
 * Prints what follows an object's key, such as `: boats (first: 5) { id }`, or nothing if the object disappears.
 * The key stands on `line`.
 */
export function printNode(printer: Printer, role: Role, given: RawObject, line: string): string | undefined {
  const { cursor, options } = printer;
  const node = given.constructor === Object ? given : withHiddenKeys(given);
  const parts = emptyParts(role, line);
  cursor.enter(given);
  addKeys(printer, parts, node);
  cursor.leave();
  printer.listener?.onObject(given, parts);
  const body = parts.setAside + parts.fields + parts.fragments;
  if (role === 'root') return body;
  const head = parts.name + parts.args + parts.directives;
  if (body) return (parts.fields ? head : head + ' {') + body + closeBrace(cursor, line);
  return parts.isBranch || (!parts.args && isSwitchedOff(node, options)) ? undefined : head;
}

/**
 * The loop must stay in a small function of its own. V8 may compile a running loop and then never its function, which
 * from then on starts each call slowly. This one is compiled as a part of its caller all the same.
 */
function addKeys(printer: Printer, parts: Parts, node: RawObject): void {
  const { cursor, options } = printer;
  for (const key in node) {
    if (!hasOwn(node, key) && !isHidden(node, key)) continue;
    cursor.visit(key);
    if (isReserved(key)) addReserved(printer, parts, key, cursor.note(node[key]));
    else if (!options.ignoreFields || !leaveOut(printer, parts, key))
      addField(printer, parts, key, cursor.note(node[key]));
  }
  if (parts.role === 'field' && !parts.args && hasHiddenArguments(node)) {
    cursor.visit('__args');
    addReserved(printer, parts, '__args', cursor.note(node.__args));
  }
}

/** Whether `ignoreFields` leaves a key out. A path switches it off, while a key that is named might as well not be there. */
function leaveOut({ cursor, options }: Printer, parts: Parts, key: string): boolean {
  if (isIgnored(key, options.ignoreFields)) return true;
  parts.isBranch = true;
  return endsIgnoredPath(cursor, options, key);
}

/** Adds a key that selects, or at the top level defines, unless it is switched off. */
function addField(printer: Printer, parts: Parts, key: string, value: unknown): void {
  const { cursor, options } = printer;
  const { role, line } = parts;
  parts.isBranch = true;
  if (!value && !options.includeFalsyKeys) return;
  const isDefinition = role === 'root' && !printer.isBare;
  if (isDefinition) printer.omitsUndefined = omitsUndefined(options, isQueryOrSubscription(key));
  const node = value !== true && selectionOf(cursor, value);
  const rest = node ? printNode(printer, isDefinition ? 'definition' : 'field', node, line) : '';
  if (rest === undefined) return;
  const brace = parts.fields || role === 'root' ? '' : ' {';
  if (parts.fields.length > CHUNK_LENGTH) {
    parts.setAside += flatten(parts.fields);
    parts.fields = '';
  }
  const spelled = spell(key, brace ? Around.FirstField : Around.NextField);
  if (spelled && !line) parts.fields += node ? spelled + rest : spelled;
  else
    parts.fields +=
      brace +
      startLine(cursor, line) +
      (spelled ? key + rest : printKeyForm(printer, key, rest, isDefinition));
}

/** Prints a key that is more than a short name, followed by `rest`, the text of its value. */
function printKeyForm(printer: Printer, key: string, rest: string, isDefinition: boolean): string {
  const isBranch = rest.endsWith('}');
  const text = (key + rest).trim();
  const rule = isDefinition && isBranch ? parseDefinition : parseSelection;
  const syntax = checkKey<KeySyntax<unknown>>(
    printer.cursor,
    printer.options,
    key,
    rule,
    rest.trim().slice(0, 1),
    isBranch,
  );
  printer.listener?.onKeyForm(key, syntax, isDefinition);
  const fragmentName = isDefinition && fragmentNameIn(key);
  if (fragmentName) defineFragment(printer, fragmentName, text, true);
  return text;
}

/** Adds a reserved key, if the object's role takes it. */
function addReserved(printer: Printer, parts: Parts, key: string, value: unknown): void {
  const { cursor, options } = printer;
  const { role, line } = parts;
  if (!value || (role === 'root' && !printer.isBare)) return;
  switch (key) {
    case '__args':
      if (role === 'field') parts.args = printArguments(printer, value, role);
      else if (role === 'definition' && printArguments(printer, value, 'field')) refuseMisplaced(cursor, key);
      break;
    case '__aliasFor':
      if (role === 'field') parts.name = checkName(cursor, options, value, Around.Aliased);
      else if (role === 'definition') refuseMisplaced(cursor, key);
      break;
    case '__name':
      if (role === 'definition') parts.name = checkName(cursor, options, value, Around.NextField);
      else if (role === 'field' || role === 'inline') refuseMisplaced(cursor, key);
      break;
    case '__variables':
      if (role === 'definition') parts.args = printVariables(printer, value);
      else if (role !== 'root' && printVariables(printer, value)) refuseMisplaced(cursor, key);
      break;
    case '__typeName':
      if (role === 'inline' || role === 'fragment') parts.name = ' on ' + checkName(cursor, options, value);
      break;
    case '__directives':
      if (role !== 'fragment') parts.directives = printDirectives(printer, value);
      break;
    case '__all_on':
      parts.isBranch = true;
      parts.fragments = printEach(printer, value, printSpread, line) + parts.fragments;
      break;
    case '__on':
      parts.isBranch = true;
      parts.fragments += printEach(printer, value, printInlineFragment, line);
  }
}

/** Prints the items of `__on` or `__all_on`. */
function printEach(printer: Printer, items: unknown, print: typeof printSpread, line: string): string {
  let text = '';
  forEachItem(printer.cursor, items, (item) => {
    text += print(printer, item, line);
  });
  return text.length > CHUNK_LENGTH ? flatten(text) : text;
}

function printInlineFragment(printer: Printer, item: unknown, line: string): string {
  const rest = printNode(printer, 'inline', expectRecord(printer.cursor, item), line);
  return rest ? startLine(printer.cursor, line) + '...' + rest : '';
}

/** Prints the spread of a name or of a fragment object. The object's definition is kept for the end of the document. */
function printSpread(printer: Printer, item: unknown, line: string): string {
  const { cursor, options } = printer;
  const name = checkFragmentName(cursor, options, isObject(item) ? reservedValue(item, '__name') : item);
  const spread = startLine(cursor, line) + '...' + name;
  if (!isObject(item)) {
    printer.listener?.onKeyForm(name);
    return spread;
  }
  if (printer.isBare)
    cursor.fail('INVALID_QUERY', 'A fragment object belongs on an operation. Move it there.');
  checkName(cursor, options, reservedValue(item, '__typeName'));
  const rest = printNode(printer, 'fragment', item, line && '\n');
  if (!rest) return '';
  defineFragment(printer, name, 'fragment ' + name + rest, false);
  return spread + printDirectives(printer, reservedValue(item, '__directives'));
}
