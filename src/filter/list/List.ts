import type { Fields } from '../meaning/fields';
import type { Dialect } from '../server/Dialect';
import type { Source } from '../server/Source';

/**
 * One field of a server that lists rows, from `withSchema(schema).list(path)` or from `plainql lists`. Spread it to
 * add options. `restrict` hides columns.
 */
export interface List<F extends Fields = Fields, Arguments extends string = never> {
  readonly dialect: Dialect;
  /** What may be selected, filtered and sorted by. */
  readonly fields: F;
  /** What the schema says of the field. Leave it as it is. */
  readonly source: Source;
  /** The keys of its declared search and params, for `restrict`. It exists only in types. */
  readonly '~arguments'?: Arguments;
}
