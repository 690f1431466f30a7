import { everyRow, join } from '../../filter/meaning/combine';
import {
  findField,
  isRelation,
  joinNames,
  type Column,
  type Fields,
  type Relation,
} from '../../filter/meaning/fields';
import type { Filter, Operator, Rule } from '../../filter/meaning/format';
import { operatorsFor, takesList } from '../../filter/meaning/operators';
import type { Context } from '../../filter/meaning/reading';
import { readOperand, readValue } from '../../filter/meaning/values';
import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { respell } from '../values';
import { isEntered, type Control } from './controls';
import { ruleNamed, type RuleRole } from './roles';

export type RuleControl = readonly [Control, RuleRole];

/** A part of the filter, and the name in the form that it came from. */
export interface NamedFilter {
  readonly name: string;
  readonly filter: Filter;
}

/** The conditions that controls ask for. One that is blank asks for none. */
export function readRules(context: Context, fields: Fields, controls: readonly RuleControl[]): NamedFilter[] {
  const { cursor } = context;
  const found = controls.flatMap(([control, role]) => {
    const filter = under(cursor, control.name, () => readRule(context, fields, control, role));
    return filter ? [{ name: control.name, filter, alone: role.alone }] : [];
  });
  const alone = found.filter((part) => part.alone);
  return alone.length ? alone : [...found, ...readRelated(context, fields, controls)];
}

/** `items_none.sku` and `items_none.quantity` are about the same item, so they make one rule. */
function readRelated(context: Context, fields: Fields, controls: readonly RuleControl[]): NamedFilter[] {
  const { cursor } = context;
  const groups = new Map<string, { role: RuleRole; related: Fields; inside: RuleControl[] }>();
  for (const [control, role] of controls) {
    if (!role.inner) continue;
    const related = (findField(cursor, fields, role.field).field as Relation).fields;
    const key = `${role.field} ${role.op}`;
    const group = groups.get(key) ?? { role, related, inside: [] };
    groups.set(key, group);
    const inner = ruleNamed(cursor, related, role.inner);
    if (inner) group.inside.push([control, inner]);
  }
  return [...groups.values()].flatMap(({ role: { field, op }, related, inside }) => {
    const parts = readRules(context, related, inside);
    const value = join(
      'and',
      parts.map(({ filter }) => filter),
    );
    return parts.slice(0, 1).map(({ name }) => ({ name, filter: { field, op: op as Operator, value } }));
  });
}

function readRule(context: Context, fields: Fields, control: Control, role: RuleRole): Filter | undefined {
  const { cursor } = context;
  const { field } = findField(cursor, fields, role.field);
  const entered = control.values.filter(isEntered);
  if (isRelation(field) && !role.op)
    return entered.length ? refuseRelation(cursor, field, role.field) : undefined;

  const operators = operatorsFor(field);
  const isArray = 'isArray' in field && field.isArray;
  const wanted = isArray && ['eq', 'in'].includes(role.op ?? 'eq') ? 'hasAny' : (role.op ?? 'eq');
  const op = operators.find((known) => known === wanted);
  // A blank input of a column that has no `eq` is not yet a mistake, but a misspelt operator always is.
  if (!op && (role.op !== undefined || entered.length))
    cursor.fail(
      'INVALID_FILTER',
      `${describe(wanted)} is not an operator for ${role.field}. Use ${joinNames(operators)}.`,
    );
  if (!op || !entered.length || role.inner) return undefined;

  const rule: Rule = { field: role.field, op, ...(role.ignoreCase && { ignoreCase: true }) };
  let filter: Filter | undefined;
  if (role.value !== undefined)
    filter = isTicked(cursor, control) ? { ...rule, value: role.value } : undefined;
  else if (op === 'isNull') filter = { ...rule, value: isTicked(cursor, control) };
  else if (isRelation(field)) filter = readExistence(cursor, control, rule);
  else filter = compare(cursor, rule, readOperands(context, control, field, role));
  const hasValue: Rule = { field: role.field, op: 'isNull', value: false };
  return filter && role.dropsNulls ? join('and', [filter, hasValue]) : filter;
}

/** A hidden input beside a checkbox sends false, so any true decides. */
export function isTicked(cursor: Cursor, { name, values }: Control): boolean {
  const column = { name, type: 'Boolean', required: true } as const;
  return values
    .filter(isEntered)
    .map((value) => readValue(cursor, respell(value, 'Boolean'), column))
    .includes(true);
}

/** `items_some=on` asks whether there are any items, and `items_none=on` the opposite. */
function readExistence(cursor: Cursor, control: Control, rule: Rule): Filter {
  if (rule.op === 'every')
    cursor.fail('INVALID_FILTER', `every needs a column to test. Write it like ${rule.field}_every.id.`);
  const filter = { ...rule, value: everyRow() };
  return isTicked(cursor, control) ? filter : { ...filter, op: rule.op === 'some' ? 'none' : 'some' };
}

/** A blank is `undefined` among them. */
function readOperands(
  { cursor, zone }: Context,
  { values }: Control,
  column: Column,
  role: RuleRole,
): unknown[] {
  const spellings = new Map(Object.entries(role.values ?? {}).map(([row, form]) => [String(form), row]));
  // Only a checkbox sends `on`, so what comes with it is from its hidden input, and no second choice.
  const isPair = column.type === 'Boolean' && values.includes('on');
  return (isPair ? values.filter((value) => respell(value, 'Boolean') !== false) : values).map((sent) => {
    if (!isEntered(sent)) return undefined;
    if (role.refuse && new RegExp(role.refuse).test(String(sent)))
      cursor.fail(
        'INVALID_VALUE',
        `${describe(sent)} cannot be searched for, since it matches ${role.refuse}. Change it.`,
      );
    const value = respell(spellings.get(String(sent)) ?? sent, column.type);
    // A day stays a day, and `today` stays relative, until the view is used.
    const isDated = column.type === 'Date' || column.type === 'DateTime';
    return isDated ? value : readOperand(cursor, value, column, zone);
  });
}

function compare(cursor: Cursor, rule: Rule, operands: readonly unknown[]): Filter {
  if (rule.op === 'between') return range(cursor, rule, operands);
  const values = [...new Set(operands)].filter((value) => value !== undefined);
  if (takesList(rule.op)) return { ...rule, value: values };
  if (values.length > 1 && (rule.op === 'eq' || rule.op === 'ne'))
    return { ...rule, op: rule.op === 'eq' ? 'in' : 'notIn', value: values };
  return join(
    'or',
    values.map((value) => ({ ...rule, value })),
  );
}

function range(cursor: Cursor, rule: Rule, ends: readonly unknown[]): Filter {
  if (ends.length !== 2)
    cursor.fail('INVALID_VALUE', 'A range has two ends. Give the name twice, even if one is blank.');
  const [low, high] = ends;
  if (low === undefined) return { ...rule, op: 'lte', value: high };
  return high === undefined ? { ...rule, op: 'gte', value: low } : { ...rule, value: ends };
}

function refuseRelation(cursor: Cursor, { fields }: Relation, path: string): never {
  const paths = Object.keys(fields).map((name) => `${path}.${name}`);
  return cursor.fail(
    'INVALID_FILTER',
    `${path} is a relation, not a column. Use one of ${joinNames(paths)}.`,
  );
}
