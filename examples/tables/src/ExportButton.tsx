import type { View } from 'plainql/filter';
import { useState } from 'react';
import { fetchAll } from './server';

interface Props {
  view(): View;
  columns: { field: string; headerName: string }[];
}

/** Saves all the rows of a view as CSV. A grid's own export has only the page that it shows. */
export function ExportButton({ view, columns }: Props) {
  const [{ isBusy, error }, setProgress] = useState<{ isBusy?: boolean; error?: Error }>({});

  async function save() {
    setProgress({ isBusy: true });
    const lines = [columns.map(({ headerName }) => headerName)];
    for await (const row of fetchAll(view()))
      lines.push(columns.map(({ field }) => textAt(row, field.split('.'))));
    download(lines.map((cells) => `${cells.map(quote).join()}\r\n`));
    setProgress({});
  }

  return (
    <div>
      <button disabled={isBusy} onClick={() => save().catch((error: Error) => setProgress({ error }))}>
        {isBusy ? 'Exporting…' : 'Export CSV'}
      </button>
      {error && <span role="alert"> Nothing was exported. {error.message}</span>}
    </div>
  );
}

function textAt(value: unknown, keys: string[]): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value))
    return value
      .map((item) => textAt(item, keys))
      .filter(Boolean)
      .join(', ');
  const [key, ...rest] = keys;
  if (key !== undefined) return textAt((value as Record<string, unknown>)[key], rest);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function quote(text: string): string {
  // A spreadsheet would run such a text as a formula.
  const isFormula = /^[=+\-@\t\r]/.test(text) && Number.isNaN(Number(text));
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

function download(lines: string[]): void {
  // Excel takes a file for UTF-8 only if it starts with this mark.
  const href = URL.createObjectURL(new Blob(['\uFEFF', ...lines], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'orders.csv' }).click();
  URL.revokeObjectURL(href);
}
