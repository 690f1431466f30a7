import type { InputKind } from '../../src/FilterInput';
import type { Column } from '../../src/TableMarkup';

type Name = Extract<Column['filterFn'], string>;

const TEXT: Name[] = [
  'auto',
  'includesString',
  'includesStringSensitive',
  'equalsString',
  'equalsStringSensitive',
  'startsWith',
  'endsWith',
  'equals',
  'weakEquals',
  'arrHas',
  'arrIncludes',
  'empty',
  'notEmpty',
];
const NUMBER: Name[] = [
  'inNumberRange',
  'between',
  'betweenInclusive',
  'equals',
  'weakEquals',
  'arrHas',
  'empty',
  'notEmpty',
];
const DATE: Name[] = ['inDateRange', 'empty', 'notEmpty'];

function columnsFor(path: string, names: Name[], meta: InputKind = {}): Column[] {
  return names.map((filterFn) => ({
    id: `${path}:${filterFn}`,
    accessorKey: path,
    filterFn,
    meta: filterFn === 'empty' || filterFn === 'notEmpty' ? { options: [true] } : meta,
    enableGlobalFilter: ['dueOn', 'placedAt', 'token'].includes(path) ? false : undefined,
  }));
}

export const everyFilterFn: Column[] = [
  { accessorKey: 'num' },
  { accessorKey: 'title' },
  { accessorKey: 'customer.name' },
  ...columnsFor('note', TEXT),
  ...columnsFor('customer.email', ['includesString', 'equalsString', 'empty']),
  ...columnsFor('status', ['auto', 'equalsString', 'startsWith', 'equals', 'arrHas', 'empty']),
  ...columnsFor('paid', ['auto', 'equals', 'weakEquals'], { options: [true, false] }),
  ...columnsFor('quantity', ['inNumberRange', 'between', 'equals'], { input: 'number' }),
  ...columnsFor('total', NUMBER, { input: 'number' }),
  ...columnsFor('price', ['inNumberRange', 'between', 'weakEquals'], { input: 'number' }),
  ...columnsFor('serial', ['between', 'equalsString']),
  ...columnsFor('dueOn', [...DATE, 'between', 'betweenInclusive', 'equals'], { input: 'date' }),
  ...columnsFor('placedAt', DATE, { input: 'datetime-local' }),
  ...columnsFor('token', ['equalsString', 'empty']),
  ...columnsFor('tags', ['arrIncludes', 'arrIncludesAll', 'arrIncludesSome']),
];
