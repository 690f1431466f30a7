// One value stands for a list of it. The exports are also sent to a real server.
import { EnumType, typed, variable, type Variables } from 'plainql';
// What 0.1.0 wrote for lists.graphql. Such a file must keep working, so never write it again.
import type { $Batch, Schema } from './stored-0.1.0.js';

const check = typed<Schema>();

export const declared = check({
  query: {
    echo: {
      __args: {
        ids: variable('[ID!]!'),
        cells: variable('[[Int]]'),
        rigs: variable('[Rig!]'),
        batch: variable('Batch'),
        batches: variable('[Batch!]'),
        points: variable('[Point!]'),
      },
    },
  },
});

type Values = Variables<typeof declared>;

const whole: $Batch = { tags: ['a'], more: [{ rigs: ['KETCH'] }] };

/** Pairs of values that mean the same. */
export const pairs: [short: Values, long: Values][] = [
  [{ ids: 7 }, { ids: [7] }],
  [
    { ids: 'a', rigs: 'KETCH', cells: 1 },
    { ids: ['a'], rigs: ['KETCH'], cells: [[1]] },
  ],
  [
    { ids: [], cells: [1, [2], null] },
    { ids: [], cells: [[1], [2], null] },
  ],
  [
    { ids: [], batch: { tags: 'a', more: { rigs: 'KETCH' } } },
    { ids: [], batch: whole },
  ],
  [
    { ids: [], batches: { more: whole } },
    { ids: [], batches: [{ more: [whole] }] },
  ],
  [
    { ids: [], batch: { pick: { ids: 1 }, any: 'a' } },
    { ids: [], batch: { pick: { ids: [1] }, any: ['a'] } },
  ],
];

const rigs = new EnumType('KETCH');
const more = { tags: 'a', more: { rigs }, pick: { ids: 1 } };

export const literal = check({ query: { echo: { __args: { ids: 7, cells: 1, rigs, batches: more } } } });
export const held = check({
  query: {
    echo: {
      __args: {
        ids: variable('[ID!]!', 7),
        cells: variable('[[Int]]', 1),
        rigs: variable('[Rig!]', 'KETCH'),
        batches: variable('[Batch!]', more),
      },
    },
  },
});

// The generated types have arrays, so what is read from them stays a list.
export const count: number | undefined = whole.more?.length;

// Types of one shape stay assignable to each other.
export const renamed = check({ query: { __variables: { batch: 'Twin' }, __typename: true } });
export const twin: Variables<typeof renamed> = { batch: pairs[3][0].batch };

export const other = check({ query: { __variables: { batch: 'Pick' }, __typename: true } });
// error: is not assignable
export const unlike: Variables<typeof other> = { batch: pairs[3][0].batch };

export const wrong: Values[] = [
  // error: Type 'null' is not assignable
  { ids: null },
  // error: is not assignable
  { ids: true },
  // error: is not assignable
  { ids: [[1]] },
  // error: Type '"YAWL"' is not assignable
  { ids: 1, batch: { more: { rigs: 'YAWL' } } },
  // error: 'tgas' does not exist
  { ids: 1, batch: { more: { tags: 'a', tgas: 'a' } } },
  // error: is not assignable
  { ids: 1, batch: { pick: { ids: 1, name: 'a' } } },
  // error: is not assignable
  { ids: 1, batch: { pick: { ids: null } } },
  // A server would take these for two points.
  // error: Type 'number' is not assignable
  { ids: 1, points: [1, 2] },
];
