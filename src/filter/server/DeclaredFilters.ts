import type { Operator } from '../meaning/format';
import type { Value } from '../meaning/values';
import type { InputSource } from './InputSource';
import type { Keys } from './Structure';

// What the arguments of a list mean, where no family says so. It is a part of `Source`, and so stored data: extend it,
// never reinterpret it.

export interface DeclaredFilters {
  /** The first is the field's own arguments. Inputs name each other by their index here, so the data has no cycle. */
  readonly inputs: readonly FilterInput[];
  readonly search?: Argument;
  /** By their key in the declaration. */
  readonly params?: Readonly<Record<string, Argument>>;
}

export interface Argument {
  /** Its key in the declaration. What leaves no doubt has none. */
  readonly key?: string;
  readonly at: Keys;
  /** Its type. A scalar that holds days or instants is called `Date` or `DateTime`. */
  readonly takes: InputSource;
}

/** An input object in which rules about one row can stand. */
export interface FilterInput {
  readonly fields: readonly FieldArguments[];
  readonly nested: readonly NestedInput[];
  readonly needed?: readonly NeededArgument[];
  /** The input objects that are required or have a default, which only an object takes away. */
  readonly defaultObjects?: readonly Keys[];
}

/** The argument of a rule that must be given wherever the object around it is: it is required, or its default would filter. */
export interface NeededArgument {
  readonly at: Keys;
  readonly hasDefault?: boolean;
  /** The rule's values with which every row meets it, if there are such. */
  readonly forEveryRow?: readonly Value[];
  /** The same for a column that may be null, whose nulls they leave out. */
  readonly forEveryValue?: readonly Value[];
}

/** Some arguments that test one field. Columns with one type of operators share their `rules`. */
export interface FieldArguments {
  /** A path from the input's row. */
  readonly field: string;
  /** Where the `at` of each rule starts. */
  readonly at: Keys;
  readonly rules: readonly RuleArgument[];
  /** How many keys of `at` lead to an object that takes only one rule. In that of a to-many, two would be about one row. */
  readonly oneRuleAt?: number;
}

/** An argument that stands for a rule. The keys that it adds are those of a declaration. */
export interface RuleArgument extends Argument {
  readonly op: Operator;
  readonly value?: unknown;
  readonly values?: Readonly<Record<string, string | number | boolean>>;
  readonly alone?: boolean;
  readonly ignoreCase?: boolean;
  readonly refuse?: string;
  readonly dropsNulls?: boolean;
}

/** An argument that holds rules: a group of them, or those on the rows of a relation. */
export interface NestedInput {
  readonly key?: string;
  readonly at: Keys;
  readonly op: 'and' | 'or' | 'not' | 'some' | 'every' | 'none';
  /** The path of the relation. */
  readonly field?: string;
  /** The index of the input that it takes. */
  readonly input: number;
  readonly isList?: boolean;
  /** Set where no rule may stand beside it in its object. */
  readonly fillsObject?: boolean;
  /** Set for a to-many of which nobody has said that several rules inside are about one row. */
  readonly takesOneRule?: boolean;
  readonly dropsNulls?: boolean;
}

/** The keys by which a declaration names its search and its params. */
export function argumentKeysOf(filters: DeclaredFilters | undefined): string[] {
  const { search, params = {} } = filters ?? {};
  return [...(search?.key ? [search.key] : []), ...Object.keys(params)];
}

/** Whether a place is another one, or lies inside it. */
export function isWithin(at: Keys, outer: Keys): boolean {
  return outer.every((key, index) => at[index] === key);
}
