import type { Filter, Operator, Rule } from '../../../filter';
import { factsOf, type FieldFacts, type Value } from '../rows';
import type { Subject } from '../server/Pager';

/** One way in which a list takes a rule: an argument on one column, or a family's operator on one. */
export interface Slot {
  /** The key that it is reported under. */
  readonly key: string;
  /** The slots of one kind are likely to behave alike, so one of each kind goes before the rest. */
  readonly kind: string;
  readonly field: string;
  readonly facts: FieldFacts;
  readonly op: Operator;
  /** Set for a flag, which stands for this value alone. */
  readonly value?: unknown;
  readonly ignoreCase?: boolean;
  /** Set where the rows without a value may go either way. */
  readonly dropsNulls?: boolean;
  /** Set where the key is an input type's, which says what an operator means and not which columns have it. */
  readonly isOfType?: boolean;
  /** The parts of a declared list's filters that it uses, and the name of its argument. */
  readonly parts: readonly string[];
  readonly argument?: string;
}

/** One way in which a list takes a group of rules, or the rules on a relation. */
export interface Nest extends Pick<Slot, 'key' | 'parts' | 'argument'> {
  readonly op: 'and' | 'or' | 'not' | 'some' | 'every' | 'none';
  /** The path of the relation. */
  readonly field?: string;
  /** The slots for the related rows. Their fields start at the list's row too. */
  readonly inside: readonly Slot[];
}

/** All the ways in which a list takes filters. */
export interface Slots {
  readonly rules: readonly Slot[];
  readonly nests: readonly Nest[];
}

export const EVERY_ROW: Filter = { and: [] };
export const NO_ROW: Filter = { or: [] };

export const BOUNDS: readonly Operator[] = ['lt', 'lte', 'gt', 'gte', 'between'];
const LISTS: readonly Operator[] = ['in', 'notIn', 'hasAny', 'hasAll'];

export function takesList({ op }: Slot): boolean {
  return LISTS.includes(op);
}

export function isNegative({ op }: Slot): boolean {
  return op === 'ne' || op === 'notIn';
}

export function isText({ facts }: Slot): boolean {
  return facts.type === 'String' || facts.type === 'Citext';
}

/** The slot's rule with a value, or another rule on its field. */
export function ruleOf(slot: Slot, value: unknown, op = slot.op): Filter {
  const { field, facts, ignoreCase } = slot;
  const rule: Rule = { field, op, value, ...(ignoreCase && op !== 'isNull' && { ignoreCase }) };
  if (facts.isArray || (op !== 'hasAny' && op !== 'hasAll')) return rule;
  // On a path through a to-many, these two are about its rows.
  if (op === 'hasAny') return { ...rule, op: 'in' };
  return { and: (value as Value[]).map((item) => ({ ...rule, op: 'eq', value: item })) };
}

/** The slot's rule with one value, whatever its operator takes. */
export function ruleWith(slot: Slot, value: Value): Filter {
  return ruleOf(slot, takesList(slot) ? [value] : slot.op === 'between' ? [value, value] : value);
}

/** What the slots of a kind have in common beside their key. */
export function kindOf({ fields }: Subject, field: string): string {
  const { type, isArray, mayBeNull } = factsOf(fields, field);
  return [type, isArray, mayBeNull, field.includes('.')].join();
}
