import { nullTest, test, type Test, type TestOperator } from '../meaning/condition';
import { joinNames } from '../meaning/fields';
import { operatorsFor, takesList } from '../meaning/operators';
import type { Args } from '../server/Dialect';
import { firstOf } from '../server/firstOf';
import type { Table } from '../server/Table';
import { cannotExpress, isRefusal, unlessRefused, type Refusal } from './Refusal';
import { rewordings } from './rewordings';
import { samplesOf } from './samples';
import { isTestOperator, spellTest } from './spellTest';
import type { Write } from './Write';
import { joinWritten } from './writeGroup';

/** Writes a test in the server's own operator, or else in other words. */
export function writeTest(table: Table, original: Test, write: Write): Args | Refusal {
  const where = spellTest(table, original);
  if (isRefusal(where)) return where;
  if (where) return withNulls(table, original, where);
  return (
    firstOf(rewordings(table, original), (other) => unlessRefused(write(table, other))) ??
    refuse(table, original, nameOf(original))
  );
}

/** In SQL a comparison with null is unknown, and so is its opposite. A negated test has to get those rows back. */
function withNulls(table: Table, original: Test, where: Args): Args | Refusal {
  const { column, op, negated, path } = original;
  const mayBeNull = !column.required || (column.isArray && table.server.dialect.hidesNullArrays);
  if (!negated || op === 'isNull' || !mayBeNull) return where;
  const isNull = unlessRefused(spellTest(table, nullTest(original)));
  if (!isNull) return refuse(table, original, 'a test for null');
  return joinWritten(table, 'or', [where, isNull], path);
}

/** Names the rule as the user wrote it, what that `needs` of the server, and what the server has instead. */
function refuse(table: Table, original: Test, needs: string): Refusal {
  const { column, op, writtenAs = op, path } = original;
  const rule = writtenAs === op ? nameOf(original) : writtenAs;
  const what = `${rule} on ${column.name}${rule === needs ? '' : `, which needs ${needs}`}`;
  return cannotExpress(table.server, what, path, () => {
    const operators = ownOperators(table, original);
    if (needs === op && operators.includes(op))
      return `Change the value: it has ${op}, but not for this one.`;
    return operators.length
      ? `Change the rule: for ${column.name} it has ${joinNames(operators)}.`
      : undefined;
  });
}

function nameOf({ op, negated, ignoreCase }: Test): string {
  return `${negated ? 'not ' : ''}${op}${ignoreCase ? ' with ignoreCase' : ''}`;
}

function ownOperators(table: Table, { column, path }: Test): TestOperator[] {
  const sample = samplesOf(column).usual ?? '';
  return operatorsFor(column)
    .filter(isTestOperator)
    .filter((op) =>
      unlessRefused(spellTest(table, test({ column, path }, op, takesList(op) ? [sample] : sample))),
    );
}
