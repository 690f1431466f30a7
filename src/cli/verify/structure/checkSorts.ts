import type { Sort } from '../../../filter';
import type { Inquiry } from '../Inquiry';
import type { Claim } from '../Ledger';
import { sureOrder } from '../order';
import { factsOf, isValue, valuesAt, type Row, type Value } from '../rows';
import { Failure } from '../server/Connection';
import type { Walk } from '../server/Pager';
import type { SortColumn } from './sortColumns';

/** How far back a row is compared. Its direct neighbour may be one whose place is the server's choice. */
const NEIGHBOURS = 20;
const UNSORTED = 'no sort';
const FIRST_KEY_ONLY = 'a sort by the first key alone';

/**
 * Sorts by a column in both directions, and gives whether that has held. Where nulls go, and how text and enums are
 * ordered, is left to the server.
 */
export async function checkSort(inquiry: Inquiry, { key, field, type }: SortColumn): Promise<boolean> {
  const { sample, ledger } = inquiry;
  const claim = ledger.claim(key);
  if (claim.isRefuted) return false;
  const failure = await sample.need([field]);
  if (failure) claim.leave(UNSORTED, `${field} cannot be read. ${failure.message}`);
  if (failure || (key === 'sortText' && (await rejectsColumn(inquiry, claim, field)))) return false;

  const orders: Value[][] = [];
  for (const direction of ['asc', 'desc'] as const) {
    const rows = await sortedRows(inquiry, claim, [{ field, direction }]);
    if (rows) orders.push(distinctValues(rows, field));
    if (claim.isRefuted) return false;
  }
  const [first = [], second] = orders;
  if (second && keepsOrder(first, second) && first.some((value) => differs(type, value, first[0]))) {
    const sort = [{ field, direction: 'desc' as const }];
    claim.refute('The values come in the same order in both directions.', { view: { sort } });
    return false;
  }
  // One direction alone shows a sort only if the rows do not come so anyway.
  const sampled = distinctValues(sample.rows, field);
  const isSorted =
    sampled.length > 1 && orders.length > 0 && !keepsOrder(first, second ?? sampled.slice(0, first.length));
  if (isSorted) claim.ruleOut(UNSORTED);
  else claim.leave(UNSORTED);
  return isSorted;
}

/** A sort that is a string is offered for every column, and a server that rejects some of them gives no wrong rows. */
async function rejectsColumn(inquiry: Inquiry, claim: Claim, field: string): Promise<boolean> {
  const sort: Sort[] = [{ field, direction: 'asc' }];
  const ascending = await firstPageBy(inquiry, sort);
  if (!(ascending instanceof Failure) || ascending.kind !== 'rejected') return false;
  if (!((await firstPageBy(inquiry, [{ field, direction: 'desc' }])) instanceof Failure)) return false;
  const advice = `If it has no sort by ${field}, declare that as null in "sorts".`;
  claim.refuteUnlessHeld(`The server fails on this column. ${advice} ${ascending.message}`, {
    view: { sort },
  });
  return true;
}

/** Sorts by two columns, each of them first in turn, since a server may apply keys in an order of its own. */
export async function checkSeveralKeys(
  inquiry: Inquiry,
  tying: SortColumn,
  other: SortColumn,
): Promise<void> {
  const claim = inquiry.ledger.claim('sorts');
  const sortBy = (a: SortColumn, b: SortColumn, direction: Sort['direction']): Sort[] => [
    { field: a.field, direction: 'asc' },
    { field: b.field, direction },
  ];
  const answers: string[] = [];
  for (const sort of [
    sortBy(tying, other, 'asc'),
    sortBy(tying, other, 'desc'),
    sortBy(other, tying, 'desc'),
  ]) {
    const rows = claim.isRefuted ? undefined : await sortedRows(inquiry, claim, sort);
    if (rows) answers.push(JSON.stringify(rows.map((row) => cellOf(row, other.field))));
  }
  if (answers.length === 3 && answers[0] !== answers[1]) claim.ruleOut(FIRST_KEY_ONLY);
  else claim.leave(FIRST_KEY_ONLY);
}

/** The first page of a sort. If it is out of order, the claim is refuted. */
async function sortedRows(inquiry: Inquiry, claim: Claim, sort: Sort[]): Promise<readonly Row[] | undefined> {
  const { sample } = inquiry;
  const paths = sort.map(({ field }) => field);
  const view = { sort };
  const walk = await firstPageBy(inquiry, sort);
  if (walk instanceof Failure) {
    const [row] = sample.rowsWith(paths);
    if (walk.kind === 'rejected' && row && (await sample.isCurrent(row, paths)))
      claim.refute(`The server fails on it. ${walk.message}`, { view });
    else if (walk.kind !== 'refused') claim.leave(`a wrong sort by ${paths.join(', ')}`, walk.message);
    return undefined;
  }
  const { rows } = walk;
  const comesBefore = (a: Row, b: Row): boolean => (orderOf(inquiry, sort, a, b) ?? 0) < 0;
  for (const [index, row] of rows.entries()) {
    const earlier = rows
      .slice(Math.max(0, index - NEIGHBOURS), index)
      .find((other) => comesBefore(row, other));
    if (!earlier) continue;
    const cells = JSON.stringify(paths.map((path) => cellOf(earlier, path))).slice(1, -1);
    claim.refute(`The server put a row after one with ${cells}.`, { view, row: sample.outline(row, paths) });
    return undefined;
  }
  const scattered = sort.length === 1 ? scatteredRow(inquiry, rows, sort[0] as Sort) : undefined;
  if (scattered)
    claim.refute('Rows with the same value do not come together.', {
      view,
      row: sample.outline(scattered, paths),
    });

  const ids = new Set(rows.map((row) => sample.idOf(row)));
  const last = rows.at(-1);
  const lost =
    last && sample.rowsWith(paths).find((row) => !ids.has(sample.idOf(row)) && comesBefore(row, last));
  if (lost && (await sample.isCurrent(lost, paths)))
    claim.refute('The first page lacks a row that belongs on it.', {
      view,
      row: sample.outline(lost, paths),
    });
  return rows;
}

function firstPageBy({ pager, sample }: Inquiry, sort: Sort[]): Promise<Walk | Failure> {
  const paths = [...new Set([...sample.key, ...sort.map(({ field }) => field)])];
  return pager.all({ view: { sort }, paths }, 1);
}

function orderOf({ pager }: Inquiry, sort: readonly Sort[], a: Row, b: Row): number | undefined {
  for (const { field, direction } of sort) {
    const [left, right] = [cellOf(a, field), cellOf(b, field)];
    if (left === right) continue;
    const { type } = factsOf(pager.list.fields, field);
    const order = isValue(left) && isValue(right) ? sureOrder(type, left, right) : undefined;
    return order && (direction === 'asc' ? order : -order);
  }
  return 0;
}

/** In whatever order a server puts the values of an enum or an ID, a value does not come back after another. */
function scatteredRow({ pager }: Inquiry, rows: readonly Row[], { field }: Sort): Row | undefined {
  if (!['Enum', 'ID', 'UUID'].includes(factsOf(pager.list.fields, field).type)) return undefined;
  const filled = rows.filter((row) => isValue(cellOf(row, field)));
  const cells = filled.map((row) => cellOf(row, field));
  return filled.find((_, index) => cells[index] !== cells[index - 1] && cells.indexOf(cells[index]) < index);
}

/** Whether two values are sure not to tie. Texts may, under a collation that ignores case or blanks. */
function differs(type: string, a: Value, b: Value | undefined): boolean {
  return b !== undefined && a !== b && (['Enum', 'ID', 'UUID'].includes(type) || !!sureOrder(type, a, b));
}

function keepsOrder(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

function distinctValues(rows: readonly Row[], field: string): Value[] {
  return [...new Set(valuesAt(rows, field.split('.')).filter(isValue))];
}

function cellOf(row: Row, field: string): unknown {
  return valuesAt(row, field.split('.'))[0] ?? null;
}
