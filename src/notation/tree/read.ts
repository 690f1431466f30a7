import { checkText } from '../checkText';
import { BRANCH, DEFINITION_START, FRAGMENT, LEAF, OPERATION, shapeOf } from '../keyForms';
import { expectRecord, isSwitchedOff, selectionOf } from '../objects';
import { isObject, type RawObject } from '../../walk/objects';
import type { IJsonToGraphQLOptions } from '../options';
import { isReserved, refuseKey } from '../reservedKeys';
import { isBareSelection } from '../root';
import { enter, leave, refuse, spend, startWalk, visit, walk } from '../walk';
import { addFragment } from './fragments';
import { leafNamed, NO_DIRECTIVES } from './leaves';
import { parseDefinitionKey, parseSelectionKey } from './parseKey';
import { placed } from './places';
import {
  each,
  readArgs,
  readDirectives,
  readText,
  readVariables,
  refuseOperationKeys,
  emptyHead,
  withKey,
  type Head,
} from './readHead';
import { readName } from './readValue';
import { noteMore } from './references';
import { isOff, readScalars, SCALARS } from './scalars';
import { SELECTION_COST, spreadsIn } from './traverse';
import type { Definition, Selection, Tree } from './types';

type Fragments = Map<string, Definition>;

/** What an object holds, before it is known what its key makes of it. */
interface Body {
  selections: Selection[];
  /** It has keys that select, even if all are switched off. */
  isBranch: boolean;
  /** Its reserved keys that say something. */
  head: Head | undefined;
}

const NO_HEAD = /* @__PURE__ */ emptyHead();

/** The one normalising read: a query object's meaning, whichever spellings it uses. It takes what the printer takes. */
export function read(query: unknown, options: IJsonToGraphQLOptions = {}): Tree {
  const { ignoreFields, ignoreArgs, includeFalsyKeys, unsafeRawText, maxDepth, maxNodes } = options;
  // `undefined` stays in the values, for whoever prints them to judge.
  const own = {
    ignoreFields,
    ignoreArgs,
    includeFalsyKeys,
    unsafeRawText,
    maxDepth,
    maxNodes,
    undefinedArgs: 'omit',
  } as const;
  return startWalk(own, readRoot, query);
}

function readRoot(query: unknown): Tree {
  const fragments: Fragments = new Map();
  const root = query as RawObject;
  const isFalsyField = (key: string): boolean => !isReserved(key) && !isIgnored(key) && !root[key];
  const isBare =
    isBareSelection(root) || (walk.options.includeFalsyKeys && Object.keys(root).some(isFalsyField));
  if (!walk.options.unsafeRawText) walk.references = new Set();
  enter(root);
  if (isBare) {
    const body = readBody(root, fragments);
    const { selections } = body;
    const head = Object.fromEntries(
      Object.entries(body.head ?? {}).filter(([key, value]) => value && !key.endsWith('_on')),
    );
    return { roots: [{ type: 'selection', directives: NO_DIRECTIVES, selections, head }], fragments };
  }
  const operations: Definition[] = [];
  for (const key of Object.keys(root)) {
    visit(key);
    if (isReserved(key) || isIgnored(key) || !root[key]) continue;
    const node = expectRecord(selectionOf(root[key]) || root[key]);
    const definition = placed(readDefinition(key, node, fragments));
    if (definition.type === 'fragment') addFragment(fragments, definition);
    else operations.push(definition);
  }
  leave();
  if (operations.length) return { roots: operations, fragments, references: walk.references };
  const used = new Set([...fragments.values()].flatMap(({ selections }) => spreadsIn(selections)));
  const unused = [...fragments.values()].filter(({ name }) => !used.has(name!));
  return { roots: unused.length ? unused : [...fragments.values()], fragments };
}

function readDefinition(key: string, node: RawObject, fragments: Fragments): Definition {
  enter(node);
  const { selections, head = NO_HEAD } = readBody(node, fragments);
  if (readArgs(head) || readText('__aliasFor', head.__aliasFor)) refuseKey();
  const name = readText('__name', head.__name);
  const variables = readVariables(head);
  const directives = readDirectives(head);
  leave();
  if (key === 'query' || key === 'mutation') return { type: key, name, variables, directives, selections };

  const added = name ? 'N' : variables?.size ? 'p' : directives.length ? '@n' : '';
  const form = DEFINITION_START.exec(key)![1] ? FRAGMENT : OPERATION;
  if (!form.test(shapeOf(key) + added))
    refuse('INVALID_TEXT', key, 'one definition that fits its value. Split it');
  const parsed = parseDefinitionKey(key);
  return {
    ...parsed,
    name: name ?? parsed.name,
    variables: variables?.size ? variables : parsed.variables,
    directives: [...parsed.directives, ...directives],
    selections,
  };
}

/** Reads the selections of an entered object in the order in which they print. */
function readBody(node: RawObject, fragments: Fragments): Body {
  const selections: Selection[] = [];
  let isBranch = false;
  let head: Head | undefined;
  let scalarsAt = -1;
  for (const key in node) {
    if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
    visit(key);
    if (isReserved(key)) {
      const value = node[key];
      if (value) head = withKey(head ?? emptyHead(), key, value);
    } else if (!isIgnored(key)) {
      isBranch = true;
      const value = node[key];
      if (!value && isOff(node, key)) continue;
      if (key === SCALARS && !(isObject(value) && value.__aliasFor)) {
        if (isObject(value))
          refuse('INVALID_QUERY', value, 'true or false. Set the fields to leave out beside it');
        scalarsAt = selections.length;
        continue;
      }
      spend(SELECTION_COST + key.length);
      const selection =
        (value === true && leafNamed(key)) || readSelection(key, selectionOf(value), fragments);
      if (!selection) continue;
      // It would be written back as the real thing, behind the back of `omit`.
      if (selection.kind === 'field' && selection.name === SCALARS)
        refuse('INVALID_QUERY', key, 'a field. Write __scalars: true');
      selections.push(placed(selection));
    }
  }
  if (scalarsAt >= 0) selections.splice(scalarsAt, 0, readScalars(selections, node));
  if (head?.__all_on || head?.__on) {
    readFragments(head, selections, fragments);
    isBranch = true;
  }
  return { selections, isBranch, head };
}

function readFragments({ __all_on, __on }: Head, selections: Selection[], fragments: Fragments): void {
  const add = (selection: Selection | undefined): unknown => selection && selections.push(placed(selection));
  if (__all_on) each('__all_on', __all_on, (item) => add(readSpread(item, fragments)));
  if (__on) each('__on', __on, (item) => add(readInlineFragment(expectRecord(item), fragments)));
}

function readSelection(key: string, node: RawObject | false, fragments: Fragments): Selection | undefined {
  let name, args, selections;
  let directives = NO_DIRECTIVES;
  if (node) {
    enter(node);
    const body = readBody(node, fragments);
    if (body.head) {
      refuseOperationKeys(body.head);
      name = readText('__aliasFor', body.head.__aliasFor);
      args = readArgs(body.head);
      directives = readDirectives(body.head);
    }
    leave();
    if (body.selections.length) selections = body.selections;
    else if (body.isBranch || (!args && isSwitchedOff(node))) return noteMore();
  }
  if (!leafNamed(key)) {
    const fits = (selections ? BRANCH : LEAF).test(shapeOf(key) + (name ? ':n' : args ? 'p' : ''));
    checkText(key, fits, 'one selection that fits its value. Split it');
    if (fits) {
      const parsed = parseSelectionKey(key, !!selections);
      if (parsed.kind === 'spread') noteMore();
      directives = [...parsed.directives, ...directives];
      if (parsed.kind === 'field')
        return { ...parsed, name: name ?? parsed.name, args: args ?? parsed.args, directives, selections };
      return parsed.kind === 'inline'
        ? { ...parsed, directives, selections: selections ?? [] }
        : { ...parsed, directives };
    }
  }
  return { kind: 'field', key, name: name ?? key, args, directives, selections };
}

function readInlineFragment(node: RawObject, fragments: Fragments): Selection | undefined {
  spend(SELECTION_COST);
  enter(node);
  const { selections, head = NO_HEAD } = readBody(node, fragments);
  refuseOperationKeys(head);
  const inline = {
    kind: 'inline',
    typeName: readText('__typeName', head.__typeName),
    directives: readDirectives(head),
    selections,
  } as const;
  leave();
  return selections.length ? inline : noteMore();
}

function readSpread(item: unknown, fragments: Fragments): Selection | undefined {
  spend(SELECTION_COST);
  const name = readName(isObject(item) ? item.__name : item);
  noteMore();
  if (name === 'on') refuse('INVALID_TEXT', name, 'a fragment name. Rename it');
  if (!isObject(item)) return { kind: 'spread', name, directives: NO_DIRECTIVES };
  const typeName = readName(item.__typeName);
  enter(item);
  const { selections, head = NO_HEAD } = readBody(item, fragments);
  if (readVariables(head)?.size) refuseKey();
  const directives = readDirectives(head);
  leave();
  if (!selections.length) return undefined;
  addFragment(
    fragments,
    placed({ type: 'fragment', name, typeName, directives: NO_DIRECTIVES, selections, isObject: true }),
  );
  return { kind: 'spread', name, directives };
}

function isIgnored(key: string): boolean {
  const { ignoreFields } = walk.options;
  return !!ignoreFields && ignoreFields.includes(key);
}
