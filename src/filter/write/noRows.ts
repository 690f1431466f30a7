import { isObject } from '../../walk/objects';
import { group, type Test } from '../meaning/condition';
import { isRelation, readField, type Column } from '../meaning/fields';
import type { Context } from '../meaning/reading';
import type { Value } from '../meaning/values';
import type { Args } from '../server/Dialect';
import { firstOf, ifSupported, spellFilter, unsupported, type Server } from '../server/Server';
import { write } from './write';

const PATH = ['filter'];

/** A value of each type that any server takes. */
export const SAMPLES: Record<Column['type'], Value | undefined> = {
  String: 'a',
  ID: '1',
  Int: 1,
  Float: 1,
  BigInt: '1',
  Decimal: '1',
  Boolean: true,
  Date: '2000-01-01',
  DateTime: '2000-01-01T00:00:00.000Z',
  UUID: '00000000-0000-0000-0000-000000000000',
  Bytes: '0x00',
  Enum: undefined,
  Opaque: undefined,
};

/** A filter that no row meets. An empty `or` or `in` would be the simplest, but many servers take those for every row. */
export function noRows(context: Context, server: Server, filter: unknown): Args {
  const never = spellFilter(server, (variant) => variant.never?.(server.table?.key));
  if (never) return never;
  const columns = candidates(context, server, filter);
  const attempts = [nullAndNot, nullThoughRequired, equalAndNot, lessAndGreater, twoValues];
  return (
    firstOf(attempts, (attempt) =>
      firstOf(columns, (column) => {
        const parts = attempt(column);
        return parts && ifSupported(() => write(server, group('and', parts)));
      }),
    ) ?? unsupported(server, '"no rows" without a column in fields that it can filter', PATH)
  );
}

/** Two tests that no row meets together. */
export function nullAndNot(column: Column, path: Test['path'] = PATH): Test[] {
  const test: Test = { kind: 'test', column, op: 'isNull', path };
  return [test, { ...test, negated: true }];
}

function nullThoughRequired(column: Column): Test[] | undefined {
  return column.required ? [{ kind: 'test', column, op: 'isNull', path: PATH }] : undefined;
}

function equalAndNot(column: Column): Test[] | undefined {
  const test = withSample(column, 'eq');
  return test && [test, { ...test, negated: true }];
}

function lessAndGreater(column: Column): Test[] | undefined {
  const test = withSample(column, 'lt');
  return test && [test, { ...test, op: 'gt' }];
}

function twoValues(column: Column): Test[] | undefined {
  const test = withSample(column, 'eq');
  if (column.type !== 'Int' && column.type !== 'String') return undefined;
  return test && [test, { ...test, value: column.type === 'Int' ? 2 : 'b' }];
}

function withSample(column: Column, op: Test['op']): Test | undefined {
  // An ID may have a form of its own, which the sample lacks.
  const value = column.type === 'ID' || column.isArray ? undefined : SAMPLES[column.type];
  // A null fails the test, so its negation need not let nulls pass.
  return value === undefined
    ? undefined
    : { kind: 'test', column: { ...column, required: true }, op, value, path: PATH };
}

/** The columns to try, in order. Without a schema the first one is taken on trust, so it must not be Relay's node id. */
function candidates({ cursor, options: { fields } }: Context, { table }: Server, filter: unknown): Column[] {
  const columns = Object.keys(fields).flatMap((name) => {
    const field = readField(cursor, fields, name);
    return isRelation(field) ? [] : [field];
  });
  // Where the node id is called `id`, the column of that name becomes `rowId`.
  const isNodeId = ({ name, type }: Column): boolean =>
    type === 'ID' && (name === 'nodeId' || (name === 'id' && 'rowId' in fields));
  const [first] = columns;
  // The key still serves when `fields` has been trimmed.
  if (table?.key) return [...columns, { name: table.key, type: 'ID', required: true }];
  if (!first || !isNodeId(first)) return columns;
  const named = new Set(fieldsNamedIn(filter));
  const others = columns.filter((column) => !isNodeId(column));
  return [...others.filter(({ name }) => named.has(name)), ...others, first];
}

/** The filter has been checked already. */
function fieldsNamedIn(filter: unknown): unknown[] {
  if (!isObject(filter)) return [];
  const parts = filter.and ?? filter.or ?? filter.not;
  return parts === undefined ? [filter.field] : [parts].flat().flatMap(fieldsNamedIn);
}
