import { isFile } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { EnumType, VariableType } from '../notation/markers';
import { isName } from '../notation/names';
import type { Options } from '../notation/options';
import type { Variable } from '../notation/variable';
import { walkUnder, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { hasOwn, isObject } from '../walk/objects';
import type { Path } from '../walk/QueryError';
import { fragmentOf } from './fragments';
import { isScalars } from './scalars';
import { keyOf, labelOf } from './traverse';
import type { Definition, Directive, Selection, Tree } from './types';

/** What a definition needs, through its fragments too. Each is in the order of first use. */
export interface Usage {
  /** The variables that it refers to. One that is not declared comes with the path of its first use. */
  readonly variables: Map<string, Path | undefined>;
  /** The `variable` markers, with the path of their first use. */
  readonly markers: Map<Variable, Path>;
  readonly fragments: Map<string, Definition>;
  /** Where it first has `__scalars`, and so needs a schema. */
  scalars: Path | undefined;
}

interface Search extends Usage {
  readonly cursor: Cursor;
  readonly declared: Definition['variables'];
  readonly defined: Tree['fragments'];
  readonly hasRawText: boolean;
  /** The fragments that have been spread on the way to the current selection. */
  readonly open: string[];
}

/** Finds what a definition needs, and refuses a missing or cyclic fragment. */
export function usageOf(root: Definition, fragments: Tree['fragments'], options: Options): Usage {
  return walkUnder(keyOf(root), options, (cursor) => {
    const search: Search = {
      variables: new Map(),
      markers: new Map(),
      fragments: new Map(),
      scalars: undefined,
      cursor,
      declared: root.variables,
      defined: fragments,
      hasRawText: options.unsafeRawText === true,
      open: [],
    };
    searchDefinition(search, root);
    return search;
  });
}

/** Leaves out the variables and fragments that nothing uses. */
export function withoutUnused({ roots, fragments }: Tree, options: Options): Tree {
  const used = new Map<string, Definition>();
  const trimmed = roots.map((root) => {
    const usage = usageOf(root, fragments, options);
    for (const [name, fragment] of usage.fragments) used.set(name, fragment);
    const variables = [...(root.variables ?? [])].filter(([name]) => usage.variables.has(name));
    return { ...root, variables: new Map(variables) };
  });
  return { roots: trimmed, fragments: used };
}

function searchDefinition(search: Search, { directives, selections }: Definition): void {
  if (directives.length) searchDirectives(search, directives);
  searchSelections(search, selections);
}

function searchSelections(search: Search, selections: readonly Selection[]): void {
  const { cursor } = search;
  cursor.enter(selections);
  for (const selection of selections) {
    cursor.visit(labelOf(selection));
    if (selection.directives.length) searchDirectives(search, selection.directives);
    if (selection.kind === 'spread') {
      searchFragment(search, selection.name, fragmentOf(cursor, selection, search.defined));
      continue;
    }
    if (selection.kind === 'field') {
      if (isScalars(selection)) search.scalars ??= cursor.path();
      if (search.hasRawText) for (const text of [selection.key, selection.name]) searchRawText(search, text);
      if (selection.args) searchEntry(search, selection, '__args', selection.args);
    }
    if (selection.selections) searchSelections(search, selection.selections);
  }
  cursor.leave();
}

function searchDirectives(search: Search, directives: readonly Directive[]): void {
  search.cursor.enter(directives);
  search.cursor.visit('__directives');
  for (const directive of directives) searchEntry(search, directive, directive.name, directive.args);
  search.cursor.leave();
}

function searchFragment(search: Search, name: string, fragment: Definition): void {
  if (search.fragments.has(name)) {
    if (!search.open.includes(name)) return;
    search.cursor.fail('CYCLE', `The fragment ${describe(name)} spreads itself. Break the cycle.`);
  }
  search.fragments.set(name, fragment);
  search.open.push(name);
  searchDefinition(search, fragment);
  search.open.pop();
}

/** Searches a value that stands under one key of its owner. */
function searchEntry(search: Search, owner: object, key: string, value: unknown): void {
  search.cursor.enter(owner);
  search.cursor.visit(key);
  searchValue(search, value);
  search.cursor.leave();
}

function searchValue(search: Search, value: unknown): void {
  const { cursor, markers } = search;
  if (!isObject(value)) return;
  if (value instanceof VariableType) {
    useVariable(search, value.value);
  } else if (value instanceof EnumType) {
    if (search.hasRawText) searchRawText(search, value.value);
  } else if (isVariable(value)) {
    if (!markers.has(value)) markers.set(value, cursor.path());
  } else if (!isFile(value)) {
    cursor.enter(value);
    if (Array.isArray(value))
      for (let index = 0; index < value.length; index++) searchPart(search, index, value[index]);
    else for (const key in value) if (hasOwn(value, key)) searchPart(search, key, value[key]);
    cursor.leave();
  }
}

function searchPart(search: Search, key: string | number, value: unknown): void {
  search.cursor.visit(key);
  searchValue(search, value);
}

function useVariable({ cursor, declared, variables }: Search, name: string): void {
  if (!variables.has(name)) variables.set(name, declared?.has(name) ? undefined : cursor.path());
}

/** Raw text is not understood, so whatever in it looks like a declared variable or a defined fragment counts. */
function searchRawText(search: Search, text: string): void {
  if (isName(text)) return;
  for (const [, sign, name = ''] of (text as string).matchAll(/(\$|\.{3})\s*(\w+)/g)) {
    const fragment = sign === '...' && search.defined.get(name);
    if (fragment) searchFragment(search, name, fragment);
    else if (sign === '$' && search.declared?.has(name)) useVariable(search, name);
  }
}
