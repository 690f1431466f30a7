// What several servers cannot do, by the message that refuses it.

export const NULLS = /cannot express a sort by .* with nulls (first|last)/;
export const RELATED_SORT = /cannot express a sort by [\w, ]*\.\w/;
export const CURSOR_AT_NULL = /loses rows after a cursor when it sorts by .*, which may be null/;
export const NO_RELATED_ROW = /none, every or a negated rule on/;
export const SHARED_JOIN = /two rules on [\w.]+ that different rows may meet/;
/** Prisma rounds a Float to 16 digits. */
export const LONG_FLOAT = /cannot express -?\d\.\d{16,}(e[+-]\d+)? exactly for total/;

export function isExpectedRefusal(error: any, refuses: RegExp[] = []) {
  return error.code === 'UNSUPPORTED' && refuses.some((pattern) => pattern.test(error.message));
}
