import { ownValue, setKey } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { EVERY_ROW, group, isEveryRow, isNoRow, type Condition } from '../meaning/condition';
import { meets } from '../meaning/matches';
import type { ViewMeaning } from '../meaning/readView';
import type { Table } from '../server/Table';
import { isRefusal } from '../write/Refusal';
import { needsNoRequest, writeView } from '../write/writeFilter';
import { allPages, type SendQuery } from './allPages';
import type { ListSetup } from './ListSetup';
import { needsOf } from './needsOf';
import { withoutRepeats } from './paths';
import type { PlainRow } from './readRows';
import { selectionOf, type Selection } from './selection';

/** Each part that is added is tried with all those before it, so the work grows with the square of this. */
const MOST_PARTS_TRIED = 100;

/** The rows of a view whose filter the server may answer only in part. The rest is tested here, on at most `bound` rows. */
export async function* scan(
  setup: ListSetup,
  view: ViewMeaning,
  request: SendQuery,
  bound: number,
): AsyncGenerator<PlainRow, void, undefined> {
  const { table, columns } = setup;
  const { sent, rest } = split(setup, view);
  if (isNoRow(rest)) return;
  if (isEveryRow(rest)) {
    for await (const rows of allPages(setup, view, request)) yield* rows;
    return;
  }

  const needs = needsOf(table, rest);
  const wanted = selectionOf(table, columns);
  // An offset counts the rows of the whole filter, which the server does not know.
  const { offset = 0, ...page } = view.page;
  const pages = allPages(
    { ...setup, columns: withoutRepeats([...columns, ...needs.columns]) },
    { ...view, condition: sent, page },
    request,
  );
  let [scanned, matched] = [0, 0];
  for await (const rows of pages) {
    for (const row of rows) {
      if (++scanned > bound) exceed(table, bound);
      needs.expectWhole(row);
      if (meets(row, rest) && ++matched > offset) yield project(row, wanted);
    }
  }
}

/** Gives the server the parts of an `and` that it can answer together. */
function split({ table, layout }: ListSetup, view: ViewMeaning): { sent: Condition; rest: Condition } {
  const { condition } = view;
  const takes = (parts: readonly Condition[]): boolean => {
    const sent = group('and', parts);
    return (
      needsNoRequest(table, sent) ||
      !isRefusal(writeView(table, { ...view, condition: sent }, layout.otherArgs))
    );
  };
  if (takes([condition])) return { sent: condition, rest: EVERY_ROW };
  const parts = condition.kind === 'and' ? condition.parts : [condition];
  const takenAlone = parts.filter((part) => takes([part]));
  const sent = new Set(takes(takenAlone) ? takenAlone : asManyAsGo(takenAlone, takes));
  const rest = parts.filter((part) => !sent.has(part));
  return { sent: group('and', [...sent]), rest: group('and', rest) };
}

function asManyAsGo(
  parts: readonly Condition[],
  takes: (parts: readonly Condition[]) => boolean,
): Condition[] {
  const taken: Condition[] = [];
  for (const part of parts.slice(0, MOST_PARTS_TRIED)) if (takes([...taken, part])) taken.push(part);
  return taken;
}

/** A row without what was selected only to test it. */
function project(row: unknown, selection: Selection): PlainRow {
  const result = {};
  for (const [name, { related }] of selection) {
    const value = ownValue(row, name);
    if (!related || value === null) setKey(result, name, value);
    else if (Array.isArray(value))
      setKey(
        result,
        name,
        value.map((item) => project(item, related)),
      );
    else setKey(result, name, project(value, related));
  }
  return result;
}

function exceed({ server }: Table, bound: number): never {
  throw new QueryError(
    'TOO_LARGE',
    `${server.name} has more than ${bound} rows to test, so some matches may be missing. Raise scan, or add a rule that the server can answer.`,
    ['filter'],
  );
}
