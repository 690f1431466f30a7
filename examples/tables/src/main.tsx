import { createRoot } from 'react-dom/client';

const TABLES = {
  mui: async () => (await import('./MuiTable')).MuiTable,
  ag: async () => (await import('./AgGridTable')).AgGridTable,
  tanstack: async () => (await import('./TanStackTable')).TanStackTable,
};

const name = new URLSearchParams(location.search).get('table');
const Table = await TABLES[name === 'ag' || name === 'tanstack' ? name : 'mui']();
const main = document.querySelector('main');
if (main) createRoot(main).render(<Table />);
