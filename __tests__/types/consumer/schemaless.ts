import { fields, fragment, t, type Result } from 'plainql';
import { merge } from 'plainql/compose';
import { same } from './same.js';

declare const flag: boolean;

export enum Rig {
  Ketch = 'KETCH',
}

export const leaves = {
  query: {
    __name: 'Fleet',
    boats: [
      {
        __args: { first: 5 },
        name: t.string,
        length: t.nullable(t.number),
        afloat: t.boolean,
        tags: [t.string],
        grid: t.nullable([[t.nullable(t.number)]]),
        kind: t.constant('Boat'),
        zero: t.constant(0),
        rig: t.oneOf(['KETCH', 'SLOOP']),
        native: t.oneOf(Rig),
        built: t.custom<`${number}`>(),
        owner: t.nullable({ name: t.string }),
        crew: t.nullable([t.nullable({ __args: { first: 1 }, name: t.string })]),
        'title: name': t.string,
        flag: { __args: { size: 64 }, ...t.nullable(t.string) },
        pin: flag && t.number,
        log: { __directives: { include: { if: '$full' } }, text: t.string },
      },
    ],
  },
};

same<
  Result<typeof leaves>['boats'],
  {
    name: string;
    length: number | null;
    afloat: boolean;
    tags: string[];
    grid: (number | null)[][] | null;
    kind: 'Boat';
    zero: 0;
    rig: 'KETCH' | 'SLOOP';
    native: Rig;
    built: `${number}`;
    owner: { name: string } | null;
    crew: ({ name: string } | null)[] | null;
    title: string;
    flag: string | null;
    pin?: number;
    log?: { text: string };
  }[]
>(true);

type Vessel =
  { id: string; __typename: 'Boat'; rig: string } | { id: string; __typename: 'Raft'; logs: number };

export const widened = {
  query: {
    vessel: {
      id: t.string,
      __on: [
        { __typeName: 'Boat', __typename: t.constant('Boat'), rig: t.string },
        { __typeName: 'Raft', __typename: t.constant('Raft'), logs: t.number },
      ],
    },
  },
};
export const nested = {
  query: {
    vessel: {
      __typename: t.string,
      __on: {
        __typeName: 'Vessel',
        id: t.string,
        __on: [{ __typeName: 'Boat', __typename: t.constant('Boat'), rig: t.string }],
        '... on Raft': { __typename: t.constant('Raft'), logs: t.number },
      },
    },
  },
} as const;
export const spreads = {
  query: {
    vessel: {
      id: t.string,
      __all_on: [
        fragment('B', 'Boat', { __typename: t.constant('Boat'), rig: t.string }),
        fragment('R', 'Raft', { __typename: t.constant('Raft'), logs: t.number }),
      ],
    },
  },
};

same<Result<typeof widened>['vessel'], Vessel>(true);
same<Result<typeof nested>['vessel'], Vessel>(true);
same<Result<typeof spreads>['vessel'], Vessel>(true);

export const size = ({ vessel }: Result<typeof widened>): number =>
  vessel.__typename === 'Raft' ? vessel.logs : vessel.rig.length;

export const owner = fragment('Owner', 'Boat', { owner: { name: t.string } });
export const merged = { query: { boat: { owner: { id: t.string }, __all_on: [owner] } } };
export const rivals = { boat: { __all_on: [owner, fragment('R', 'Raft', { logs: t.number })] } };

same<Result<typeof owner>, { owner: { name: string } }>(true);
same<Result<typeof merged>, { boat: { owner: { id: string; name: string } } }>(true);
same<Result<typeof rivals>, { boat: { owner?: { name: string }; logs?: number } }>(true);

// Queries that say nothing of types.

export const plain = {
  'query Fleet($n: Int!)': { boat: { id: true, pin: false, log: {}, flag: { __args: { size: 1 } } } },
} as const;
export const picked = { query: { boats: [fields(['id'])] } };

same<Result<typeof plain>, { boat: { id: unknown; flag: unknown } }>(true);
same<Result<typeof picked>, { boats: Record<string, unknown>[] }>(true);
same<Result<{ query: object }>, Record<string, unknown>>(true);
same<Result<{ query: { boat: any } }>, { boat?: unknown }>(true);
same<Result<{ query: any }>, Record<string, unknown>>(true);
same<Result<ReturnType<typeof merge>>, Record<string, unknown>>(true);
same<Result<any>, Record<string, unknown>>(true);
same<Result<object>, Record<string, unknown>>(true);

export const composed = merge(leaves, merged);

export const ternaries = {
  query: { id: t.string, name: flag ? t.string : false, crew: flag ? [{ id: t.number }] : false, any: flag },
};

same<Result<typeof ternaries>, { id: string; name?: string; crew?: { id: number }[]; any?: unknown }>(true);
