import { isInputObjectType, type GraphQLSchema } from 'graphql';
import { joinNames } from '../../../../filter/meaning/fields';
import type { Operator } from '../../../../filter/meaning/format';
import { isRegularExpression } from '../../../../filter/meaning/values';
import type { NestedInput, RuleArgument } from '../../../../filter/server/DeclaredFilters';
import { describe } from '../../../../walk/describe';
import { hasOwn, isRecord, type RawObject } from '../../../../walk/objects';
import { QueryError } from '../../../../walk/QueryError';
import type { SchemaField } from '../../rows';

/** What the arguments of a list mean. A key is an argument or a path into one, and may start with an input type. */
export type FiltersDeclaration = Readonly<Record<string, string | DeclaredRule | null>>;

/** The rule that an argument stands for. Its names are plain strings, so that a JSON file can be imported as it is. */
interface DeclaredRule {
  /** A column, or a path to one. The default is the column that the key names. */
  readonly field?: string;
  readonly op: string;
  /** Makes the argument a flag for this very rule. It is sent as true, and never as false. */
  readonly value?: unknown;
  /** How the argument spells each value of the rows. */
  readonly values?: Readonly<Record<string, string | number | boolean>>;
  /** Set if the argument switches the other filters off. */
  readonly alone?: boolean;
  readonly ignoreCase?: boolean;
  /** A regular expression. A value that matches it is not sent. */
  readonly refuse?: string;
  /** Set if a negation leaves out the rows without a value, as SQL's does. */
  readonly dropsNulls?: boolean;
}

export type RuleMeaning = Omit<RuleArgument, 'key' | 'at' | 'takes'> & { readonly field?: string };
export type NestedMeaning = Pick<NestedInput, 'op' | 'field' | 'dropsNulls'>;

export type Meaning =
  | { readonly kind: 'rule'; readonly rule: RuleMeaning }
  | { readonly kind: 'nested'; readonly nested: NestedMeaning }
  | { readonly kind: 'search' | 'param' | 'nothing' };

/** One key of `filters`. */
export interface Entry {
  readonly key: string;
  /** The input type that it starts with. Without one, it starts at the field's arguments. */
  readonly type?: string;
  readonly names: readonly string[];
  readonly meaning: Meaning;
}

const NESTED: readonly NestedInput['op'][] = ['and', 'or', 'not', 'some', 'every', 'none'];
const OPERATORS = [
  ...['eq', 'ne', 'in', 'notIn', 'isNull', 'lt', 'lte', 'gt', 'gte', 'between'],
  ...['contains', 'startsWith', 'endsWith', 'hasAny', 'hasAll'],
];

/** Each key of a rule, with the test of its value and the words for what passes. */
const RULE_KEYS: Record<keyof DeclaredRule, readonly [(value: unknown) => boolean, string]> = {
  field: [(value) => typeof value === 'string', 'the path of a column'],
  op: [(value) => [...OPERATORS, ...NESTED].includes(value as string), `one of ${joinNames(OPERATORS)}`],
  value: [(value) => value !== null, 'the value of the rule'],
  values: [isSpellings, 'an object such as { "LIVE": "live" }'],
  alone: [isBoolean, 'true or false'],
  ignoreCase: [isBoolean, 'true or false'],
  refuse: [isRegularExpression, 'a regular expression as a string, such as "[%_]"'],
  dropsNulls: [isBoolean, 'true or false'],
};

/** Checks the form of a declaration's `filters`, and gives its entries. */
export function readEntries(filters: unknown, schema: GraphQLSchema, field: SchemaField): Entry[] {
  if (filters === undefined || filters === null) return [];
  if (!isRecord(filters))
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(filters)} is not valid for filters. Give an object whose keys are arguments.`,
      ['filters'],
    );
  const entries = Object.entries(filters)
    .filter(([, given]) => given !== undefined)
    .map(([key, given]): Entry => {
      const [first = '', ...rest] = key.split('.');
      const isArgument = field.args.some(({ name }) => name === first);
      const isType = !isArgument && rest.length > 0 && isInputObjectType(schema.getType(first));
      const meaning = readMeaning(key, given);
      const stars = key.split('*').length - 1;
      if (stars > 1) refuseEntry(key, 'A key can have only one *. Write the other name out.');
      if (stars && (meaning.kind === 'search' || meaning.kind === 'param'))
        refuseEntry(
          key,
          `A "${meaning.kind}" is one argument, so its key cannot have a *. Write the name out.`,
        );
      return isType ? { key, type: first, names: rest, meaning } : { key, names: [first, ...rest], meaning };
    });
  return entries;
}

export function refuseEntry(key: string, message: string, ...inside: string[]): never {
  throw new QueryError('INVALID_OPTION', message, ['filters', key, ...inside]);
}

/** A key without `*` goes first, then one without a type, and then the longer. */
export function compareEntries(a: Entry, b: Entry): number {
  return rankOf(a) - rankOf(b) || b.key.length - a.key.length;
}

function rankOf({ key, type }: Entry): number {
  return (key.includes('*') ? 2 : 0) + (type ? 1 : 0);
}

function readMeaning(key: string, given: unknown): Meaning {
  if (given === null) return { kind: 'nothing' };
  if (given === 'search' || given === 'param') return { kind: given };
  const word = NESTED.find((op) => op === given);
  if (word) return { kind: 'nested', nested: { op: word } };
  if (!isRecord(given))
    refuseEntry(
      key,
      `${describe(given)} does not say what an argument means. Give a rule such as { "field": "title", "op": "eq" }, null, or one of ${joinNames([...NESTED, 'search', 'param'])}.`,
    );
  const rule = readRule(key, given);
  const op = NESTED.find((other) => other === rule.op);
  if (!op || rule.value !== undefined) return { kind: 'rule', rule };
  const stray = Object.keys(rule).find((name) => !['op', 'field', 'dropsNulls'].includes(name));
  if (stray) refuseEntry(key, `"${op}" takes no ${stray}. Remove it.`, stray);
  return { kind: 'nested', nested: { ...rule, op } };
}

function readRule(key: string, given: RawObject): RuleMeaning {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!hasOwn(RULE_KEYS, name))
      refuseEntry(
        key,
        `${describe(name)} is not a key of a rule. Use ${joinNames(Object.keys(RULE_KEYS))}.`,
        name,
      );
    const [isValid, wanted] = RULE_KEYS[name as keyof DeclaredRule];
    if (!isValid(value))
      refuseEntry(key, `${describe(value)} is not valid for ${name}. Give ${wanted}.`, name);
  }
  if (given.op === undefined) refuseEntry(key, `The rule has no op. Give ${RULE_KEYS.op[1]}.`);
  // The copy is plain data, whatever becomes of the declaration.
  return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as RuleMeaning & { op: Operator };
}

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean';
}

function isSpellings(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.values(value).every((one) => ['string', 'number', 'boolean'].includes(typeof one))
  );
}
