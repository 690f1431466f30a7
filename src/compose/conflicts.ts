import { describe } from '../notation/QueryError';
import { signature } from '../notation/tree/signature';
import { under } from '../notation/tree/traverse';
import type { Field, Selection, Tree } from '../notation/tree/types';
import { fail, spend } from '../notation/walk';

/** The fields of one response key, by the type condition that they stand under. No condition is ''. */
type Twins = Map<string, Field[]>;

/**
 * Refuses two different fields under one response key, as a server would. Fields under different type conditions
 * pass: only a schema could tell whether one object can be of both types.
 */
export function refuseConflicts(selections: readonly Selection[], fragments: Tree['fragments']): void {
  for (const [key, twins] of collect(selections, fragments)) {
    const everywhere = twins.get('') ?? [];
    for (const [condition, own] of twins) {
      const fields = condition ? [...everywhere, ...own] : own;
      if (fields.length > 1) under(key, () => compare(fields, fragments));
    }
  }
}

function compare(fields: readonly Field[], fragments: Tree['fragments']): void {
  spend(fields.length * 100);
  const text = ({ name, args, selections }: Field): string =>
    name + signature(args ?? {}) + (selections ? ' { }' : '');
  const first = text(fields[0]!);
  const other = fields.find((field) => text(field) !== first);
  if (other) {
    const cause =
      other.name === fields[0]!.name
        ? 'its arguments or its kind of selection'
        : `the field, ${fields[0]!.name} or ${other.name}`;
    fail('CONFLICT', `The queries disagree on ${describe(other.key)}: on ${cause}. Give one an alias.`);
  }
  refuseConflicts(
    fields.flatMap((field) => field.selections ?? []),
    fragments,
  );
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
