import { PAGE_SIZES } from './useServerTable';

interface Props {
  /** It counts from 0. */
  page: number;
  pageSize: number;
  /** There is none before the first answer, nor after an error. */
  total: number | undefined;
  onChange(page: number, pageSize: number): void;
}

export function Pager({ page, pageSize, total, onChange }: Props) {
  const pages = total === undefined ? undefined : Math.max(1, Math.ceil(total / pageSize));
  return (
    <footer>
      <button disabled={page === 0} onClick={() => onChange(page - 1, pageSize)}>
        Previous page
      </button>
      <button disabled={page + 1 >= (pages ?? 0)} onClick={() => onChange(page + 1, pageSize)}>
        Next page
      </button>
      <span>
        Page {page + 1}
        {pages && (
          <>
            {' '}
            of {pages}, <output>{total}</output> {total === 1 ? 'row' : 'rows'} in all
          </>
        )}
      </span>
      <label>
        Page size{' '}
        <select value={pageSize} onChange={({ target }) => onChange(0, Number(target.value))}>
          {PAGE_SIZES.map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
    </footer>
  );
}
