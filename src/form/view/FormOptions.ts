import type { List } from '../../filter/list/List';
import type { Operator } from '../../filter/meaning/format';
import type { Limits } from '../../walk/limits';

/** A list, or just its `fields`, with the options of `fromForm`. */
export interface FormOptions extends Partial<Pick<List, 'dialect' | 'source'>>, Pick<List, 'fields'>, Limits {
  /**
   * Other names than the usual ones, such as `{ min: { field: 'total', op: 'gte' } }`. A name may also stand for
   * `'search'`, `'sort'`, `'page'`, `'perPage'`, `'after'` or `'param'`, and `null` passes it over.
   */
  inputs?: Readonly<Record<string, InputRule | string | null>>;
  /** The size of a page, where the form gives none. */
  perPage?: number;
  /** The `scan` that `allRows` will get. With it, the filter may have rules that the server cannot express. */
  scan?: number;
  // The rest are as for `toListQuery`, and the view is checked with them.
  paths?: readonly string[];
  timeZone?: string;
  now?: Date;
  maxRules?: number;
  maxPageSize?: number;
}

/** The rule that an input stands for, in the words of a declaration's `filters`. */
export interface InputRule {
  /** It is left out where the input's name has a `*`, which is any column. */
  readonly field?: string;
  /** The default is `eq`. */
  readonly op?: Operator | (string & {});
  /** With a value the input is a checkbox, and the rule holds when that is ticked. */
  readonly value?: unknown;
  /** The form's spelling of each value of the rows. */
  readonly values?: Readonly<Record<string, string | number | boolean>>;
  readonly ignoreCase?: boolean;
  readonly dropsNulls?: boolean;
  /** It switches the other filters off. */
  readonly alone?: boolean;
  /** A regular expression. A value that matches is refused. */
  readonly refuse?: string;
}
