import type { RowField } from './fields';
import type { Operator } from './format';

const EQUALITY: readonly Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
export const ORDER: readonly Operator[] = ['lt', 'lte', 'gt', 'gte', 'between'];
export const TEXT: readonly Operator[] = ['contains', 'startsWith', 'endsWith'];
const ARRAY: readonly Operator[] = ['hasAny', 'hasAll', 'isNull'];

const ORDERED = /* @__PURE__ */ EQUALITY.concat(ORDER);

const BY_TYPE: Record<RowField['type'], readonly Operator[]> = {
  String: /* @__PURE__ */ ORDERED.concat(TEXT),
  Int: ORDERED,
  Float: ORDERED,
  BigInt: ORDERED,
  Decimal: ORDERED,
  Date: ORDERED,
  DateTime: ORDERED,
  ID: EQUALITY,
  UUID: EQUALITY,
  Bytes: EQUALITY,
  Enum: EQUALITY,
  Boolean: EQUALITY,
  Opaque: ['isNull'],
  one: ['isNull'],
  many: ['some', 'every', 'none'],
};

/** The operators that the format has for a field, whatever the server. */
export function operatorsFor(field: RowField): readonly Operator[] {
  return 'isArray' in field && field.isArray ? ARRAY : BY_TYPE[field.type];
}

export function takesList(op: string): boolean {
  return op === 'in' || op === 'notIn' || op === 'hasAny' || op === 'hasAll';
}
