import type { Settings } from './settings';

export interface Sample {
  readonly title: string;
  readonly object: string;
  readonly settings?: Partial<Settings>;
}

export const SAMPLES: readonly Sample[] = [
  {
    title: 'Arguments',
    object: `{
  query: {
    boats: {
      __args: {
        where: { rig: { _eq: new EnumType('KETCH') } },
        limit: 10,
      },
      name: true,
      length: true,
      built: false, // switched off
      home: { __aliasFor: 'port', name: true, country: true },
    },
  },
}`,
  },
  {
    title: 'Fragments',
    object: `{
  query: {
    __name: 'Fleet',
    __variables: { first: 'Int = 10', full: 'Boolean!' },
    fleet: {
      __args: { first: new VariableType('first') },
      __all_on: ['Basics'],
      __on: {
        __typeName: 'Boat',
        rig: { __directives: { include: { if: '$full' } } },
      },
    },
  },
  'fragment Basics on Vessel': { id: true, name: true },
}`,
  },
  {
    title: 'Ignored fields',
    object: `{
  mutation: {
    saveBoat: {
      __args: {
        boat: { __typename: 'Boat', name: 'The "Other" One' },
      },
      // A row from a cache serves as the selection.
      __typename: 'Boat',
      name: 'The "Other" One',
      forSale: false,
      isDirty: true,
    },
  },
}`,
    settings: { includeFalsyKeys: true, ignoreFields: '__typename, isDirty', ignoreArgs: '__typename' },
  },
  {
    title: 'A mistake',
    object: `{
  mutation: {
    deleteBoats: {
      // Without its id, this would match every boat.
      __args: { where: { id: undefined } },
      count: true,
    },
  },
}`,
  },
];
