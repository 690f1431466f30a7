import type { Condition } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import type { Table } from '../server/Table';
import type { Refusal } from './Refusal';

/** Writes a part of a filter. The writers of each kind take it as an argument, for the parts inside theirs. */
export type Write = (table: Table, condition: Condition) => Args | Refusal;

/**
 * What a dialect's limit is inside. It stands before the writer, and says the filter in another way that means the same,
 * or refuses it. Only the dialects that have a limit bring its code into a bundle.
 */
export interface LimitedWrite {
  (write: Write): Write;
  /** Refuses a filter with so many values, if that can be told before they are read. */
  readonly refuseCount?: (table: Table, count: number) => Refusal | undefined;
}

export function limitsOf({ server }: Table): readonly LimitedWrite[] {
  return (server.dialect.limits ?? []) as readonly LimitedWrite[];
}
