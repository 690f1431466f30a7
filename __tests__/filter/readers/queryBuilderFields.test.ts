import {
  fromQueryBuilder,
  hasura,
  pgGraphql,
  postgraphile,
  strapi,
  theGraph,
  toArgs,
  toQueryBuilderFields,
} from 'plainql/filter';
import { fault, fields } from './fields';

const list = { dialect: hasura, fields };
const fieldAt = (path: string, options = {}) =>
  toQueryBuilderFields({ ...list, paths: [path], ...options })[0];
const operatorsAt = (path: string, options = {}) =>
  fieldAt(path, options)
    .operators.map(({ name }) => name)
    .join(' ');

test("gives the row's own columns, or those of paths in their order", () => {
  expect(toQueryBuilderFields(list).map(({ name }) => name)).toEqual(Object.keys(fields).slice(0, -2));
  expect(toQueryBuilderFields({ ...list, paths: ['items.sku', 'id'] }).map(({ name }) => name)).toEqual([
    'items.sku',
    'id',
  ]);
  expect(fault(() => fieldAt('nope'))).toBe('UNKNOWN_FIELD paths.0');
});

test.each([
  ['placedAt', 'Placed at'],
  ['first_name', 'First name'],
  ['imageURL', 'Image URL'],
  ['HTMLBody', 'HTML body'],
  ['line1', 'Line1'],
  ['_', '_'],
])('labels %s as %s', (name, label) => {
  expect(fieldAt(name, { fields: { [name]: 'Int' } }).label).toBe(label);
});

test.each([
  ['id', '= != in notIn'],
  ['paid', '= != null notNull'],
  ['status', '= != in notIn null notNull'],
  ['quantity', '= != < > <= >= between notBetween in notIn'],
])('offers for %s: %s', (path, operators) => expect(operatorsAt(path)).toBe(operators));

test('leaves out what the server lacks', () => {
  expect(fieldAt('customer.name', { dialect: pgGraphql })).toBeUndefined();
  const { contains, notContains, ...operators } = hasura.operators;
  expect([contains, notContains]).not.toContain(undefined);
  expect(operatorsAt('note')).toMatch(/contains.*doesNotContain/);
  expect(operatorsAt('note', { dialect: { ...hasura, operators } })).not.toMatch(/contain/i);
});

test('gives each type its editor', () => {
  const status = fieldAt('status');
  expect(status.values!.map(({ name }) => name)).toEqual(['OPEN', 'PAID', 'VOID']);
  expect(['=', 'in'].map(status.valueEditorType!)).toEqual(['select', 'multiselect']);
  expect(
    fieldAt('dueOn', { now: new Date('2026-03-04T02:00Z'), timeZone: 'America/New_York' }),
  ).toMatchObject({
    inputType: 'date',
    defaultValue: '2026-03-03',
  });
});

test.each([hasura, postgraphile, strapi, theGraph, pgGraphql])(
  'no new rule is refused by $name',
  (dialect) => {
    const paths = [...Object.keys(fields).slice(0, -2), 'customer.name', 'items.sku'];
    const rules = toQueryBuilderFields({ dialect, fields, paths }).flatMap(
      ({ name, operators, defaultValue }) =>
        operators.map((operator) => ({ field: name, operator: operator.name, value: defaultValue })),
    );
    expect(rules.length).toBeGreaterThan(80);
    for (const rule of rules)
      toArgs(fromQueryBuilder({ combinator: 'and', rules: [rule] }, { fields }), { dialect, fields });
  },
);
