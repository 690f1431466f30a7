import { Around, spell } from '../notation/checkedNames';
import { checkDefinitionKey, checkSelectionKey } from '../notation/checkKeys';
import { checkFragmentName, checkName } from '../notation/checkText';
import { expectRecord, forEachItem, isSwitchedOff, selectionOf } from '../notation/nodes';
import { isIgnored, omitsUndefined } from '../notation/options';
import {
  hasHiddenArguments,
  hiddenKeysOf,
  isReserved,
  refuseMisplaced,
  reservedValue,
  withHiddenKeys,
} from '../notation/reservedKeys';
import { fragmentNameIn, isQueryOrSubscription } from '../notation/root';
import { isObject, type RawObject } from '../walk/objects';
import { printDirectives, printVariables } from './head';
import { CHUNK_LENGTH, closeBrace, flatten, indent, startLine } from './layout';
import { defineFragment, type Printer } from './Printer';
import { printArguments } from './values';

/** What an object stands for, which decides the reserved keys that it takes. */
type Role = 'field' | 'inline' | 'fragment' | 'definition' | 'root';

export function printNode(printer: Printer, role: Role, given: RawObject, line: string): string | undefined {
  const { cursor, options } = printer;
  const node = given.constructor === Object ? given : withHiddenKeys(given);
  const inner = role === 'root' ? line : indent(line);
  let name = '';
  let args = '';
  let directives = '';
  let brace = role === 'root' ? '' : ' {';
  let chunks = '';
  let fields = '';
  let fragments = '';
  let isBranch = role !== 'field';
  cursor.enter(given);
  for (const key in node) {
    if (!Object.prototype.hasOwnProperty.call(node, key) && !hiddenKeysOf(node).includes(key)) continue;
    cursor.visit(key);
    if (!isReserved(key)) {
      if (isIgnored(key, options.ignoreFields)) continue;
      isBranch = true;
      const value = node[key];
      if (value !== true && !value && !options.includeFalsyKeys) continue;
      const child = value !== true && selectionOf(cursor, value);
      const isDefinition = role === 'root' && !printer.isBare;
      if (isDefinition) printer.omitsUndefined = omitsUndefined(options, isQueryOrSubscription(key));
      const rest = child ? printNode(printer, isDefinition ? 'definition' : 'field', child, inner) : '';
      if (rest === undefined) continue;
      if (fields.length > CHUNK_LENGTH) {
        chunks += flatten(fields);
        fields = '';
      }
      const spelled = spell(key, brace ? Around.FirstField : Around.NextField);
      if (spelled !== undefined) {
        fields += line ? brace + startLine(cursor, inner) + key : spelled;
        if (child) fields += rest;
      } else fields += brace + startLine(cursor, inner) + printKeyForm(printer, key, rest, isDefinition);
      brace = '';
      continue;
    }
    const value = node[key];
    if (!value) continue;
    switch (key) {
      case '__args':
        if (role === 'field') args = printArguments(printer, value, role);
        else if (role === 'definition' && printArguments(printer, value, 'field'))
          refuseMisplaced(cursor, key);
        break;
      case '__aliasFor':
        if (role === 'field') name = checkName(cursor, options, value, Around.Aliased);
        else if (role === 'definition') refuseMisplaced(cursor, key);
        break;
      case '__name':
        if (role === 'definition') name = checkName(cursor, options, value, Around.NextField);
        else if (role === 'field' || role === 'inline') refuseMisplaced(cursor, key);
        break;
      case '__variables':
        if (role === 'definition') args = printVariables(printer, value);
        else if (role !== 'root' && printVariables(printer, value)) refuseMisplaced(cursor, key);
        break;
      case '__typeName':
        if (role === 'inline' || role === 'fragment') name = ' on ' + checkName(cursor, options, value);
        break;
      case '__directives':
        if (role !== 'fragment') directives = printDirectives(printer, value);
        break;
      case '__all_on':
        isBranch = true;
        fragments = printEach(printer, value, printSpread, inner) + fragments;
        break;
      case '__on':
        isBranch = true;
        fragments += printEach(printer, value, printInlineFragment, inner);
    }
  }
  if (role === 'field' && !args && hasHiddenArguments(node)) {
    cursor.visit('__args');
    args = printArguments(printer, node.__args, role);
  }
  cursor.leave();
  const body = chunks + fields + fragments;
  if (role === 'root') return body;
  if (body) return name + args + directives + brace + body + closeBrace(cursor, line);
  return isBranch || (!args && isSwitchedOff(node, options)) ? undefined : name + args + directives;
}

function printKeyForm(printer: Printer, key: string, rest: string, isDefinition: boolean): string {
  const isBranch = rest.endsWith('}');
  const text = (key + rest).trim();
  const next = rest.trim().charAt(0);
  if (isDefinition && isBranch) {
    checkDefinitionKey(printer.cursor, printer.options, key, next);
    const fragmentName = fragmentNameIn(key);
    if (fragmentName) defineFragment(printer, fragmentName, text, true);
  } else checkSelectionKey(printer.cursor, printer.options, key, next, isBranch);
  return text;
}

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
  if (!isObject(item)) return spread;
  if (printer.isBare)
    cursor.fail('INVALID_QUERY', 'A fragment object belongs on an operation. Move it there.');
  checkName(cursor, options, reservedValue(item, '__typeName'));
  const rest = printNode(printer, 'fragment', item, line && '\n');
  if (!rest) return '';
  defineFragment(printer, name, 'fragment ' + name + rest, false);
  return spread + printDirectives(printer, reservedValue(item, '__directives'));
}
