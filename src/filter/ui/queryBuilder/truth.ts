import type { Cursor } from '../../../walk/Cursor';
import { join } from '../../meaning/combine';
import type { Filter } from '../../meaning/format';

/** A condition as SQL sees it. A row that passes neither filter is unknown, and stays out even under `not`. */
export interface Truth {
  readonly yes: Filter;
  readonly no: Filter;
  /** How many times `xor` has repeated a rule in each filter. */
  readonly copies: number;
}

export type Combinator = 'and' | 'or' | 'xor';

const MAX_COPIES = 16;

export function truth(yes: Filter, no: Filter): Truth {
  return { yes, no, copies: 1 };
}

export function negate({ yes, no, copies }: Truth): Truth {
  return { yes: no, no: yes, copies };
}

export function combine(cursor: Cursor, combinator: Combinator, parts: readonly Truth[]): Truth {
  const [only] = parts;
  if (only && parts.length === 1) return only;
  if (combinator === 'or') return negate(combine(cursor, 'and', parts.map(negate)));
  if (combinator === 'xor') return exclusive(cursor, parts);
  return {
    yes: join(
      'and',
      parts.map(({ yes }) => yes),
    ),
    no: join(
      'or',
      parts.map(({ no }) => no),
    ),
    copies: parts.reduce((most, { copies }) => Math.max(most, copies), 1),
  };
}

/** Each `xor` writes both sides twice. Halving a chain keeps the growth quadratic. */
function exclusive(cursor: Cursor, parts: readonly Truth[]): Truth {
  const half = Math.floor(parts.length / 2);
  const [a, b] = [combine(cursor, 'xor', parts.slice(0, half)), combine(cursor, 'xor', parts.slice(half))];
  const copies = 2 * Math.max(a.copies, b.copies);
  if (copies > MAX_COPIES) {
    cursor.fail(
      'UNSUPPORTED',
      `Servers have no xor, and spelling this one out would repeat a rule over ${MAX_COPIES} times. Chain or nest fewer.`,
    );
  }
  const either = (ifYes: Filter, ifNo: Filter): Filter =>
    join('or', [join('and', [a.yes, ifYes]), join('and', [a.no, ifNo])]);
  return { yes: either(b.no, b.yes), no: either(b.yes, b.no), copies };
}
