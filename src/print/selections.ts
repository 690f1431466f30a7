import { Around, spell } from '../notation/checkedNames';
import { checkKey } from '../notation/checkKey';
import { checkFragmentName, checkName } from '../notation/checkText';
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
import { CHUNK_LENGTH, closeBrace, flatten, indent, startLine } from './layout';
import { defineFragment, type Printer } from './Printer';
import { printArguments } from './values';

/** What an object stands for, which decides the reserved keys that it takes. A `fragment` is a fragment object. */
type Role = 'field' | 'inline' | 'fragment' | 'definition' | 'root';

/**
 * Prints what follows an object's key, such as `: boats (first: 5) { id }`, or nothing if the object disappears.
 * The key stands on `line`.
 *
 * Fields and reserved keys share one loop, with the parts in local variables: asking each object for each reserved
 * key, or collecting the parts in an object, costs a tenth of the speed.
 */
export function printNode(printer: Printer, role: Role, given: RawObject, line: string): string | undefined {
  const { cursor, options } = printer;
  const node = given.constructor === Object ? given : withHiddenKeys(given);
  const inner = role === 'root' ? line : indent(line);
  // These are the parts, in the order in which they print. The first field takes the brace along.
  let name = '';
  let args = '';
  let directives = '';
  let brace = role === 'root' ? '' : ' {';
  let chunks = '';
  let fields = '';
  let fragments = '';
  let needsSelections = role !== 'field';
  cursor.enter(given);
  for (const key in node) {
    if (!hasOwn(node, key) && !isHidden(node, key)) continue;
    cursor.visit(key);
    if (!isReserved(key)) {
      if (isIgnored(key, options.ignoreFields)) continue;
      needsSelections = true;
      const field = printField(printer, role, key, node[key], brace, inner);
      if (field === undefined) continue;
      if (fields.length > CHUNK_LENGTH) {
        chunks += flatten(fields);
        fields = '';
      }
      fields += field;
      brace = '';
      continue;
    }
    const value = node[key];
    if (!value || (role === 'root' && !printer.isBare)) continue;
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
        needsSelections = true;
        fragments = printEach(printer, value, printSpread, inner) + fragments;
        break;
      case '__on':
        needsSelections = true;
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
  return needsSelections || (!args && isSwitchedOff(node, options)) ? undefined : name + args + directives;
}

/** Prints a key that selects, or at the top level defines, with its value. It gives nothing if that is switched off. */
function printField(
  printer: Printer,
  owner: Role,
  key: string,
  value: unknown,
  brace: string,
  line: string,
): string | undefined {
  const { cursor, options } = printer;
  if (!value && !options.includeFalsyKeys) return undefined;
  const isDefinition = owner === 'root' && !printer.isBare;
  if (isDefinition) printer.omitsUndefined = omitsUndefined(options, isQueryOrSubscription(key));
  const node = value !== true && selectionOf(cursor, value);
  const rest = node ? printNode(printer, isDefinition ? 'definition' : 'field', node, line) : '';
  if (rest === undefined) return undefined;
  const spelled = spell(key, brace ? Around.FirstField : Around.NextField);
  if (spelled === undefined)
    return brace + startLine(cursor, line) + printKeyForm(printer, key, rest, isDefinition);
  const start = line ? brace + startLine(cursor, line) + key : spelled;
  return node ? start + rest : start;
}

/** Prints a key that is more than a short name, followed by `rest`, the text of its value. */
function printKeyForm(printer: Printer, key: string, rest: string, isDefinition: boolean): string {
  const isBranch = rest.endsWith('}');
  const text = (key + rest).trim();
  const rule = isDefinition && isBranch ? parseDefinition : parseSelection;
  checkKey<KeySyntax<unknown>>(printer.cursor, printer.options, key, rule, rest.trim().slice(0, 1), isBranch);
  const fragmentName = isDefinition && fragmentNameIn(key);
  if (fragmentName) defineFragment(printer, fragmentName, text, true);
  return text;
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
  if (!isObject(item)) return spread;
  if (printer.isBare)
    cursor.fail('INVALID_QUERY', 'A fragment object belongs on an operation. Move it there.');
  checkName(cursor, options, reservedValue(item, '__typeName'));
  const rest = printNode(printer, 'fragment', item, line && '\n');
  if (!rest) return '';
  defineFragment(printer, name, 'fragment ' + name + rest, false);
  return spread + printDirectives(printer, reservedValue(item, '__directives'));
}
