import type { Column } from '../meaning/fields';
import type { Value } from '../meaning/values';

/** A value of each type that any server takes. */
export const SAMPLES: Record<Column['type'], Value | undefined> = {
  String: 'a',
  ID: '1',
  Int: 1,
  Float: 1,
  BigInt: '1',
  Decimal: '1',
  Boolean: true,
  Date: '2000-01-01',
  DateTime: '2000-01-01T00:00:00.000Z',
  UUID: '00000000-0000-0000-0000-000000000000',
  Bytes: '0x00',
  Enum: undefined,
  Opaque: undefined,
};
