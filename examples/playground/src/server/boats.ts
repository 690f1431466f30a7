import type { Fields } from 'plainql/filter';

export const RIGS = ['CUTTER', 'KETCH', 'SCHOONER', 'SLOOP', 'YAWL'] as const;

/** What a filter may name. The schemas are made from this too. */
export const boatFields = {
  name: 'String!',
  rig: { enum: RIGS, required: true },
  length: 'Float',
  built: 'Int!',
  forSale: 'Boolean!',
  port: { one: { name: 'String!', country: 'String!' } },
  voyages: { many: { to: 'String!', days: 'Int' } },
} as const satisfies Fields;

const bergen = { id: '1', name: 'Bergen', country: 'Norway' };
const brest = { id: '2', name: 'Brest', country: 'France' };
const cork = { id: '3', name: 'Cork', country: 'Ireland' };
const kiel = { id: '4', name: 'Kiel', country: 'Germany' };
const tromso = { id: '5', name: 'Tromsø', country: 'Norway' };

// Some cells are null and some names hold LIKE's wildcards, because that is where dialects differ.
const TABLE = [
  ['Albatross', 'SCHOONER', 24.5, 1931, false, bergen, { Azores: 14, Iceland: 6 }],
  ['Tern', 'KETCH', 11.2, 1987, true, cork, { Scilly: 2 }],
  ['Puffin', 'SLOOP', 7.6, 2004, true, cork, {}],
  ['Gannet', 'KETCH', 14.8, 1979, false, brest, { Azores: 9, Madeira: 11 }],
  ['Fulmar', 'CUTTER', 12.1, 1998, false, tromso, { Svalbard: 5, Iceland: null }],
  ['100% Wind', 'SLOOP', 9.9, 2019, true, kiel, { Gotland: 3 }],
  ['Petrel', 'YAWL', 12, 1962, true, null, { Madeira: 12 }],
  ['Kittiwake', 'KETCH', null, 1971, true, bergen, {}],
  ['Sea_Dog', 'CUTTER', 10.4, 2011, false, kiel, { Gotland: 4, Faroes: 8 }],
  ['Shearwater', 'SCHOONER', 31, 1926, true, brest, { Azores: 8 }],
  ['Skua', 'SLOOP', null, 1993, false, null, {}],
  ['The "Other" One', 'YAWL', 9.1, 1958, false, cork, { Scilly: null }],
  ['Eider', 'KETCH', 16.3, 2008, false, tromso, { Svalbard: 4, Faroes: 6 }],
  ['Curlew', 'CUTTER', 8.5, 1905, true, brest, { Scilly: 1 }],
  ['Osprey', 'SLOOP', 13.7, 2022, false, kiel, {}],
  ['Avocet', 'YAWL', 15.2, 1966, false, bergen, { Faroes: 3 }],
  ['Sandpiper', 'SLOOP', 6.4, 1984, true, null, {}],
  ['Razorbill', 'SCHOONER', null, 1949, false, cork, { Iceland: 7 }],
] as const;

export const boats = TABLE.map(([name, rig, length, built, forSale, port, voyages], index) => ({
  id: `${index + 1}`,
  name,
  rig,
  length,
  built,
  forSale,
  port,
  voyages: Object.entries<number | null>(voyages).map(([to, days]) => ({ id: `${name} to ${to}`, to, days })),
}));
