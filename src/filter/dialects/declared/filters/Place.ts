import type { Condition } from '../../../meaning/condition';
import type { Fields } from '../../../meaning/fields';
import {
  isWithin,
  type DeclaredFilters,
  type FilterInput,
  type NestedInput,
  type RuleArgument,
} from '../../../server/DeclaredFilters';
import type { Args } from '../../../server/Dialect';
import type { Keys } from '../../../server/Structure';
import type { Table } from '../../../server/Table';
import { joinArgs } from '../../../write/joinArgs';
import type { Refusal } from '../../../write/Refusal';
import { argsAt } from '../argsAt';

/** An input object that is being filled. */
export interface Place {
  /** The list's own table. */
  readonly table: Table;
  readonly input: FilterInput;
  /** The fields of the row that the input is about. */
  readonly fields: Fields;
  /** What it holds so far. */
  readonly entries: readonly Entry[];
  /** The group or relation whose value it is. The field's own arguments have none. */
  readonly outer?: NestedInput;
  /** Set while the condition is one on a row of a to-many, which only a single argument can keep to one row. */
  readonly isOnOneRow?: boolean;
  /** Set inside a `not`, where another would only lead back. */
  readonly isNegated?: boolean;
  /** Set where the condition is the whole filter, so that an argument which must be alone may be tried. */
  readonly takesAlone?: boolean;
  /** Set where only the kind of rule is in question, so that a value which the declaration refuses may pass. */
  readonly isTrial?: boolean;
  /** Set inside `every` and `not`, where a null that fails a test must not be left unknown, as `lte` the greatest Int leaves it. */
  readonly needsOwnNullTest?: boolean;
  /** Set in an item of a group. Its one test may stand behind a to-one. */
  readonly takesOneTest?: boolean;
  /** The kinds of test that are being reworded into the condition. */
  readonly reworded: readonly string[];
  /** How many more conditions may be tried, in all the places of one filter. */
  readonly patience: { left: number };
}

/** One argument with its value. */
export interface Entry {
  readonly at: Keys;
  readonly value: unknown;
  /** The place that it keeps other entries out of. That is `at`, or an object around it. */
  readonly fills: Keys;
}

/** All that a place holds once a condition has been added, or why it cannot be. */
export type Placed = readonly Entry[] | Refusal;

/** Adds a condition to a place. Those who place one kind take it as an argument, for the parts inside theirs. */
export type PlaceCondition = (place: Place, condition: Condition) => Placed;

/** An argument that stands for a rule, with `at` from the input that has it. */
export type Slot = RuleArgument & { readonly field: string; readonly fills: Keys };

const NO_ARGUMENTS: FilterInput = { fields: [], nested: [] };

export function filtersOf({ server }: Table): DeclaredFilters {
  return server.source?.filters ?? { inputs: [] };
}

export function inputAt(table: Table, index: number): FilterInput {
  return filtersOf(table).inputs[index] ?? NO_ARGUMENTS;
}

export function rootPlace(table: Table): Place {
  const input = inputAt(table, 0);
  return { table, input, fields: table.fields, entries: [], reworded: [], patience: { left: 500_000 } };
}

/** A new object for a group or a relation to take. */
export function placeInside(place: Place, outer: NestedInput): Place {
  const input = inputAt(place.table, outer.input);
  return { ...place, input, outer, entries: [], takesOneTest: false };
}

/** The arguments for rules on one field, or on all. */
export function slotsOf({ fields }: FilterInput, name?: string): Slot[] {
  return fields
    .filter(({ field }) => name === undefined || field === name)
    .flatMap(({ field, at: start, rules, oneRuleAt }) =>
      rules.map((rule) => {
        const at = [...start, ...rule.at];
        return { ...rule, field, at, fills: at.slice(0, oneRuleAt) };
      }),
    );
}

/** The groups or relations of one kind that can still be used. */
export function freeNested(place: Place, op: NestedInput['op'], field?: string): NestedInput[] {
  return place.input.nested.filter(
    (nested) => nested.op === op && nested.field === field && isFree(place, nestedEntry(place, nested)),
  );
}

export function nestedEntry({ outer }: Place, { at, fillsObject }: NestedInput, value?: unknown): Entry {
  // The field's own arguments are no object that a server could find too full.
  const fillsAround = fillsObject && (outer !== undefined || at.length > 1);
  return { at, value, fills: fillsAround ? at.slice(0, -1) : at };
}

export function isFree(
  { entries }: Pick<Place, 'entries'>,
  { at, fills }: Pick<Entry, 'at' | 'fills'>,
): boolean {
  return entries.every((other) => !isWithin(at, other.fills) && !isWithin(other.at, fills));
}

export function argsOf(entries: readonly Pick<Entry, 'at' | 'value'>[]): Args {
  return joinArgs(...entries.map(({ at, value }) => argsAt(at, value)));
}
