import fc from 'fast-check';
import { parse, valueFromASTUntyped } from 'graphql';
import { EnumType, jsonToGraphQLQuery, VariableType } from 'plainql';
import { fromHasuraConfig } from 'plainql/filter';
import { holds } from '../../support/property';
import { fault } from './fields';

const print = (config) =>
  jsonToGraphQLQuery(fromHasuraConfig({ function: 'boats', return: ['id'], ...config }));
const condition = (field, operator, value, more?) => ({ field, operator, value, ...more });
const where = (...conditions) => ({ clause: { conditions } });
const id = condition('id', 'eq', 1);
const update = { write: true, value: { sold: true } };

test.each([
  [
    { name: 'Boats', display: 'All boats', return: ['id', { crew: ['id'] }, { crew: { port: ['name'] } }] },
    'query Boats { boats { id crew { id port { name } } } }',
  ],
  [
    { distinct: 'rig', limit: 0, offset: 5, orderBy: { rig: 'asc', port: { name: 'desc_nulls_last' } } },
    'query { boats (distinct_on: rig, limit: 0, offset: 5, order_by: [{rig: asc}, {port: {name: desc_nulls_last}}]) { id } }',
  ],
  [
    {
      where: {
        clause: { operator: '', class: '', conditions: [condition('rig', 'ne', new EnumType('YAWL'))] },
      },
    },
    'query { boats (where: {rig: {_neq: YAWL}}) { id } }',
  ],
  [
    {
      where: {
        clause: {
          operator: 'or',
          class: 'crew',
          conditions: [condition('id', 'in', [1, 2], { class: 'port' }), where(id)],
        },
      },
    },
    'query { boats (where: {_or: [{crew: {port: {id: {_in: [1, 2]}}}}, {id: {_eq: 1}}]}) { id } }',
  ],
  [
    { where: { clause: { operator: 'not', conditions: [id] } } },
    'query { boats (where: {_not: {id: {_eq: 1}}}) { id } }',
  ],
  [{ where: { clause: { operator: 'or', conditions: [] } } }, 'query { boats (where: {}) { id } }'],
  [
    { write: true, object: { tags: ['a'], sunk: null, built: new Date(0) } },
    'mutation { boats (object: {tags: ["a"], sunk: null, built: "1970-01-01T00:00:00.000Z"}) { id } }',
  ],
  [
    { write: true, objects: [{ id: 1 }, { id: 2 }] },
    'mutation { boats (objects: [{id: 1}, {id: 2}]) { id } }',
  ],
  [{ ...update, where: where(id) }, 'mutation { boats (where: {id: {_eq: 1}}, _set: {sold: true}) { id } }'],
  [
    {
      where: where(condition('__proto__', 'eq', 1, { class: 'constructor' })),
      return: ['__proto__', 'constructor'],
    },
    'query { boats (where: {constructor: {__proto__: {_eq: 1}}}) { __proto__ constructor } }',
  ],
])('%j prints for Hasura', (config, text) => {
  expect(print(config)).toBe(text);
});

test('any text reaches the server as the value that it was', () => {
  const pieces = fc.constantFrom("'", '"', '\\', '}', ')', '$id', '\n', '#', 'a', ', _or: [{}]');
  holds(
    fc.string({ unit: pieces }),
    (text) => {
      const config = { write: true, value: { name: text }, where: where(condition('name', 'eq', text)) };
      const [field] = (parse(print(config)).definitions[0] as any).selectionSet.selections;
      expect(field.arguments.map(({ value }) => valueFromASTUntyped(value))).toEqual([
        { name: { _eq: text } },
        { name: text },
      ]);
    },
    300,
  );
});

test.each([
  [undefined, 'INVALID_FILTER where'],
  [{}, 'INVALID_FILTER where.clause'],
  [where(), 'INVALID_FILTER where.clause.conditions'],
  [where(undefined), 'INVALID_FILTER where.clause.conditions.0'],
  [where(where()), 'INVALID_FILTER where.clause.conditions.0.clause.conditions'],
  [where({ ...id, ...where(id) }), 'INVALID_FILTER where.clause.conditions.0'],
  [where(id, id), 'INVALID_FILTER where.clause.operator'],
  [where({ ...id, value: undefined }), 'INVALID_VALUE where.clause.conditions.0.value'],
  [where({ ...id, value: null }), 'INVALID_VALUE where.clause.conditions.0.value'],
  [where({ ...id, value: {} }), 'INVALID_VALUE where.clause.conditions.0.value'],
  [where({ ...id, value: new VariableType('id') }), 'INVALID_VALUE where.clause.conditions.0.value'],
  [where(condition('id', 'nin', [undefined])), 'INVALID_VALUE where.clause.conditions.0.value.0'],
  [where({ ...id, operator: 'constructor' }), 'INVALID_FILTER where.clause.conditions.0.operator'],
  [where({ ...id, class: '_not' }), 'INVALID_FILTER where.clause.conditions.0.class'],
  [where({ ...id, field: 'id: {}, x' }), 'INVALID_FILTER where.clause.conditions.0.field'],
])('neither an update nor a delete runs where %j', (where, expected) => {
  expect(fault(() => print({ ...update, where }))).toBe(expected);
  expect(fault(() => print({ write: true, where }))).toBe(expected);
});

test.each([
  [update, 'INVALID_FILTER where'],
  [{ wher: where(id) }, 'INVALID_FILTER'],
  [{ name: 'A { users { id } } query B' }, 'INVALID_FILTER name'],
  [{ function: '__variables' }, 'INVALID_FILTER function'],
  [{ write: 'false' }, 'INVALID_FILTER write'],
  [{ return: ['id } users { id'] }, 'INVALID_FILTER return.0'],
  [{ return: [{ __args: ['id'] }] }, 'INVALID_FILTER return.0.__args'],
  [{ return: [{ crew: [] }] }, 'INVALID_FILTER return.0.crew'],
  [{ orderBy: { id: 'asc}, limit: 9' } }, 'INVALID_FILTER orderBy.id'],
  [{ distinct: '$id' }, 'INVALID_FILTER distinct'],
  [{ limit: -1 }, 'INVALID_VALUE limit'],
  [{ write: true, object: { name: undefined } }, 'INVALID_VALUE object.name'],
])('%j is refused', (config, expected) => {
  expect(fault(() => print(config))).toBe(expected);
});
