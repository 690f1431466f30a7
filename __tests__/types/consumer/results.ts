import { fields, fragment, t, typed, type Result } from 'plainql';
import type * as queries from './queries.js';
import { same } from './same.js';
import type { Schema } from './schema.js';

type Of<Name extends keyof typeof queries> = Result<(typeof queries)[Name]>;
type Rig = 'KETCH' | 'SLOOP';

same<
  Of<'leaves'>,
  {
    count: number;
    boats: {
      __typename: 'Boat';
      id: string;
      rig: Rig | null;
      built: string | null;
      extra: unknown;
      tags: string[];
      grid: (number | null)[][] | null;
    }[];
    boat: { owner: { age: number | null; boats: ({ name: string } | null)[] | null } | null } | null;
  }
>(true);

same<
  Of<'aliases'>,
  {
    first: { title: string } | null;
    second: { id: number } | null;
    third: { kind: 'Boat'; flag: string | null } | null;
  }
>(true);

same<
  Of<'switches'>['boats'][0],
  {
    id: string;
    name?: string;
    tags?: string[];
    grid?: (number | null)[][] | null;
    length: number;
    built?: string | null;
    owner?: { name: string } | null;
    mates?: { name?: string }[];
    hands: { id: string; name?: string; age?: number | null }[];
  }
>(true);

same<
  Of<'fragments'>['boats'][0],
  {
    id: string;
    name: string;
    owner: { id: string; name: string; age?: number | null } | null;
    rig: Rig | null;
    length: number;
    tags?: string[];
    built?: string | null;
  }
>(true);

same<
  Of<'scalars'>['boats'][0],
  {
    id: string;
    name: string;
    rig: Rig | null;
    built: string | null;
    tags: string[];
    grid?: (number | null)[][] | null;
    length: number;
    owner: { id: string; name: string; age: number | null } | null;
  }
>(true);

same<
  Of<'union'>['search'][0],
  | { __typename: 'Boat'; name: string; rig: Rig | null }
  | { __typename: 'Raft'; name: string | null; logs: number }
  | { __typename: 'Person' }
>(true);

export function describe(found: Of<'union'>['search'][0]): string | number {
  switch (found.__typename) {
    case 'Boat':
      return found.name;
    case 'Raft':
      return found.logs;
    case 'Person':
      return 'someone';
    default:
      return found satisfies never;
  }
}

same<
  Of<'interfaces'>,
  {
    vessels: { name: string | null }[];
    nodes: ({ id: string } | { id: string; logs: number })[];
    all: { id: string }[];
    kinds: (
      | { __typename: 'Boat'; id: string; name: string }
      | { __typename: 'Raft'; id: string; name: string | null }
    )[];
  }
>(true);

same<
  Of<'separate'>,
  {
    boats: {
      id: string;
      name: string;
      owner?: { id?: string; name?: string } | null;
      crew: { id: string; name: string }[];
    }[];
    vessels: { id: string; logs?: unknown }[];
  }
>(true);

same<
  Of<'runtime'>,
  {
    page: { id: string }[];
    whole: { id: string }[];
    boats: { [key: string]: unknown; id: string }[];
    vessels: { [key: string]: unknown }[];
  }
>(true);

same<Of<'launch'>, { launch: { id: string } }>(true);
same<Of<'meta'>, { __typename: 'Root'; __schema: { queryType: { name: string | null } } }>(true);

export const bits = typed<Schema>()(fragment('Bits', 'Raft', { logs: true }));
export const definition = typed<Schema>()({ 'fragment Bits on Raft': { logs: true } });
export const spread = typed<Schema>()({ query: { vessels: { __all_on: [bits] } } });
export const unknownSpread = typed<Schema>()({ query: { count: true, '...Elsewhere': true } });
export const several = typed<Schema>()({ 'query A': { count: true }, 'query B': { __typename: true } });

same<Result<typeof bits>, { logs: number }>(true);
same<Result<typeof definition>, { logs: number }>(true);
same<Extract<Result<typeof spread>['vessels'][0], { logs: unknown }>, { logs: number }>(true);
same<Result<typeof unknownSpread>, { [key: string]: unknown; count: number }>(true);
same<Result<typeof several>, { count: number } | { __typename: 'Root' }>(true);

declare const flag: boolean;
const owner = fragment('Owner', 'Boat', { id: true, owner: flag && { name: true } });
export const switched = typed<Schema>()({
  query: {
    boats: { __all_on: [owner], ...(flag && { rig: true }) },
    vessels: { __typename: true, __on: [flag && { __typeName: 'Raft', logs: true }] },
  },
});

same<
  Result<typeof switched>,
  {
    boats: { id: string; owner?: { name: string } | null; rig?: Rig | null }[];
    vessels: ({ __typename: 'Boat' } | { __typename: 'Raft'; logs?: number })[];
  }
>(true);

// A leaf of `t` tells only what the schema does not.
export const told = typed<Schema>()({
  query: {
    boats: {
      extra: t.custom<{ masts: number }>(),
      'note: extra': flag && t.string,
      id: t.number,
      tags: [t.number],
    },
  },
});

same<
  Result<typeof told>,
  { boats: { extra: { masts: number } | null; note?: string | null; id: string; tags: string[] }[] }
>(true);

export const records = (chosen: Record<string, boolean>) =>
  typed<Schema>()({ query: { boats: chosen, boat: { __args: { id: 1 }, ...fields(chosen) } } });

same<
  Result<ReturnType<typeof records>>,
  { boats: Record<string, unknown>[]; boat: Record<string, unknown> | null }
>(true);

export const anything = (chosen: Record<string, any>, name: any) =>
  typed<Schema>()({ query: { boats: chosen, boat: chosen, some: { __aliasFor: name, id: true } } });

same<
  Result<ReturnType<typeof anything>>,
  { boats: Record<string, unknown>[]; boat: Record<string, unknown> | null; some: unknown }
>(true);

// The comparison can fail.
// error: 'true' is not assignable to parameter of type 'false'
same<Of<'launch'>, { launch: { id: string | null } }>(true);
// error: 'true' is not assignable to parameter of type 'false'
same<Of<'launch'>, { launch: { id?: string } }>(true);
