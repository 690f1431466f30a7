// Compiled against the packed package. Every expected error that does not occur fails the compilation.
import {
  hasura,
  matches,
  toArgs,
  type AgGridRequest,
  type DataGridModels,
  type Dialect,
  type Fields,
  type Filter,
  type HasuraConfig,
  type QueryBuilderGroup,
  type Rule,
  type Sort,
  type View,
} from 'plainql/filter';

const fields = {
  title: 'String',
  total: 'Float!',
  status: { enum: ['OPEN', 'PAID'], required: true },
  customer: { one: { name: 'String' } },
  items: { many: { sku: 'String!' } },
} as const;
const options = { dialect: hasura, fields };

toArgs(
  {
    filter: {
      and: [
        { field: 'customer.name', op: 'contains', value: 'a', ignoreCase: true },
        {
          not: {
            or: [
              { field: 'total', op: 'between', value: [1, 2] },
              { field: 'customer', op: 'isNull' },
            ],
          },
        },
        { field: 'items', op: 'every', value: { field: 'sku', op: 'in', value: ['a'] } },
      ],
    },
    sort: [{ field: 'customer.name', direction: 'asc' }],
    page: { limit: 5 },
  },
  options,
);

export function mistakes() {
  // @ts-expect-error -- a misspelt field
  toArgs({ filter: { field: 'titel', op: 'eq', value: 'a' } }, options);
  // @ts-expect-error -- a misspelt field beside a good one, behind a relation
  matches({ or: [{ and: [] }, { not: { field: 'customer.nmae', op: 'isNull' } }] }, {}, options);
  // @ts-expect-error -- a text operator on a number
  toArgs({ filter: { field: 'total', op: 'contains', value: '1' } }, options);
  // @ts-expect-error -- order on an enum
  matches({ field: 'status', op: 'lt', value: 'PAID' }, {}, options);
  // @ts-expect-error -- a field of the order inside its items
  matches({ field: 'items', op: 'some', value: { field: 'title', op: 'isNull' } }, {}, options);
  // @ts-expect-error -- one of a column picker's keys is misspelt
  matches({ field: 'title' as 'title' | 'totl', op: 'isNull' }, {}, options);
  // @ts-expect-error -- a misspelt key of a rule
  matches({ field: 'total', op: 'eq', vaule: 1 }, {}, options);
  // @ts-expect-error -- a misspelt sort key
  toArgs({ sort: [{ field: 'totl', direction: 'asc' }] }, options);
  // @ts-expect-error -- a misspelt part of the view
  toArgs({ filters: { and: [] }, page: {} }, options);
  // @ts-expect-error -- fields written in place need no `as const`
  toArgs({ filter: { field: 'n', op: 'startsWith', value: '1' } }, { dialect: hasura, fields: { n: 'Int' } });

  // Without `as const`, paths are still checked.
  const widened = { title: 'String', status: { enum: ['OPEN'], required: true } };
  toArgs({ filter: { field: 'title', op: 'contains', value: 'a' } }, { dialect: hasura, fields: widened });
  // @ts-expect-error -- a misspelt field
  toArgs({ filter: { field: 'titel', op: 'contains', value: 'a' } }, { dialect: hasura, fields: widened });
}

// What is built at run time needs no cast.
export function fromOutside(
  view: View,
  filter: Filter,
  maybe: Filter | undefined,
  name: string,
  any: Fields,
  json: string,
) {
  toArgs(view, options);
  toArgs({ ...view, page: { limit: 5 } }, options);
  toArgs(JSON.parse(json), options);
  toArgs({ filter: maybe, sort: [{ field: name, direction: 'asc' }] }, options);
  toArgs({ filter: { and: [filter, { field: name, op: 'isNull' }, ...new Array<Filter>()] } }, options);
  toArgs({ filter: { field: 'whatever.it.is', op: 'eq', value: 1 } }, { dialect: hasura, fields: any });
  return matches(view.filter, {}, options) && matches(filter, {}, options);
}

export type Models = [AgGridRequest, DataGridModels, HasuraConfig, QueryBuilderGroup];

export function fromParts(rule: Rule, sort: Sort) {
  const tagged = { dialect: hasura, fields: { tags: { array: 'String' }, token: 'UUID' } } as const;
  toArgs({ filter: { field: 'tags', op: 'hasAny', value: ['a'] } }, tagged);
  toArgs({ sort: [{ field: 'token', direction: 'asc', nulls: 'last' }], page: { after: 'a' } }, tagged);
  // @ts-expect-error -- equality on an array
  toArgs({ filter: { field: 'tags', op: 'eq', value: 'a' } }, tagged);
  // @ts-expect-error -- a text operator on a UUID
  toArgs({ filter: { field: 'token', op: 'contains', value: 'a' } }, tagged);
  return toArgs({ filter: rule, sort: [sort] }, options);
}

export const derived: Dialect = {
  ...hasura,
  operators: { ...hasura.operators, eq: (value) => ({ is: value }) },
};

const { where } = toArgs({ filter: { field: 'title', op: 'contains', value: 'a' } }, options);
console.log(Object.keys((where as { title: object }).title).join());
