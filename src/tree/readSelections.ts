import { Around, spell } from '../notation/checkedNames';
import { checkKey } from '../notation/checkKey';
import { checkFragmentName, checkName } from '../notation/checkText';
import { endsIgnoredPath } from '../notation/ignoredPaths';
import { expectRecord, forEachItem, isSwitchedOff, selectionOf } from '../notation/nodes';
import { isIgnored } from '../notation/options';
import { parseSelection } from '../notation/parser';
import {
  hasHiddenArguments,
  isHidden,
  isReserved,
  refuseMisplaced,
  reservedValue,
  withHiddenKeys,
} from '../notation/reservedKeys';
import { hasOwn, isObject, type RawObject } from '../walk/objects';
import { addFragment } from './fragments';
import { notePlace, type Reader } from './Reader';
import {
  Head,
  readArgs,
  readDirectives,
  readName,
  readVariables,
  refuseOperationKeys,
  setHeadKey,
} from './readHead';
import { readSelectionKey } from './readKey';
import { isOff, readScalars, SCALARS } from './scalars';
import { SELECTION_COST } from './traverse';
import { leafNamed, NO_DIRECTIVES, type Field, type Selection } from './types';

/** What an object holds, before it is known what its key makes of it. */
interface Body {
  readonly selections: Selection[];
  /** Whether it has keys that select, even if all are switched off. */
  readonly isBranch: boolean;
  /** Its reserved keys, if any is set. */
  readonly head: Head | undefined;
}

export const NO_HEAD: Readonly<Head> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Head());

/** Reads the selections of the object that the cursor is in, in the order in which they print. */
export function readBody(reader: Reader, given: RawObject): Body {
  const { cursor, options } = reader;
  const node = given.constructor === Object ? given : withHiddenKeys(given);
  const selections: Selection[] = [];
  let isBranch = false;
  let head: Head | undefined;
  let scalarsAt: number | undefined;
  let keysOff: string[] | undefined;
  for (const key in node) {
    if (!hasOwn(node, key) && !isHidden(node, key)) continue;
    cursor.visit(key);
    if (isReserved(key)) {
      const value = node[key];
      if (value) setHeadKey((head ??= new Head()), key, value);
      continue;
    }
    if (isIgnored(key, options.ignoreFields)) continue;
    isBranch = true;
    if (endsIgnoredPath(cursor, options, key)) continue;
    const value = node[key];
    if (!value && (!options.includeFalsyKeys || isOff(node, key, options))) {
      (keysOff ??= []).push(key);
      continue;
    }
    if (key === SCALARS && !(isObject(value) && reservedValue(value, '__aliasFor'))) {
      if (isObject(value))
        cursor.fail(
          'INVALID_QUERY',
          '__scalars is true or false. Set the fields to leave out to false beside it.',
        );
      scalarsAt = selections.length;
      continue;
    }
    const selection = readSelection(reader, key, value);
    if (selection) selections.push(notePlace(reader, selection));
  }
  if (!head?.__args && hasHiddenArguments(node)) setHeadKey((head ??= new Head()), '__args', node.__args);
  if (scalarsAt !== undefined) selections.splice(scalarsAt, 0, readScalars(reader, selections, keysOff));
  if (!head?.__all_on && !head?.__on) return { selections, isBranch, head };
  addFragments(reader, selections, '__all_on', head.__all_on, readSpread);
  addFragments(reader, selections, '__on', head.__on, readInlineFragment);
  return { selections, isBranch: true, head };
}

/** Reads a key and its value, and gives nothing if they select nothing. */
function readSelection(reader: Reader, key: string, value: unknown): Selection | undefined {
  const { cursor } = reader;
  cursor.spend(SELECTION_COST);
  const node = value === true ? undefined : selectionOf(cursor, value);
  const field = node ? readField(reader, key, node) : leafNamed(key);
  if (!field) return undefined;
  const selection = spell(key, Around.Nothing) ? field : withKeyForm(reader, field, node);
  // It would be written back as the real thing, behind the back of `omit`.
  if (selection.kind === 'field' && selection.name === SCALARS)
    cursor.fail('INVALID_QUERY', '__scalars takes no alias, arguments or directives. Write __scalars: true.');
  return selection;
}

/** Reads an object as the field that it is if its key is a name. */
function readField(reader: Reader, key: string, node: RawObject): Field | undefined {
  reader.cursor.enter(node);
  const { selections, isBranch, head } = readBody(reader, node);
  const { __aliasFor, __args, __directives, __name, __variables } = head ?? NO_HEAD;
  if (head && (__name || __variables)) refuseOperationKeys(reader, head);
  const name = readName(reader, '__aliasFor', __aliasFor) ?? key;
  const args = head && __args ? readArgs(reader, head) : undefined;
  const directives = head && __directives ? readDirectives(reader, head) : NO_DIRECTIVES;
  reader.cursor.leave();
  if (selections.length) return { kind: 'field', key, name, args, directives, selections };
  if (isBranch || (!args && isSwitchedOff(node, reader.options))) return undefined;
  return { kind: 'field', key, name, args, directives, selections: undefined };
}

/** Joins what a key spells, such as `'mine: boat @live'`, with what has been read of its value. */
function withKeyForm({ cursor, options }: Reader, field: Field, node: RawObject | undefined): Selection {
  const { key, args, selections } = field;
  const isAliased = !!node && !!reservedValue(node, '__aliasFor');
  const next = isAliased ? ':' : args ? '(' : '';
  const syntax = checkKey(cursor, options, key, parseSelection, next, !!selections);
  // Raw text stays the name of a field.
  if (!syntax) return field;
  const ofKey = readSelectionKey(cursor, syntax);
  const directives = [...ofKey.directives, ...field.directives];
  if (ofKey.kind === 'spread') return { ...ofKey, directives };
  if (ofKey.kind === 'inline') return { ...ofKey, directives, selections: selections ?? [] };
  return {
    ...ofKey,
    name: isAliased ? field.name : ofKey.name,
    args: args ?? ofKey.args,
    directives,
    selections,
  };
}

/** Adds the selections under `__all_on` or `__on`. */
function addFragments(
  reader: Reader,
  selections: Selection[],
  key: keyof Head,
  value: unknown,
  readItem: typeof readSpread,
): void {
  if (!value) return;
  reader.cursor.visit(key);
  forEachItem(reader.cursor, value, (item) => {
    reader.cursor.spend(SELECTION_COST);
    const selection = readItem(reader, item);
    if (selection) selections.push(notePlace(reader, selection));
  });
}

function readInlineFragment(reader: Reader, item: unknown): Selection | undefined {
  const node = expectRecord(reader.cursor, item);
  reader.cursor.enter(node);
  const { selections, head = NO_HEAD } = readBody(reader, node);
  refuseOperationKeys(reader, head);
  const typeName = readName(reader, '__typeName', head.__typeName);
  const directives = readDirectives(reader, head);
  reader.cursor.leave();
  return selections.length ? { kind: 'inline', typeName, directives, selections } : undefined;
}

/** Reads a fragment's name, or a fragment object, whose definition joins the tree's. */
function readSpread(reader: Reader, item: unknown): Selection | undefined {
  const { cursor, options } = reader;
  const name = checkFragmentName(cursor, options, isObject(item) ? reservedValue(item, '__name') : item);
  if (!isObject(item)) return { kind: 'spread', name, directives: NO_DIRECTIVES };
  const typeName = checkName(cursor, options, reservedValue(item, '__typeName'));
  cursor.enter(item);
  const { selections, head = NO_HEAD } = readBody(reader, item);
  if (readVariables(reader, head)) refuseMisplaced(cursor, '__variables');
  const directives = readDirectives(reader, head);
  cursor.leave();
  if (!selections.length) return undefined;
  const definition = {
    type: 'fragment',
    name,
    typeName,
    directives: NO_DIRECTIVES,
    selections,
    isObject: true,
  } as const;
  addFragment(cursor, options, reader.fragments, notePlace(reader, definition));
  return { kind: 'spread', name, directives };
}
