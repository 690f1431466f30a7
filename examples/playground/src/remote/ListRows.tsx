import type { ListColumn } from 'plainql/filter';
import { Rows } from '../explore/Rows';
import { Fault } from '../Fault';
import { Panel } from '../Panel';
import { valuesAt } from '../server/tables';
import type { Result } from './plan';
import { inTimeZone, TIME_ZONE } from './times';
import { useAnswer, type Question } from './useAnswer';
import type { Turn } from './work';

/** Typing sends one query, and not one for each key. */
const PAUSE = 250;

const NUMBERS: readonly ListColumn['type'][] = ['Int', 'Float', 'BigInt', 'Decimal'];

interface Props {
  question: Question<Result> | undefined;
  /** Why there is no question, if nothing is wrong. */
  todo: string | undefined;
  columns: readonly ListColumn[];
  turns: readonly Turn[];
  /** Asks for the last of these pages, even if it is the one that is shown. */
  onTurn: (turns: readonly Turn[]) => void;
}

export function ListRows({ question, todo, columns, turns, onTurn }: Props) {
  const { value: result, error, isWaiting } = useAnswer(question, PAUSE);
  const next = result && !isWaiting ? turnAfter(result) : undefined;
  const shown = result?.search.paths.map((path) => shownColumn(path, columns)) ?? [];

  return (
    <Panel
      title="Rows"
      aside={
        <span role="status" className="note">
          {isWaiting ? 'Loading…' : result ? describePage(result) : (todo ?? 'None')}
        </span>
      }
    >
      <Fault error={error} />
      <Rows
        columns={shown}
        rows={result?.rows.map((row) => shown.map(({ cellOf }) => cellOf(row)))}
        isStale={isWaiting}
      />
      {/* A button that is really disabled would lose the focus. */}
      <div className="buttons pager">
        <button aria-disabled={!question} onClick={() => onTurn(turns)}>
          Reload
        </button>
        <button aria-disabled={!turns.length} onClick={() => turns.length && onTurn(turns.slice(0, -1))}>
          Previous
        </button>
        <button aria-disabled={!next} onClick={() => next && onTurn([...turns, next])}>
          Next
        </button>
      </div>
    </Panel>
  );
}

function shownColumn(path: string, columns: readonly ListColumn[]) {
  const type = columns.find((column) => column.path === path)?.type;
  const isTime = type === 'DateTime';
  return {
    label: isTime ? `${path} (${TIME_ZONE})` : path,
    isNumber: NUMBERS.some((number) => number === type),
    cellOf: (row: unknown) =>
      valuesAt(row, path.split('.')).map((value) => (isTime ? inTimeZone(value) : value)),
  };
}

function skippedBy({ search }: Result): number {
  return search.turns.at(-1)?.skipped ?? 0;
}

function turnAfter(result: Result): Turn | undefined {
  return result.next && { page: result.next, skipped: skippedBy(result) + result.rows.length };
}

function describePage(result: Result): string {
  const { rows, total } = result;
  if (!rows.length) return 'No rows';
  const show = (count: number) => count.toLocaleString('en');
  const range = `${show(skippedBy(result) + 1)}–${show(skippedBy(result) + rows.length)}`;
  return total === undefined ? range : `${range} of ${show(total)}`;
}
