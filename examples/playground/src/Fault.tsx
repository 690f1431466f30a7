import { QueryError } from 'plainql';
import type { ReactNode } from 'react';

interface Props {
  error: Error | undefined;
  /** Shown beside the error's code. */
  children?: ReactNode;
}

/** The region stays in the page while it is empty, or screen readers would miss its first message. */
export function Fault({ error, children }: Props) {
  return (
    <div role="status">
      {error && (
        <div className="fault">
          <div>
            <strong>{error instanceof QueryError ? error.code : error.name}</strong>
            {children}
          </div>
          <p>{error.message}</p>
        </div>
      )}
    </div>
  );
}
