import type { Ledger } from './Ledger';
import type { Pager } from './server/Pager';
import type { Sample } from './server/Sample';

/** What all the checks of one list share. */
export interface Inquiry {
  readonly pager: Pager;
  readonly sample: Sample;
  readonly ledger: Ledger;
}
