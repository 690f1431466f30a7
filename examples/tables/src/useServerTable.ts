import type { ListPage, View } from 'plainql/filter';
import { useEffect, useState } from 'react';
import { readLink, writeLink } from './link';
import { checkView, fetchPage } from './server';

export const PAGE_SIZES = [10, 20, 25, 50, 100];

/** What differs from one grid to another. */
export interface Grid<State> {
  initial: State;
  /** The grid's reader. */
  read(state: State): View;
  /** The same state on another page. Pages count from 0. */
  turn(state: State, page: number): State;
  /** Whether the grid can show a state that came from a link. */
  canShow?(state: State): boolean;
  /** For values that a link holds in another form: a way there, and a reviver for `JSON.parse`. */
  link?: { write(state: State): unknown; revive(key: string, value: unknown): unknown };
}

export interface TableStatus extends ListPage {
  /** While it is true, `rows` and `total` are those of the state before. */
  isLoading: boolean;
  error?: Error;
  /** Whether a part of the link had to be left out. */
  isRepaired: boolean;
  retry(): void;
}

export interface ServerTable<State> extends TableStatus {
  state: State;
  /** Changes parts of the state, and goes to the first page unless it is given another. */
  change(parts: Partial<State>, page?: number): void;
}

/** Keeps a grid's state in the URL, and fetches its rows. Each request cancels the one before it. */
export function useServerTable<State extends object>(grid: Grid<State>): ServerTable<State> {
  const [asked, ask] = useState(() =>
    readLink(grid.initial, (state) => canOpen(grid, state), grid.link?.revive),
  );
  const [answer, setAnswer] = useState<ListPage & { to?: object; error?: Error }>({ rows: [] });
  const { to, ...page } = answer;

  useEffect(() => {
    const stop = new AbortController();
    writeLink(grid.link?.write(asked.state) ?? asked.state);
    load(stop.signal).catch(
      (error: Error) => stop.signal.aborted || setAnswer({ rows: [], error, to: asked }),
    );
    return () => stop.abort();
  }, [asked]);

  async function load(signal: AbortSignal) {
    const view = grid.read(asked.state);
    const { rows, total = 0 } = await fetchPage(view, signal);
    const { limit = 1, offset = 0 } = view.page ?? {};
    if (signal.aborted) return;
    const lastPage = Math.max(0, Math.ceil(total / limit) - 1);
    if (offset > lastPage * limit) ask({ ...asked, state: grid.turn(asked.state, lastPage) });
    else setAnswer({ rows, total, to: asked });
  }

  return {
    ...asked,
    ...page,
    isLoading: to !== asked,
    error: to === asked ? page.error : undefined,
    change: (parts, page = 0) =>
      ask(({ state }) => ({ state: grid.turn({ ...state, ...parts }, page), isRepaired: false })),
    retry: () => ask({ ...asked }),
  };
}

function canOpen<State>(grid: Grid<State>, state: State): boolean {
  try {
    const view = grid.read(state);
    checkView(view);
    return PAGE_SIZES.includes(view.page?.limit ?? 0) && (grid.canShow?.(state) ?? true);
  } catch {
    // Readers and toListQuery throw for whatever they cannot take.
    return false;
  }
}
