import type { Zone } from '../../filter/meaning/time';
import type { Cursor } from '../../walk/Cursor';
import type { InputType } from './InputType';

/** What one call of `toInput` works with. */
export interface Reader {
  readonly cursor: Cursor;
  readonly types: InputType['types'];
  readonly zone: Zone;
  /** Whether the values are what a form sent, rather than a row's own data. */
  readonly isForm: boolean;
}
