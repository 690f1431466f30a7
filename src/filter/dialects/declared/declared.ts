import type { Dialect } from '../../server/Dialect';
import { declaredFilters } from './filters/declaredFilters';
import { anyLayout } from './layout/anyLayout';
import { adviceOnPage, cursorArgs, pageArgs } from './page';
import { adviceOnSort, sortArgs } from './sort';

/**
 * The dialect of every list that no family made. It has no spellings of its own, and follows the list's source, so it is
 * of use only in a list from `withSchema(schema).list(path)` or from `plainql lists`.
 */
export const declared: Dialect = /* @__PURE__ */ ((): Dialect => ({
  name: 'declared',
  ...declaredFilters,
  sort: (keys, _, source) => source && sortArgs(keys, source),
  page: (limit, offset, source) => source && pageArgs({ limit, offset }, source),
  after: (cursor, source) => source && cursorArgs(cursor, source),
  layout: anyLayout,
  adviceOnSort,
  adviceOnPage,
}))();
