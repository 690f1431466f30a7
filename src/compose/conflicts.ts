import { isFile } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { strictOptions, type Options } from '../notation/options';
import type { Variable } from '../notation/variable';
import { createSignature } from '../tree/signature';
import type { Field, Selection, Tree } from '../tree/types';
import { under, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isObject } from '../walk/objects';

/** The fields of one response key, by the type condition that they stand under. No condition is ''. */
type Twins = Map<string, Field[]>;

/**
 * Refuses two different fields under one response key, as a server would. Fields under different type conditions
 * pass: only a schema could tell whether one object can be of both types.
 *
 * Twins must also use the same variables, so it gives a function from each marker to the one that stands for it.
 */
export function matchTwins(
  cursor: Cursor,
  selections: readonly Selection[],
  fragments: Tree['fragments'],
  refusesUndefined: boolean,
): (marker: Variable) => Variable {
  const options: Options = { ...strictOptions(), undefinedArgs: refusesUndefined ? 'error' : 'omit' };
  const signature = createSignature(cursor, options);
  const replacements = new Map<Variable, Variable>();
  const replace = (marker: Variable): Variable =>
    replacements.has(marker) ? replace(replacements.get(marker)!) : marker;
  const text = ({ name, args, selections }: Field): string =>
    name + signature(args ?? {}) + (selections ? ' { }' : '');

  function match(list: readonly Selection[]): void {
    for (const [key, twins] of collect(list, fragments)) {
      const everywhere = twins.get('') ?? [];
      for (const [condition, own] of twins) {
        const fields = condition ? [...everywhere, ...own] : own;
        if (fields.length > 1) under(cursor, key, () => compare(fields[0]!, fields));
      }
    }
  }

  function compare(first: Field, fields: readonly Field[]): void {
    cursor.spend(fields.length * 100);
    const expected = text(first);
    for (const field of fields) {
      if (text(field) !== expected) {
        const cause =
          field.name === first.name
            ? 'its arguments or its kind of selection'
            : `the field, ${first.name} or ${field.name}`;
        cursor.fail(
          'CONFLICT',
          `The queries disagree on ${describe(field.key)}: on ${cause}. Give one an alias.`,
        );
      }
      pair(first.args, field.args);
    }
    match(fields.flatMap((field) => field.selections ?? []));
  }

  function pair(kept: unknown, other: unknown): void {
    if (isVariable(kept) && isVariable(other)) {
      if (replace(kept) !== replace(other)) replacements.set(replace(other), replace(kept));
    } else if (isObject(kept) && isObject(other) && !isFile(kept)) {
      for (const key of Object.keys(kept)) pair(kept[key], other[key]);
    }
  }

  match(selections);
  return replace;
}

function collect(selections: readonly Selection[], fragments: Tree['fragments']): Map<string, Twins> {
  const keys = new Map<string, Twins>();
  const spread = new Set<string>();
  const add = (list: readonly Selection[], condition: string): void => {
    for (const item of list) {
      if (item.kind === 'inline') add(item.selections, item.typeName ?? condition);
      else if (item.kind === 'field') {
        const twins = keys.get(item.key) ?? new Map<string, Field[]>();
        if (!twins.has(condition)) keys.set(item.key, twins.set(condition, []));
        twins.get(condition)!.push(item);
      } else if (!spread.has(item.name)) {
        spread.add(item.name);
        const fragment = fragments.get(item.name);
        if (fragment) add(fragment.selections, fragment.typeName!);
      }
    }
  };
  add(selections, '');
  return keys;
}
