import {
  EnumType,
  fields,
  fragment,
  typed,
  variable,
  VariableType,
  type InputJson,
  type Variables,
} from 'plainql';
import type { launch } from './queries.js';
import { same } from './same.js';
import type { $Draft, $Lookup, $Where, Schema } from './schema.js';

const check = typed<Schema>();

export const declared = check({
  query: {
    __variables: { id: 'ID!', where: 'Where', rigs: '[Rig!]!', limit: 'Int! = 5', by: 'Lookup!', at: 'Date' },
    boat: { __args: { id: new VariableType('id') }, id: true },
  },
});

same<
  Variables<typeof declared>,
  {
    id: string | number;
    where?: InputJson<Schema, 'Where'> | null;
    rigs: readonly ('KETCH' | 'SLOOP')[] | 'KETCH' | 'SLOOP';
    limit?: number;
    by: InputJson<Schema, 'Lookup'>;
    at?: string | null;
  }
>(true);
same<$Draft, { name: string; rig?: 'KETCH' | 'SLOOP'; extra?: unknown }>(true);
same<$Lookup, { id: string | number; name?: never } | { id?: never; name: string }>(true);
same<Variables<typeof launch>, { rig?: 'KETCH' | 'SLOOP' | null; name?: string }>(true);

export const markers = check({
  query: {
    boat: { __args: { id: variable('ID!') }, id: true },
    boats: {
      __args: {
        limit: variable('Int', 5),
        rigs: [variable('Rig!', new EnumType('KETCH'), 'rig')],
        where: { and: [{ not: { name: variable('String!', undefined, 'text') } }] },
      },
      __all_on: [fragment('Flag', 'Boat', { flag: { __args: { size: variable('Int!') } } })],
      id: { __directives: { include: { if: variable('Boolean!') } } },
    },
  },
});

same<
  Variables<typeof markers>,
  {
    id: string | number;
    limit?: number | null;
    rig?: 'KETCH' | 'SLOOP';
    text: string;
    size: number;
    if: boolean;
  }
>(true);

// Without a schema.

export const inKey = {
  'query Fleet($n: Int!, $tags: [ String! ] = ["$a: b", "\\")"] $where: Where! @x(a: 1)) @live(if: $n)': {
    count: true,
  },
} as const;
export const input = {
  query: { boats: { __args: { where: { type: 'Int!', name: 'n' } }, id: true } },
} as const;
export const widened = { query: { __variables: { n: 'Int!' }, boat: { __args: { id: variable('ID!') } } } };

same<Variables<typeof inKey>, { n: number; tags?: readonly string[] | string | null; where: unknown }>(true);
same<keyof Variables<typeof input>, never>(true);
same<Variables<typeof widened>, { n?: unknown; id: string | number }>(true);
same<Variables<any>, Record<string, unknown>>(true);
same<Variables<object>, Record<string, unknown>>(true);
same<Variables<Record<string, unknown>>, Record<string, unknown>>(true);

// Markers under one key get suffixes, unless they are named.

export const clash = {
  query: { a: { __args: { n: variable('Int!') } }, b: { __args: { n: variable('Int!') } } },
};
export const shared = {
  query: {
    a: { __args: { x: variable('Int!', undefined, 'n') } },
    b: { __args: { y: variable('Int!', undefined, 'n') } },
  },
};

export const both: Variables<typeof clash> = { n: 1, n2: 2 };
// error: 'string' is not assignable to type 'number'
export const wrong: Variables<typeof clash> = { n: 1, n2: 'two' };
same<Variables<typeof shared>, { n: number }>(true);

// What is built at run time may hold any variable, unless it is made of paths.

export const paths = { query: { boats: fields(['id']) } };
export const parts = { query: { boats: fields({ flag: { __args: { size: variable('Int!') } } }) } };

same<keyof Variables<typeof paths>, never>(true);
same<Variables<{ query: { boats: Record<string, unknown> } }>, Record<string, unknown>>(true);
same<Variables<typeof parts>, Record<string, unknown>>(true);

declare const where: $Where;
export const recursive = { query: { boats: { __args: { where, limit: variable('Int!') }, id: true } } };

same<Variables<typeof recursive>, { limit: number }>(true);

// The fields under an index signature declare nothing.

declare const key: string;
const lookUp = { __aliasFor: 'boat', __args: { id: 1 }, id: true };
export const lookUps = check({ query: Object.fromEntries([[key, lookUp]]) });
export const beside = check({ query: { __variables: { n: 'Int!' }, count: true } } as {
  query: { [key: string]: unknown; __variables: { n: 'Int!' } };
});

same<keyof Variables<typeof lookUps>, never>(true);
same<Variables<typeof beside>['n'], number>(true);
