import { listTest } from '../meaning/comparison';
import { group, not, related, type Condition, type Subject, type Test } from '../meaning/condition';
import { isWhole, type Value } from '../meaning/values';
import { wholeTest } from '../meaning/wholeNumbers';
import { unsupported, type Server } from '../server/Server';
import { columnIn, relationIn } from '../server/Source';

/** Postgres keeps 16,383 digits after the point, and an exponent may add 999 to those that are written. */
const MAX_DIGITS = 15_000;

/** The same condition without the values that the server's database would fail on, since none of its rows holds them. */
export function withinServer(server: Server, condition: Condition): Condition {
  if (typeof condition === 'boolean') return condition;
  if ('parts' in condition)
    return group(
      condition.kind,
      condition.parts.map((part) => withinServer(server, part)),
    );
  let positive: Condition;
  if (condition.kind === 'test') positive = positiveTest(server, condition);
  else {
    const { relation, where, path, isEvery } = condition;
    const inside = { ...server, table: relationIn(server.table, relation.name)?.table };
    positive = related(relation, withinServer(inside, where), path, isEvery);
  }
  return condition.negated ? not(positive) : positive;
}

function positiveTest(server: Server, { column, ignoreCase, path, op, value }: Test): Condition {
  const subject = { column, ignoreCase, path };
  if (value === undefined) return { kind: 'test', ...subject, op };
  if (typeof value !== 'object') return oneValue(server, subject, op, value);
  return listTest(subject, op, value, (item) => oneValue(server, subject, 'eq', item));
}

function oneValue(server: Server, subject: Subject, op: Test['op'], value: Value): Condition {
  const { dialect, table } = server;
  const { column } = subject;
  const bits =
    columnIn(table, column.name)?.bits ?? (column.type === 'BigInt' ? dialect.bigIntBits : undefined);
  if (bits && isWhole(column)) return wholeTest(subject, op, value, bits);

  if (table && column.type === 'Decimal' && String(value).length > MAX_DIGITS)
    unsupported(server, `a number of more than ${MAX_DIGITS} digits for ${column.name}`, subject.path);

  // Postgres has no U+0000 in text. A text with one sorts right after its part before that.
  const end = table && typeof value === 'string' ? value.indexOf('\0') : -1;
  if (end === -1) return { kind: 'test', ...subject, op, value };
  const start = String(value).slice(0, end);
  if (op === 'lt' || op === 'lte') return { kind: 'test', ...subject, op: 'lte', value: start };
  return (op === 'gt' || op === 'gte') && { kind: 'test', ...subject, op: 'gt', value: start };
}
