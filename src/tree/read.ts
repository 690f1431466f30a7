import { checkKey } from '../notation/checkKey';
import { expectRecord, selectionOf } from '../notation/nodes';
import { checkOptions, isIgnored, strictOptions, type Options } from '../notation/options';
import { parseDefinition } from '../notation/parser';
import { isReserved } from '../notation/reservedKeys';
import { isBareSelection } from '../notation/root';
import { walk } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import { addFragment } from './fragments';
import { notePlace, type Places, type Reader } from './Reader';
import { readDirectives, readName, readVariables, refuseFieldKeys } from './readHead';
import { readDefinitionKey } from './readKey';
import { NO_HEAD, readBody } from './readSelections';
import { refuseFile, type ReadFile } from './readValue';
import { spreadsIn } from './traverse';
import { NO_DIRECTIVES, type Definition, type Tree } from './types';

/**
 * Gives a query object's meaning, whichever spellings it uses. It takes what the printer takes, and files.
 *
 * @param places is filled with the place of each part, if it is given.
 */
export function read(query: unknown, options: Options = strictOptions(), places?: Places): Tree {
  return readWith((_, file) => file, query, options, places);
}

/** Reads a query that is to become text without the help of a schema, and so can hold no file outside a marker. */
export function readToPrint(query: unknown, options: Options): Tree {
  return readWith(refuseFile, query, options);
}

function readWith(readFile: ReadFile, query: unknown, options: Options, places?: Places): Tree {
  checkOptions(options);
  return walk(options, (cursor) => {
    const reader = { cursor, options, readFile, fragments: new Map<string, Definition>(), places };
    const root = query as RawObject;
    const isBare = isBareSelection(cursor, options, root) || hasSampleField(root, options);
    const roots = isBare ? [readBareSelection(reader, root)] : readDocument(reader, root);
    return { roots, fragments: reader.fragments };
  });
}

/** With `includeFalsyKeys`, a falsy key at the top level is a field too. */
function hasSampleField(root: RawObject, options: Options): boolean {
  return !!options.includeFalsyKeys && Object.keys(root).some((key) => selects(key, options) && !root[key]);
}

function selects(key: string, { ignoreFields }: Options): boolean {
  return !isReserved(key) && !isIgnored(key, ignoreFields);
}

function readBareSelection(reader: Reader, root: RawObject): Definition {
  reader.cursor.enter(root);
  const { selections, head = NO_HEAD } = readBody(reader, root);
  reader.cursor.leave();
  const kept = Object.entries(head).filter(([key, value]) => value && key !== '__on' && key !== '__all_on');
  return { type: 'selection', directives: NO_DIRECTIVES, selections, head: Object.fromEntries(kept) };
}

/** Gives the operations, or in a file of fragments those that no other uses. */
function readDocument(reader: Reader, root: RawObject): Definition[] {
  const { cursor, options, fragments } = reader;
  const operations: Definition[] = [];
  cursor.enter(root);
  for (const key of Object.keys(root)) {
    cursor.visit(key);
    const value = selects(key, options) && root[key];
    if (!value) continue;
    const node = expectRecord(cursor, selectionOf(cursor, value) ?? value);
    const definition = notePlace(reader, readDefinition(reader, key, node));
    if (definition.type === 'fragment') addFragment(cursor, options, fragments, definition);
    else operations.push(definition);
  }
  cursor.leave();
  if (operations.length) return operations;
  const all = [...fragments.values()];
  const used = new Set<string | undefined>(all.flatMap(({ selections }) => spreadsIn(selections)));
  const unused = all.filter(({ name }) => !used.has(name));
  return unused.length ? unused : all;
}

function readDefinition(reader: Reader, key: string, node: RawObject): Definition {
  const { cursor } = reader;
  cursor.enter(node);
  const { selections, head = NO_HEAD } = readBody(reader, node);
  refuseFieldKeys(reader, head);
  const name = readName(reader, '__name', head.__name);
  const variables = readVariables(reader, head);
  const directives = readDirectives(reader, head);
  cursor.leave();
  if (key === 'query' || key === 'mutation') return { type: key, name, variables, directives, selections };

  const next = name?.[0] ?? (variables ? '(' : directives.length ? '@' : '{');
  // Raw text would hide the definition's name and variables, so it does not pass here.
  const syntax = checkKey(cursor, strictOptions(), key, parseDefinition, next, true)!;
  const ofKey = readDefinitionKey(cursor, key, syntax);
  return {
    ...ofKey,
    name: name ?? ofKey.name,
    variables: variables ?? ofKey.variables,
    directives: [...ofKey.directives, ...directives],
    selections,
  };
}
