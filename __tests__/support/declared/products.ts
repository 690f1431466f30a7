// The rows of the servers that no family made. There are more than a page of them, with nulls, ties and awkward text.

const NAMES = [
  ...[
    'Anchor',
    'anchor',
    'ANCHOR chain',
    'Sea anchor',
    'Bilge pump',
    'pump',
    'Rope 50%',
    'Rope 500',
    'Rope 50 m',
  ],
  ...[
    'deck_light',
    'deck-light',
    'Deck light',
    ' Oar ',
    'Oar',
    'Oar, short',
    "Bosun's chair",
    'a\\b',
    'Éclair',
  ],
  ...['éclair', 'Winch (2.5)', 'Tiller', '帆', 'Mainsail'],
];
const NOTES = [
  null,
  'Fragile',
  'fragile',
  '',
  'very fragile',
  null,
  '100% cotton',
  'x_y',
  ' ',
  'Heavy',
  'xzy',
];
const PRICES = [null, 0, 4.5, 10, 10, 19.99, -2.25, 250, 4, null, 1000.5, 7, 33];
const STOCKS = [3, 0, 12, 1, 3, -1, 40];
const STATUSES = ['LIVE', 'DRAFT', 'LIVE', 'GONE', 'LIVE'];

const pick = <T>(values: T[], index: number) => values[index % values.length];

export const PRODUCTS = Array.from({ length: 130 }, (_, index) => ({
  num: ((index * 37) % 131) + 1,
  name: pick(NAMES, index),
  note: pick(NOTES, index + 1),
  price: pick(PRICES, index + 2),
  stock: pick(STOCKS, index),
  active: index % 3 !== 1,
  status: pick(STATUSES, index),
  listedAt: new Date(Date.UTC(2024, 1, 27, ((index * 5) % 17) * 6, index % 2 ? 30 : 0)).toISOString(),
}));

/** For a server that has each column under its own name. */
export const OWN_NAMES = Object.fromEntries(Object.keys(PRODUCTS[0]).map((name) => [name, name]));
