import { EnumType, typed, type Result, type Variables } from 'plainql';
import type { Schema } from './names.schema.js';
import { same } from './same.js';

export const query = typed<Schema>()({
  query: {
    __variables: { promise: 'Promise!' },
    query: {
      new: { type: true, fields: true, length: true },
      constructor: { value: true },
      toString: { __args: { delete: new EnumType('length'), readonly: { value: new Date() } } },
      get: true,
    },
    lonely: { id: true },
  },
});

same<
  Result<typeof query>['query'],
  {
    new: { type: 'default' | 'length'; fields: number; length: number | null } | null;
    constructor: { value: boolean };
    toString: unknown;
    get: Date;
  }
>(true);
// An interface that no type implements has no values.
same<Result<typeof query>['lonely'], null>(true);
same<Variables<typeof query>['promise']['value'], Date | null | undefined>(true);

// The keys that every object inherits are not taken for selections.
export const other = typed<Schema>()({ query: { query: { get: true } } });

// error: The schema has no mutation
typed<Schema>()({ mutation: { query: { get: true } } });
