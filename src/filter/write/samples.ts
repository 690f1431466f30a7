import type { Column } from '../meaning/fields';
import type { Value } from '../meaning/values';

interface Samples {
  /** A value that any server takes. */
  readonly usual?: Value;
  /** Another such value, well after it, for lists and ranges. A writer may merge two that are equal. */
  readonly later?: Value;
  /** What a user may enter in a UI: one value for each way through the writer. */
  readonly entered: readonly Value[];
  /** The same for what a program may send, where that differs. */
  readonly sent?: readonly Value[];
}

const NIL_UUID = '00000000-0000-0000-0000-000000000000';
const DAY = '2000-01-01';
const INSTANT = '2000-01-01T00:00:00.000Z';
/** An argument that takes days can still take a midnight. */
const NOON = '2000-01-01T12:00:00.000Z';

const SAMPLES: Record<Exclude<Column['type'], 'Enum'>, Samples> = {
  String: { usual: 'a', later: 'z', entered: ['a', '\\'], sent: ['a', '\\', '\0', '', 'null'] },
  ID: { usual: '1', later: '9', entered: ['1'] },
  Int: { usual: 1, later: 9, entered: [1, 1.5, 1e30, -1e30] },
  Float: { usual: 1, later: 2, entered: [1.5], sent: [1] },
  BigInt: { usual: '1', later: '9', entered: ['1', '1.5', '1e30', '-1e30'] },
  Decimal: { usual: '1', later: '9', entered: ['1.5'], sent: ['1'] },
  Boolean: { usual: true, later: false, entered: [true, false] },
  Date: { usual: DAY, later: '2001-01-01', entered: [DAY] },
  DateTime: { usual: INSTANT, later: '2001-01-01T00:00:00.000Z', entered: [NOON, DAY] },
  UUID: { usual: NIL_UUID, later: '10000000-0000-0000-0000-000000000000', entered: [NIL_UUID, '?'] },
  Bytes: { usual: '0x00', later: '0x70', entered: ['0x00', '?'] },
  Opaque: { entered: [] },
};

/** A server that cannot count may still tell none from some, so a count is tried with more than those. */
const COUNTS: Samples = { usual: 7, later: 70, entered: [7, 7.5, 1, 0, 1e30, -1e30] };

/** Values to try a column with. Those of an enum are all tried, since a filter may lack some of them. */
export function samplesOf({ type, values = [], isArray, counts }: Column): Samples {
  if (counts) return COUNTS;
  if (type === 'Enum') return { usual: values[0], later: values.at(-1), entered: values };
  // An array of instants cannot be asked for a whole day.
  return type === 'DateTime' && isArray ? { ...SAMPLES.DateTime, entered: [INSTANT] } : SAMPLES[type];
}
