import { isRelation, joinNames, type Column, type Fields } from '../../../../filter/meaning/fields';
import { operatorsFor, ORDER } from '../../../../filter/meaning/operators';
import { readFilter } from '../../../../filter/meaning/readFilter';
import { reading } from '../../../../filter/meaning/reading';
import type { InputSource } from '../../../../filter/server/Source';
import { describe } from '../../../../walk/describe';
import { hasOwn } from '../../../../walk/objects';
import { QueryError } from '../../../../walk/QueryError';
import type { RuleMeaning } from './entries';
import { pathOfSubject, type Subject } from './Subject';

/** An argument, for a message and for its type. */
export interface Candidate {
  readonly typeName: string;
  readonly takes: InputSource | undefined;
}

const NUMBERS = ['Int', 'Float', 'BigInt', 'Decimal', 'ID'];
const TIMES = ['Date', 'DateTime', 'String'];

/** The columns whose values a scalar can take. Any other scalar takes them all. */
const COLUMNS_FOR: Readonly<Record<string, readonly string[]>> = {
  Boolean: ['Boolean'],
  Int: NUMBERS,
  Float: NUMBERS,
  Date: TIMES,
  DateTime: TIMES,
};

/** Why an argument cannot stand for a rule on a field, if it cannot. `fields` are those from which the path starts. */
export function misfitOf(
  rule: RuleMeaning,
  target: Subject,
  argument: Candidate,
  fields: Fields,
): string | undefined {
  const field = target.steps.at(-1);
  const path = pathOfSubject(target);
  if (rule.value !== undefined) return faultOfFlag(rule, path, fields) ?? misfitOfSwitch(rule, argument);
  if (!field) return undefined;

  const { op, ignoreCase, dropsNulls } = rule;
  const isBehindMany = target.steps.slice(0, -1).some(({ type }) => type === 'many');
  const own = operatorsFor(field);
  const operators = isBehindMany && own.includes('eq') ? [...own, 'hasAny', 'hasAll'] : own;
  if (!operators.includes(op)) return `${op} does not fit ${path}. ${adviceOn(target, operators)}`;
  if (dropsNulls && op !== 'ne' && op !== 'notIn') return `${op} meets no null anyway. Remove dropsNulls.`;
  if (op === 'isNull' || isRelation(field)) return misfitOfSwitch(rule, argument);
  if (ignoreCase && (field.type !== 'String' || field.isArray || ORDER.includes(op)))
    return `${op} on ${path} cannot ignore case. Remove ignoreCase.`;

  const item = itemOf(op, argument.takes);
  if (!item) return `${op} does not fit an argument of the type ${argument.typeName}. ${adviceOnShape(op)}`;
  const stray = Object.keys(rule.values ?? {}).find((value) => field.values && !field.values.includes(value));
  if (stray !== undefined)
    return `${describe(stray)} in "values" is not a value of ${path}. Its keys are the rows' spellings: ${joinNames(field.values ?? [])}.`;
  if (rule.values) return faultOfSpellings(rule, item);
  return takesColumn(item, field)
    ? undefined
    : `An argument of the type ${argument.typeName} cannot take the values of ${path}. Check the field, or say how each is spelt there, in "values".`;
}

function adviceOn({ steps, row }: Subject, operators: readonly string[]): string {
  const field = steps.at(-1);
  if (field && isRelation(field))
    return `It is a relation, so name one of its columns: ${joinNames(Object.keys(row.fields))}.`;
  return field?.type === 'Opaque'
    ? 'Its scalar is unknown, so say what it holds, in scalars or columns.'
    : `Use one of ${joinNames(operators)}.`;
}

function adviceOnShape(op: string): string {
  if (op === 'in' || op === 'notIn')
    return `It needs a list. For one value, use ${op === 'in' ? 'eq' : 'ne'}.`;
  if (op === 'between')
    return 'It needs a list, or an input with a start and an end. Declare each bound by itself.';
  return 'It needs one value. For a list use in, and for an input object declare its keys.';
}

function faultOfFlag(
  { op, value, ignoreCase }: RuleMeaning,
  field: string,
  fields: Fields,
): string | undefined {
  try {
    reading({ fields }, (context) => readFilter(context, { field, op, value, ignoreCase }));
    return undefined;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return error.message;
  }
}

/** A flag and `isNull` are sent as a Boolean. */
function misfitOfSwitch(rule: RuleMeaning, { typeName, takes }: Candidate): string | undefined {
  const item = itemOf('hasAny', takes);
  if (item && rule.values && hasOwn(rule.values, 'true')) return faultOfSpellings(rule, item);
  if (takes === 'Boolean') return undefined;
  const what = rule.value === undefined ? 'isNull' : 'A rule with a value is a flag, which';
  return `${what} needs a Boolean argument, and this is ${typeName}. Check the rule, or say what stands for true, as "values": { "true": … }.`;
}

function faultOfSpellings({ values = {} }: RuleMeaning, item: InputSource): string | undefined {
  if (typeof item === 'string' || !('enum' in item)) return undefined;
  const stray = Object.values(values).find((value) => !item.enum.includes(value as string));
  return stray === undefined
    ? undefined
    : `${describe(stray)} in "values" is not a value of the argument. Use one of ${joinNames(item.enum)}.`;
}

/** The type of one value in an argument, if it has the shape that an operator needs. */
function itemOf(op: string, takes: InputSource | undefined): InputSource | undefined {
  if (takes === undefined) return undefined;
  if (isLeaf(takes)) return ['in', 'notIn', 'between'].includes(op) ? undefined : takes;
  if (typeof takes === 'string' || 'enum' in takes) return undefined;
  const mayBeList = ['eq', 'ne', 'in', 'notIn', 'between', 'hasAny', 'hasAll'].includes(op);
  if ('list' in takes) return mayBeList && isLeaf(takes.list) ? takes.list : undefined;
  const [low = '', ...others] = Object.keys(takes.keys);
  const isRange = op === 'between' && others.length === 1 && /^(min|start|from|low|begin|gte)/i.test(low);
  return isRange ? takes.keys[low] : undefined;
}

function isLeaf(input: InputSource): boolean {
  return typeof input === 'string' || 'enum' in input;
}

function takesColumn(item: InputSource, { type, values }: Column): boolean {
  if (typeof item === 'string') return COLUMNS_FOR[item]?.includes(type) ?? true;
  if (!('enum' in item)) return false;
  return values ? values.some((value) => item.enum.includes(value)) : type === 'String' || type === 'ID';
}
