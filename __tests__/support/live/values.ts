import { ZONE } from '../shop';
import { STORED } from './tables';

// What users put into rules, by the type of the column.

/** In Helsinki it is half past midnight on 30 March, after a day of 23 hours. In UTC it is still the 29th. */
export const CLOCK = { now: new Date('2026-03-29T21:30:00Z'), timeZone: ZONE };

const RELATIVE = ['today', 'today-1d', 'today-7d', 'today+1d', 'today-1m', 'today+1m', 'now-24h', 'now-1h'];

/** Values that no row holds, or holds in another spelling. Each has an exact meaning, so none may be refused. */
export const EXACT: Record<string, unknown[]> = {
  String: [
    '%_\\',
    '日本',
    '😀',
    'two\nlines',
    '{a,b}',
    'NULL',
    "'; --",
    '$1',
    '${a}',
    '"""',
    '\\u0041',
    '?',
    ':a',
    'null',
    'true',
    '$NOW',
    '$CURRENT_USER',
    'a,b',
  ],
  Citext: ['ANN@SEA.ORG', 'sea', '_', '@SEA'],
  Int: [
    2.5,
    '-0.5',
    ' 3 ',
    '2.0',
    2147483647,
    2147483648,
    -2147483648,
    -2147483649,
    9999999999,
    '-9999999999',
  ],
  Float: ['4.50', 1e300, '-1e300', 1e-300, 0.30000000000000004],
  Boolean: ['true', 'false'],
  Enum: [],
  DateTime: [...STORED.Date, ...RELATIVE, '2026-03-29T15:00:00+03:00', '2026-03-29 15:00', '1970-01-01'],
  Date: [...RELATIVE, '2026-03-28T22:00:00Z', '1970-01-01', '2999-12-31'],
  BigInt: [
    0,
    '0.5',
    '9223372036854775807',
    '9223372036854775808',
    '-9223372036854775808',
    '-9223372036854775809',
    '1' + '0'.repeat(30),
  ],
  Decimal: [1.1, '1.10', '9.999', '1.10005', '123456789.0001', '1e3'],
  UUID: [
    ...STORED.UUID.slice(1).map((uuid) => uuid.toUpperCase()),
    '12345678-1234-4234-8234-123456789012',
    'abc',
    '',
    STORED.UUID[1].slice(0, -1),
    STORED.UUID[1].replace('a', 'g'),
  ],
};

const ANYWHERE = ['', ' ', '12abc', 'null', 'a\0b', '\0', '\ud800', true, 1, null, [], {}];
const NUMBERS = [
  '1e400',
  '-1e400',
  '1e-400',
  '1e21',
  '-0',
  '1,5',
  '0x10',
  'NaN',
  'Infinity',
  '9'.repeat(400),
];
const DAYS = [
  ...['0001-01-01', '9999-12-31', '0000-01-01', '0099-01-01', '2026-02-30', '2026-03-29T03:30'],
  ...['0001-01-01T00:00:00+14:00', '9999-12-31T23:59:59.999Z', '9999-12-31T23:59:59-12:00'],
  ...['2026-03-29T12:00:00.000001Z', '2026-03-29T23:59:60Z', 'infinity'],
  ...['today+9999999d', 'today-9999999d', 'today+95000m', 'today-24310m', 'now+99999999999h', 'yesterday'],
];

/** Whatever else a user can type. It may be refused, but must neither fail on the server nor give wrong rows. */
export const DOUBTFUL: Record<string, unknown[]> = Object.fromEntries(
  Object.entries({
    String: ['a\0', 'a\udc00', '\uffff', '\u2028', '\u0001', 'a'.repeat(10_000)],
    Citext: [],
    Int: [...NUMBERS, 1e21, '2.0000000000000000001'],
    Float: [...NUMBERS, 5e-324, Number.MAX_VALUE, '0.1000000000000000000001'],
    Boolean: ['yes', 'TRUE'],
    Enum: ['open', 'LOST'],
    DateTime: DAYS,
    Date: DAYS,
    BigInt: [...NUMBERS, 2 ** 63, 2n ** 63n],
    Decimal: [...NUMBERS, '1e999', '1e-999', `1.1${'0'.repeat(40)}1`, `0.${'0'.repeat(17_000)}1`],
    UUID: [STORED.UUID[1].replaceAll('-', ''), `{${STORED.UUID[1]}}`, ` ${STORED.UUID[1]} `],
  }).map(([type, values]) => [type, [...ANYWHERE, ...values]]),
);
