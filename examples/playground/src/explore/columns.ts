import { defaultOperators, type Field } from 'react-querybuilder';
import { RIGS } from '../server/boats';
import { withEmptyTests } from './rules';

export interface Column {
  /** Its path in `boatFields`. */
  readonly name: string;
  readonly label: string;
  readonly kind: 'text' | 'number' | 'choice' | 'switch';
  /** What a new rule compares with. */
  readonly defaultValue: string;
  readonly isNullable?: boolean;
  /** Whether it lies behind a to-many. */
  readonly isList?: boolean;
}

export const COLUMNS: readonly Column[] = [
  { name: 'name', label: 'Name', kind: 'text', defaultValue: '' },
  { name: 'rig', label: 'Rig', kind: 'choice', defaultValue: 'KETCH' },
  { name: 'length', label: 'Length', kind: 'number', defaultValue: '12', isNullable: true },
  { name: 'built', label: 'Built', kind: 'number', defaultValue: '1980' },
  { name: 'forSale', label: 'For sale', kind: 'switch', defaultValue: 'true' },
  { name: 'port.name', label: 'Port', kind: 'text', defaultValue: '', isNullable: true },
  { name: 'port.country', label: 'Country', kind: 'text', defaultValue: '', isNullable: true },
  { name: 'voyages.to', label: 'Sailed to', kind: 'text', defaultValue: '', isList: true },
  {
    name: 'voyages.days',
    label: 'Days at sea',
    kind: 'number',
    defaultValue: '7',
    isNullable: true,
    isList: true,
  },
];

const OPERATORS: Record<Column['kind'], string> = {
  text: 'contains beginsWith endsWith doesNotContain doesNotBeginWith doesNotEndWith = != in notIn',
  number: '>= > <= < = != between notBetween in notIn',
  choice: '= != in notIn',
  switch: '=',
};

/** The react-querybuilder operators that the form offers for a column. */
function operatorsOf({ kind, isNullable }: Column): string[] {
  return [...OPERATORS[kind].split(' '), ...(isNullable ? ['null', 'notNull'] : [])];
}

const EDITORS: Record<Column['kind'], Partial<Field>> = {
  text: {},
  number: { inputType: 'number' },
  choice: { values: RIGS.map((rig) => ({ name: rig, label: rig })) },
  switch: {
    values: [
      { name: 'true', label: 'yes' },
      { name: 'false', label: 'no' },
    ],
  },
};

export const FIELDS: Field[] = COLUMNS.map((column) => {
  const field = {
    name: column.name,
    label: column.label,
    defaultValue: column.defaultValue,
    operators: operatorsOf(column).flatMap((operator) =>
      defaultOperators.filter(({ name }) => name === operator),
    ),
    ...EDITORS[column.kind],
  };
  return column.kind === 'text' ? withEmptyTests(field) : field;
});
