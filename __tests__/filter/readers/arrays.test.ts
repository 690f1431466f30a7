import {
  fromDataGrid,
  fromQueryBuilder,
  hasura,
  matches,
  toDataGridColumns,
  toQueryBuilderFields,
} from 'plainql/filter';
import { fault } from './fields';

const moods = { array: { enum: ['CALM', 'WILD'] } };
const fields = { num: 'Int!', moods, tags: { array: 'String' }, items: { many: { sku: 'String' } } };
const rows = [
  { num: 1, moods: ['CALM'], tags: ['red'], items: [{ sku: 'a' }] },
  { num: 2, moods: ['CALM', 'WILD'], tags: ['red', 'blue'], items: [{ sku: 'a' }, { sku: 'b' }] },
  { num: 3, moods: [], tags: [], items: [] },
  { num: 4, moods: null, tags: null, items: [] },
];
const numsOf = ({ filter }: { filter? }) =>
  rows.filter((row) => matches(filter, row, { fields })).map(({ num }) => num);

// The meanings are those of @mui/x-data-grid-pro 9.19.0.
describe("MUI's multiSelect", () => {
  const read = (field, operator, value?, type?) =>
    fromDataGrid(
      { filterModel: { items: [{ field, operator, value }] } },
      { fields, columns: type && [{ field, type }] },
    );

  test.each([
    ['tags', 'contains', ['blue', 'green'], [2]],
    ['tags', 'contains', ['re'], []],
    ['tags', 'contains', [], [1, 2, 3, 4]],
    ['tags', 'doesNotContain', ['blue'], [1, 3, 4]],
    ['moods', 'contains', [{ value: 'WILD', label: 'Wild' }], [2]],
    ['moods', 'isEmpty', undefined, [3, 4]],
    ['moods', 'isNotEmpty', undefined, [1, 2]],
    ['items.sku', 'contains', ['b', 'c'], [2]],
    ['items.sku', 'doesNotContain', ['b'], [1, 3, 4]],
  ])('%s %s %j, with the columns or without', (field, operator, value, nums) => {
    expect(numsOf(read(field, operator, value, 'multiSelect'))).toEqual(nums);
    expect(numsOf(read(field, operator, value))).toEqual(nums);
  });

  test('a to-many is empty without rows', () => {
    expect(numsOf(read('items.sku', 'isEmpty', undefined, 'multiSelect'))).toEqual([3, 4]);
    expect(numsOf(read('items.sku', 'isNotEmpty', undefined, 'multiSelect'))).toEqual([1, 2]);
  });

  test('refuses to tell whether another array is empty, unless the column takes only null for that', () => {
    expect(fault(() => read('tags', 'isEmpty'))).toMatch(/^UNSUPPORTED filterModel.items.0/);
    expect(numsOf(read('tags', 'isEmpty', undefined, 'string'))).toEqual([4]);
  });

  test('is the type of an array of an enum, in a grid that has it', () => {
    const list = { dialect: hasura, fields, paths: ['moods', 'tags'] };
    const filterOperators = ['contains', 'doesNotContain', 'isEmpty', 'isNotEmpty'].map((value) => ({
      value,
    }));
    const [column, other] = toDataGridColumns({ ...list, columnTypes: { multiSelect: { filterOperators } } });
    expect(column).toMatchObject({ type: 'multiSelect', valueOptions: ['CALM', 'WILD'], filterOperators });
    expect(column.valueGetter(undefined, rows[1])).toEqual(['CALM', 'WILD']);
    expect([other.type, toDataGridColumns(list)[0].type]).toEqual(['string', 'string']);
  });
});

describe('react-querybuilder', () => {
  test.each([
    ['contains', 'has', 'blue', [2]],
    ['doesNotContain', 'does not have', 'blue', [1, 3]],
    ['in', 'has any of', 'green, red', [1, 2]],
    ['notIn', 'has none of', 'green, red', [3]],
    ['null', 'is null', '', [4]],
  ])('offers %s on an array as "%s"', (operator, label, value, nums) => {
    const [field] = toQueryBuilderFields({ dialect: hasura, fields, paths: ['tags'] });
    expect(field.operators).toContainEqual({ name: operator, label });
    const rules = [{ field: 'tags', operator, value }];
    expect(numsOf(fromQueryBuilder({ combinator: 'and', rules }, { fields }))).toEqual(nums);
  });
});
