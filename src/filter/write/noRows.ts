import { isObject } from '../../walk/objects';
import { group, not, nullTest, test, type Condition, type Subject } from '../meaning/condition';
import { ownColumns, type Column } from '../meaning/fields';
import type { Value } from '../meaning/values';
import type { Args } from '../server/Dialect';
import { firstOf } from '../server/firstOf';
import { looksLikeNodeId } from '../server/nodeId';
import type { Table } from '../server/Table';
import { placingOf } from './Placing';
import { cannotExpress, unlessRefused, type Refusal } from './Refusal';
import { samplesOf } from './samples';
import { writeCondition } from './writeCondition';

const PATH = ['filter'];

/** The conditions on one column that no row meets, best first. */
const CONTRADICTIONS = [nullAndNot, nullThoughRequired, equalAndNot, lessAndGreater, twoValues, emptyRange];

/** For each ordered type, a value that comes before its usual sample in any database. */
const BEFORE_SAMPLE: Partial<Record<Column['type'], Value>> = {
  String: '1',
  Int: 0,
  Float: 0,
  BigInt: '0',
  Decimal: '0',
  Date: '1999-01-01',
  DateTime: '1999-01-01T00:00:00.000Z',
};

/** A filter that no row meets. An empty `or` or `in` would be the simplest, but many servers take those for every row. */
export function noRows(table: Table, given: unknown): Args | Refusal {
  const never = table.spell((variant) => variant.never?.(table.key));
  if (never) return never;
  const columns = candidates(table, given);
  const written = firstOf(CONTRADICTIONS, (contradiction) =>
    firstOf(columns, (column) => {
      const condition = contradiction({ column, path: PATH });
      return condition && unlessRefused(writeCondition(table, condition));
    }),
  );
  if (written) return written;
  return placingOf(table.server)
    ? cannotExpress(
        table.server,
        '"no rows" as arguments',
        PATH,
        () => 'Use toListQuery, which then asks for none.',
      )
    : cannotExpress(table.server, '"no rows" without a column in fields that it can filter', PATH);
}

export function nullAndNot(subject: Subject): Condition {
  return group('and', [nullTest(subject), not(nullTest(subject))]);
}

function nullThoughRequired(subject: Subject): Condition | undefined {
  return subject.column.required ? nullTest(subject) : undefined;
}

function equalAndNot(subject: Subject): Condition | undefined {
  return withSample(subject, (own, value) => [test(own, 'eq', value), not(test(own, 'eq', value))]);
}

function lessAndGreater(subject: Subject): Condition | undefined {
  return withSample(subject, (own, value) => [test(own, 'lt', value), test(own, 'gt', value)]);
}

function twoValues(subject: Subject): Condition | undefined {
  const { type } = subject.column;
  if (type !== 'Int' && type !== 'String') return undefined;
  const other = type === 'Int' ? 2 : 'b';
  return withSample(subject, (own, value) => [test(own, 'eq', value), test(own, 'eq', other)]);
}

/** For a column that has only bounds which include their value, as `min` and `max` do. */
function emptyRange(subject: Subject): Condition | undefined {
  const before = BEFORE_SAMPLE[subject.column.type];
  if (before === undefined) return undefined;
  return withSample(subject, (own, value) => [test(own, 'gte', value), test(own, 'lte', before)]);
}

function withSample(
  { column, path }: Subject,
  testsOf: (subject: Subject, sample: Value) => Condition[],
): Condition | undefined {
  // An ID may have a form of its own, which the sample lacks.
  const hasSample = column.type !== 'ID' && column.type !== 'Enum' && !column.isArray;
  const sample = hasSample ? samplesOf(column).usual : undefined;
  if (sample === undefined) return undefined;
  // A null fails the first test, so a negation beside it need not let nulls pass.
  return group('and', testsOf({ column: { ...column, required: true }, path }, sample));
}

/** The columns to try, in order. Without a schema the first one is taken on trust, so it must not be Relay's node id. */
function candidates({ fields, key }: Table, given: unknown): Column[] {
  const columns = ownColumns(fields);
  if (key) return [...columns, { name: key, type: 'ID', required: true }];
  const [first] = columns;
  if (!first || !looksLikeNodeId(fields, first)) return columns;
  const named = new Set(fieldsNamedIn(given));
  const others = columns.filter((column) => !looksLikeNodeId(fields, column));
  return [...others.filter(({ name }) => named.has(name)), ...others, first];
}

/** The filter has been checked already. */
function fieldsNamedIn(filter: unknown): unknown[] {
  if (!isObject(filter)) return [];
  const parts = filter.and ?? filter.or ?? filter.not;
  return parts === undefined ? [filter.field] : [parts].flat().flatMap(fieldsNamedIn);
}
