import type { FilterModel, IDatasource, SortModelItem } from 'ag-grid-community';
import { fromAgGrid, toAgGridColumns } from 'plainql/filter';
import { orders } from './orders';
import type { Grid } from './useServerTable';
import { withWidth } from './widths';

interface State {
  filter: { filterModel: FilterModel };
  sort: { sortModel: SortModelItem[] };
  text: string;
  page: number;
  pagination: { pageSize: number };
}

export const columns = toAgGridColumns(orders).map(withWidth);

export const agGrid: Grid<State> = {
  initial: {
    filter: { filterModel: {} },
    sort: { sortModel: [] },
    text: '',
    page: 0,
    pagination: { pageSize: 25 },
  },
  read: ({ filter, sort, text, page, pagination }) =>
    fromAgGrid({ filter, sort, quickFilter: { text }, pagination: { ...pagination, page } }, orders),
  turn: (state, page) => ({ ...state, page }),
  // The user could neither see nor clear a filter on a column that has none.
  canShow: ({ filter }) =>
    Object.keys(filter.filterModel).every((id) =>
      columns.some((column) => column.colId === id && column.filter),
    ),
  link: { write: withInstants, revive: asClockTime },
};

/** In the infinite row model the grid neither filters nor sorts. It is given one page as all its rows. */
export function datasourceOf(rows: object[]): IDatasource {
  return {
    getRows({ api, successCallback }) {
      successCallback(rows, rows.length);
      if (api.getDisplayedRowCount() > 0) api.ensureIndexVisible(0);
    },
  };
}

// The grid's filter holds a time as the user's clock shows it. A link holds the instant, which is the same everywhere.

const CLOCK_TIME = /^\d{4}-\d\d-\d\d([ T][\d:]+)?$/;
const isTimeKey = (key: string) => key === 'dateFrom' || key === 'dateTo';

function withInstants(state: State): State {
  const filterModel = { ...state.filter.filterModel };
  for (const { colId, cellDataType } of columns) {
    if (cellDataType === 'dateTime' && filterModel[colId])
      filterModel[colId] = JSON.parse(JSON.stringify(filterModel[colId], asInstant));
  }
  return { ...state, filter: { filterModel } };
}

function asInstant(key: string, value: unknown): unknown {
  if (!isTimeKey(key) || typeof value !== 'string' || !CLOCK_TIME.test(value)) return value;
  return new Date(`${value.slice(0, 10)}T${value.slice(11) || '00:00'}`).toJSON();
}

function asClockTime(key: string, value: unknown): unknown {
  if (!isTimeKey(key) || typeof value !== 'string' || !value.endsWith('Z')) return value;
  const time = new Date(value);
  const two = (number: number) => String(number).padStart(2, '0');
  const day = [String(time.getFullYear()).padStart(4, '0'), two(time.getMonth() + 1), two(time.getDate())];
  return `${day.join('-')} ${[time.getHours(), time.getMinutes(), time.getSeconds()].map(two).join(':')}`;
}
