import { isFile } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { EnumType, VariableType } from '../notation/markers';
import type { Variable } from '../notation/variable';
import { mapEntries, mapItems } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { isObject, type RawObject } from '../walk/objects';
import { mapSelections, withChildren } from './traverse';
import type { Definition, Directive, Selection } from './types';

/** Replaces every reference to a variable and every `variable` marker, and renames every spread. */
export function substitute<D extends Definition>(
  cursor: Cursor,
  definition: D,
  replace: (marker: VariableType | Variable) => unknown,
  rename = (name: string): string => name,
): D {
  function inValue(value: unknown): unknown {
    if (value instanceof VariableType || isVariable(value)) return replace(value);
    if (Array.isArray(value)) return mapItems(cursor, value, inValue);
    return isObject(value) && !(value instanceof EnumType) && !isFile(value) ? inArguments(value) : value;
  }

  function inArguments(args: RawObject | undefined): RawObject | undefined {
    return args && mapEntries(cursor, args, (key) => inValue(args[key]));
  }

  function inDirectives(directives: readonly Directive[]): readonly Directive[] {
    return directives.map(({ name, args }) => ({ name, args: inArguments(args) }));
  }

  function inSelections(selections: readonly Selection[]): readonly Selection[] {
    return mapSelections(cursor, selections, (selection) => withChildren(inHead(selection), inSelections));
  }

  function inHead(selection: Selection): Selection {
    if (selection.kind === 'field' && !selection.args && !selection.directives.length) return selection;
    const directives = inDirectives(selection.directives);
    if (selection.kind === 'spread') return { ...selection, name: rename(selection.name), directives };
    if (selection.kind === 'inline') return { ...selection, directives };
    return { ...selection, args: inArguments(selection.args), directives };
  }

  return {
    ...definition,
    directives: inDirectives(definition.directives),
    selections: inSelections(definition.selections),
  };
}
