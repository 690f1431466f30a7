import type { Cell } from './search';
import { useScrollToNew } from './useScrollToNew';

interface Props {
  columns: readonly { readonly label: string; readonly isNumber: boolean }[];
  /** Without them there is no table. */
  rows: readonly (readonly Cell[])[] | undefined;
  /** Whether newer rows are on their way. */
  isStale?: boolean;
}

/** A cell may hold a whole document, or thousands of related values. */
const MAX_LENGTH = 200;

export function Rows({ columns, rows, isStale }: Props) {
  const classOf = (index: number) => (columns[index]?.isNumber ? 'number' : undefined);
  const scroller = useScrollToNew(rows && columns.map(({ label }) => label));
  if (!rows) return null;
  return (
    <div
      ref={scroller}
      className="scroller"
      role="group"
      aria-label="Table of rows"
      aria-busy={isStale}
      tabIndex={0}
    >
      <table>
        <thead>
          <tr>
            {columns.map(({ label }, index) => (
              <th key={label} scope="col" className={classOf(index)}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, index) => (
                <td key={index} className={classOf(index)}>
                  {shorten(cell.map(show).join(', '))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function show(value: unknown): string {
  if (value === null) return '–';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
