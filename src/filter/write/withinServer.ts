import { describe } from '../../walk/describe';
import { listTest } from '../meaning/comparison';
import {
  group,
  isGroup,
  negatedIf,
  NO_ROW,
  related,
  test,
  type Condition,
  type Subject,
  type Test,
  type TestOperator,
} from '../meaning/condition';
import { isWhole, type Value } from '../meaning/values';
import { wholeTest } from '../meaning/wholeNumbers';
import type { Table } from '../server/Table';
import { countAsPresence } from './countAsPresence';
import { allOf, andThen, cannotExpress, Refusal } from './Refusal';

/** The same condition without the values that the server's database would fail on, since none of its rows holds them. */
export function withinServer(table: Table, condition: Condition): Condition | Refusal {
  if (isGroup(condition)) {
    const parts = allOf(condition.parts, (part) => withinServer(table, part));
    return andThen(parts, (within) => group(condition.kind, within));
  }
  if (condition.kind === 'test')
    return (
      refuseLongNumber(table, condition) ??
      refuseUnknownScalar(table, condition) ??
      negatedIf(condition.negated, positiveTest(table, condition))
    );
  const { relation, where, negated, path, isEvery } = condition;
  return andThen(withinServer(table.relation(relation).table, where), (within) =>
    negatedIf(negated, related(relation, within, path, isEvery)),
  );
}

function refuseLongNumber({ server }: Table, { column, value, path }: Test): Refusal | undefined {
  const { maxDigits = Infinity } = server.database;
  const isLong = column.type === 'Decimal' && [value].flat().some((item) => String(item).length > maxDigits);
  if (!isLong) return undefined;
  return cannotExpress(server, `a number of more than ${maxDigits} digits for ${column.name}`, path);
}

function refuseUnknownScalar(table: Table, { column, value, path }: Test): Refusal | undefined {
  const { name, dialect } = table.server;
  const { unknownScalar } = table.column(column);
  if (!unknownScalar || column.type !== 'ID') return undefined;
  const text = [value].flat().find((item) => typeof item === 'string' && dialect.needsKnownType?.(item));
  if (text === undefined) return undefined;
  return new Refusal(
    path,
    () =>
      `${name} cannot compare ${column.name} with ${describe(text)}, since the schema does not say what its scalar ${unknownScalar} holds. Give its type in scalars, as in { ${unknownScalar}: 'Int' }.`,
  );
}

function positiveTest(table: Table, subject: Test): Condition {
  const { column, op, value } = subject;
  if (value === undefined) return test(subject, op);
  const presence = countAsPresence(subject);
  if (presence) return presence;
  const { dialect, database } = table.server;
  const bits = table.column(column).bits ?? (column.type === 'BigInt' ? dialect.bigIntBits : undefined);
  const compare = (comparison: TestOperator, item: Value): Condition => {
    if (bits && isWhole(column)) return wholeTest(subject, comparison, item, bits);
    return database.forbidsNul ? withoutNul(subject, comparison, item) : test(subject, comparison, item);
  };
  if (typeof value !== 'object') return compare(op, value);
  return listTest(subject, op, value, (item) => compare('eq', item));
}

/** No row has a text with U+0000. Such a text sorts right after its part before that. */
function withoutNul(subject: Subject, op: TestOperator, value: Value): Condition {
  if (typeof value !== 'string' || !value.includes('\0')) return test(subject, op, value);
  const start = value.slice(0, value.indexOf('\0'));
  if (op === 'lt' || op === 'lte') return test(subject, 'lte', start);
  return op === 'gt' || op === 'gte' ? test(subject, 'gt', start) : NO_ROW;
}
