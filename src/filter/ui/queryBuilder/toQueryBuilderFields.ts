import type { PathOptions } from '../../list/paths';
import type { Column, Fields } from '../../meaning/fields';
import { nowOf, reading } from '../../meaning/reading';
import { dayOf } from '../../meaning/time';
import type { Dialect } from '../../server/Dialect';
import { offersOf, type Offer, type ShownList } from '../offer';
import { arrayOperators, builderOperators } from './builderOperators';

type Choice = { name: string; label: string };

/** A `Field` of react-querybuilder. */
export type QueryBuilderField = {
  name: string;
  label: string;
  operators: Choice[];
  /** What a new rule compares with, so that it can be read before anything is typed. */
  defaultValue: string;
  inputType?: 'number' | 'date' | 'datetime-local';
  valueEditorType?: (operator: string) => 'select' | 'multiselect';
  values?: Choice[];
};

const INPUT_TYPES: Partial<Record<Column['type'], QueryBuilderField['inputType']>> = {
  Int: 'number',
  Float: 'number',
  BigInt: 'number',
  Decimal: 'number',
  Date: 'date',
  DateTime: 'datetime-local',
};

/**
 * The `fields` of react-querybuilder for the columns of `paths`, or the row's own. Each has only the operators that
 * the server can run, and a column that has none is left out.
 *
 * @example
 * toQueryBuilderFields({ dialect: hasura, fields: { isPaid: 'Boolean!' } }).map(({ label, operators }) => [label, operators.length]);
 * // [ [ 'Is paid', 2 ] ]
 */
export function toQueryBuilderFields<const F extends Fields, const P extends readonly string[] = string[]>(
  list: ShownList<F, P>,
): QueryBuilderField[];
export function toQueryBuilderFields(list: PathOptions & { dialect: Dialect }): QueryBuilderField[] {
  return reading(list, (context) => {
    const today = dayOf(nowOf(context), context.zone);
    return offersOf(context)
      .map((offer) => ({
        name: offer.path,
        label: offer.header,
        operators: operatorsOf(offer),
        ...editorOf(offer.column, today),
      }))
      .filter(({ operators }) => operators.length > 0);
  });
}

function operatorsOf(offer: Offer): Choice[] {
  return Object.entries(offer.column.isArray ? arrayOperators() : builderOperators())
    .filter(([name, [, question]]) => suits(offer, name) && offer.can(question))
    .map(([name, [label]]) => ({ name, label }));
}

/** Some operators can be read for a column, but make no sense with its editor. */
function suits({ column: { type, isArray }, isNullable }: Offer, operator: string): boolean {
  if (operator === 'null' || operator === 'notNull') return isNullable;
  if (isArray) return true;
  if (type === 'Boolean') return ['=', '!='].includes(operator);
  return type !== 'Enum' || ['=', '!=', 'in', 'notIn'].includes(operator);
}

function editorOf(column: Column, today: string): Omit<QueryBuilderField, 'name' | 'label' | 'operators'> {
  const choices = column.type === 'Boolean' ? ['true', 'false'] : column.values;
  if (choices)
    return {
      defaultValue: choices[0] ?? '',
      valueEditorType: (operator) => (operator === 'in' || operator === 'notIn' ? 'multiselect' : 'select'),
      values: choices.map((name) => ({ name, label: name })),
    };
  const inputType = INPUT_TYPES[column.type];
  if (!inputType) return { defaultValue: '' };
  return {
    defaultValue: { number: '0', date: today, 'datetime-local': `${today}T00:00` }[inputType],
    inputType,
  };
}
