import { getNamedType, getNullableType, isEnumType, isListType, type GraphQLSchema } from 'graphql';
import type { Column } from '../../../../filter/meaning/fields';
import type { Operator } from '../../../../filter/meaning/format';
import type { RuleMeaning } from './entries';
import type { InputKey } from './inputKeys';
import { fieldNamed, isColumnSubject, outputTypeOf, type Subject } from './Subject';

// The filters that need no declaration, since no server is known on which they mean something else.

const OPERATORS: readonly Operator[] = ['eq', 'in', 'lt', 'lte', 'gt', 'gte'];
const SUFFIX = /^(.+?)(?:_+(eq|in|lte?|gte?)|_?(Eq|In|Lte?|Gte?))$/;
const NUMBERS = ['Int', 'Float', 'BigInt', 'Decimal'];

/** An enum value that may switch its filter off. */
const WILDCARD = /^(all|any)$/i;

/** The rule that a key of an input about `subject` stands for beyond doubt. `siblings` are all that input's keys. */
export function sureRule(
  schema: GraphQLSchema,
  key: InputKey,
  subject: Subject,
  siblings: readonly InputKey[],
): { rule: RuleMeaning; target: Subject } | undefined {
  const { target, op: named } = readName(key.name, subject) ?? {};
  if (!target || !isColumnSubject(target)) return undefined;
  const column = target.steps.at(-1) as Column;
  const input = getNamedType(key.type);
  const isOwnType = input === outputTypeOf(schema, target);
  const isList = isListType(getNullableType(key.type));
  const op = named ?? (isList ? 'in' : 'eq');
  if (column.isArray || isList !== (op === 'in')) return undefined;

  if (isEnumType(input)) {
    const wildcards = input.getValues().flatMap(({ name }) => (WILDCARD.test(name) ? [name] : []));
    const rule = { op, ...(wildcards.length > 0 && { refuse: `^(${wildcards.join('|')})$` }) };
    return isOwnType && (!named || column.required) ? { rule, target } : undefined;
  }
  const isAlike = isOwnType || takesAlike(column, input.name);
  const isSure = named && isAlike && column.required && leavesNoDoubt(column, op, key, siblings);
  return isSure ? { rule: { op }, target } : undefined;
}

/** Whether a key takes a list of its own input, and is named as a group. */
export function sureGroup({ name, type }: InputKey, own: unknown): 'and' | 'or' | undefined {
  const isOwnList = isListType(getNullableType(type)) && getNamedType(type) === own;
  return isOwnList
    ? (['and', 'or'] as const).find((op) => name.replace(/^_/, '').toLowerCase() === op)
    : undefined;
}

/** The column that a name is about, and the operator that it names: `gte` inside `total`, `total_gte`, or `total`. */
function readName(
  name: string,
  subject: Subject,
): { target: Subject | undefined; op?: Operator } | undefined {
  const operatorOf = (word: string): Operator | undefined => OPERATORS.find((op) => op === word);
  if (isColumnSubject(subject)) {
    const op = operatorOf(name.replace(/^_/, ''));
    return op && { target: subject, op };
  }
  const whole = fieldNamed(subject, name);
  if (whole) return { target: whole };
  const [, stem, lower, capital] = SUFFIX.exec(name) ?? [];
  return stem
    ? { target: fieldNamed(subject, stem), op: operatorOf(lower ?? capital?.toLowerCase() ?? '') }
    : undefined;
}

function takesAlike({ type }: Column, scalar: string): boolean {
  return NUMBERS.includes(type)
    ? scalar === 'Float' || scalar === type
    : type === 'ID' && scalar === 'String';
}

function leavesNoDoubt(
  { type }: Column,
  op: Operator,
  { name }: InputKey,
  siblings: readonly InputKey[],
): boolean {
  if (type === 'String') return false;
  if (type !== 'Date' && type !== 'DateTime') return true;
  if (op === 'eq' || op === 'in') return false;
  if (type === 'DateTime' || op === 'gte' || op === 'lt') return true;
  // A scalar called Date may hold instants. Then only `gte` and `lt` treat a day as a whole, and they can say the rest.
  const safer = op === 'gt' ? `${name}e` : name.slice(0, -1);
  return !siblings.some((other) => other.name === safer);
}
