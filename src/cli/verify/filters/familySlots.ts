import { columnsOf, type ListColumn, type Operator } from '../../../filter';
import { factsOf, plainColumnsOf } from '../rows';
import type { Subject } from '../server/Pager';
import { BOUNDS, kindOf, type Nest, type Slot, type Slots } from './Slot';

const QUANTIFIERS = ['some', 'every', 'none'] as const;
const PATTERNS: readonly Operator[] = ['contains', 'startsWith', 'endsWith'];
const COLUMNS_A_RELATION = 4;

/** The slots of a family's list: each operator that it offers on each of its own columns, its groups and its relations. */
export function familySlots(list: Subject): Slots {
  const names = Object.keys(list.fields);
  const relations = names.filter((name) => factsOf(list.fields, name).fields);
  const own = names.filter((name) => !relations.includes(name));
  const toOnes = relations.filter((name) => factsOf(list.fields, name).type === 'one');
  const groups = (['and', 'or', 'not'] as const).map((op): Nest => ({ key: op, op, parts: [], inside: [] }));
  return {
    rules: [...slotsOn(list, own), ...toOnes.map((name) => slotOf(list, name, 'isNull'))],
    nests: [...groups, ...relations.flatMap((name) => nestsOn(list, name))],
  };
}

function nestsOn(list: Subject, field: string): Nest[] {
  const { type, fields = {} } = factsOf(list.fields, field);
  const paths = plainColumnsOf(fields).map((name) => `${field}.${name}`);
  const inside = slotsOn(list, paths.slice(0, COLUMNS_A_RELATION));
  if (!inside.length) return [];
  if (type === 'one') return [{ key: field, op: 'some', field, parts: [], inside }];
  return QUANTIFIERS.map((op) => ({ key: `${field}.${op}`, op, field, parts: [], inside }));
}

function slotsOn(list: Subject, paths: readonly string[]): Slot[] {
  if (!paths.length) return [];
  return columnsOf({ ...list, paths }).flatMap((column) =>
    operatorsToTry(list, column).flatMap((op) => {
      const slot = slotOf(list, column.path, op);
      if (!mayIgnoreCase(column, op)) return [slot];
      return [slot, { ...slot, kind: `${slot.kind},caseless`, ignoreCase: true }];
    }),
  );
}

/** Servers differ most in their patterns, so those go first. A column that is never null has no test for that to try. */
function operatorsToTry({ fields }: Subject, { path, operators }: ListColumn): Operator[] {
  return operators
    .filter((op) => op !== 'isNull' || factsOf(fields, path).mayBeNull)
    .sort((a, b) => Number(PATTERNS.includes(b)) - Number(PATTERNS.includes(a)));
}

function slotOf(list: Subject, field: string, op: Operator): Slot {
  const kind = [op, kindOf(list, field)].join();
  return { key: `${field}.${op}`, kind, field, facts: factsOf(list.fields, field), op, parts: [] };
}

function mayIgnoreCase({ type, array }: ListColumn, op: Operator): boolean {
  return type === 'String' && !array && op !== 'isNull' && !BOUNDS.includes(op);
}
