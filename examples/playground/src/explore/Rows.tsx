import type { Column } from './columns';
import type { Cell } from './search';

export function Rows({ columns, rows }: { columns: readonly Column[]; rows: readonly Cell[][] }) {
  return (
    <div className="scroller" role="group" aria-label="Table of rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name, label, kind }) => (
              <th key={name} scope="col" className={kind}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map(({ name, kind }, index) => (
                <td key={name} className={kind}>
                  {cells[index]!.map(show).join(', ')}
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
  return value === null ? '–' : typeof value === 'boolean' ? (value ? 'yes' : 'no') : `${value}`;
}
