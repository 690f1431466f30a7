import type { TableStatus } from './useServerTable';

/** One line that tells why the rows may not be what the user expects. */
export function Status({ isLoading, error, rows, isRepaired, retry }: TableStatus) {
  if (error) {
    return (
      <p role="alert">
        The rows could not be loaded. {error.message} <button onClick={retry}>Retry</button>
      </p>
    );
  }
  return (
    <p role="status">
      {isLoading ? 'Loading…' : rows.length === 0 && 'No rows match.'}
      {isRepaired && ' A part of this link does not apply, and was left out.'}
    </p>
  );
}
