// With `?twin=NAME`, this is that component in client-side mode, and `rowsFor(state)` tells the rows that it shows.
// Without it, this is the TanStack example with a column for every filterFn.
import { createRoot } from 'react-dom/client';
import { fetchAll } from '../../src/server';
import { TanStackTable } from '../../src/TanStackTable';
import { everyFilterFn } from './everyFilterFn';
import { TWINS } from './twins';

const main = document.querySelector('main')!;
const name = new URLSearchParams(location.search).get('twin');

if (name) {
  const rows = [];
  for await (const row of fetchAll({})) rows.push({ ...row });
  Object.assign(window, { rowsFor: TWINS[name]!(main, rows) });
} else {
  createRoot(main).render(<TanStackTable columns={everyFilterFn} />);
}
