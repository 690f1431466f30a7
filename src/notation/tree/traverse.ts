import { EnumType, VariableType } from '../markers';
import { isObject, type RawObject } from '../../walk/objects';
import { mapEntries, mapItems } from '../objects';
import { isVariable, type Variable } from '../variable';
import { enter, leave, spend, startWalk, visit } from '../walk';
import type { Definition, Directive, Limits, Selection } from './types';

/** Roughly the bytes that a selection takes. Counting them keeps a doubled branch from filling the heap. */
export const SELECTION_COST = 200;

/** A caller's limits and nothing else, so that no other option, such as raw text, reaches a read. */
export function limitsOf(options: Limits | undefined): Limits {
  return { maxDepth: options?.maxDepth, maxNodes: options?.maxNodes };
}

/** Runs one pass over a tree, within limits and with `key` as the start of every error's path. */
export function pass<T>({ maxDepth, maxNodes }: Limits, key: string | undefined, run: () => T): T {
  return startWalk(
    { maxDepth, maxNodes, undefinedArgs: 'omit' },
    () => (key === undefined ? run() : under(key, run)),
    undefined,
  );
}

export function under<T>(key: string | number, run: () => T): T {
  enter({});
  visit(key);
  const result = run();
  leave();
  return result;
}

/**
 * The one way to change selections. `map` gives each one's replacement, or nothing to remove it, and descends if it
 * wants to. A branch that it has emptied disappears. If nothing has changed, the result is the list itself.
 */
export function mapSelections(
  selections: readonly Selection[],
  map: (selection: Selection) => Selection | undefined,
): readonly Selection[] {
  const results: Selection[] = [];
  enter(selections);
  for (const selection of selections) {
    visit(labelOf(selection));
    spend(SELECTION_COST);
    const result = map(selection);
    if (result && childrenOf(result)?.length !== 0) results.push(result);
  }
  leave();
  return selections.every((selection, index) => selection === results[index]) ? selections : results;
}

export function withChildren(
  selection: Selection,
  map: (selections: readonly Selection[]) => readonly Selection[],
): Selection {
  const before = childrenOf(selection);
  const selections = before && map(before);
  return selections === before ? selection : ({ ...selection, selections } as Selection);
}

export function childrenOf(selection: Selection): readonly Selection[] | undefined {
  return selection.kind === 'spread' ? undefined : selection.selections;
}

/** A selection's place in an error's path. */
export function labelOf(selection: Selection): string {
  return selection.kind === 'field' ? selection.key : selection.kind === 'inline' ? '__on' : '__all_on';
}

export function spreadsIn(selections: readonly Selection[]): string[] {
  return selections.flatMap((selection) =>
    selection.kind === 'spread' ? [selection.name] : spreadsIn(selection.selections ?? []),
  );
}

/** Replaces every reference to a variable and every `variable` marker, and renames every spread. */
export function substitute(
  definition: Definition,
  replace: (marker: VariableType | Variable) => unknown,
  rename = (name: string): string => name,
): Definition {
  const value = (item: unknown): unknown => {
    if (item instanceof VariableType || isVariable(item)) return replace(item);
    if (Array.isArray(item)) return mapItems(item, value);
    return isObject(item) && !(item instanceof EnumType) ? args(item) : item;
  };
  const args = (object: RawObject | undefined): RawObject | undefined =>
    object && mapEntries(object, (key) => value(object[key]));
  const directives = (list: readonly Directive[]): readonly Directive[] =>
    list.length ? list.map((directive) => ({ name: directive.name, args: args(directive.args) })) : list;
  const selections = (list: readonly Selection[]): readonly Selection[] =>
    mapSelections(list, (item) => {
      if (item.kind === 'spread')
        return { ...item, name: rename(item.name), directives: directives(item.directives) };
      if (item.kind === 'inline')
        return { ...item, directives: directives(item.directives), selections: selections(item.selections) };
      if (!item.args && !item.directives.length) return withChildren(item, selections);
      return {
        ...item,
        args: args(item.args),
        directives: directives(item.directives),
        selections: item.selections && selections(item.selections),
      };
    });
  return {
    ...definition,
    directives: directives(definition.directives),
    selections: selections(definition.selections),
  };
}
