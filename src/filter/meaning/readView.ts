import type { Condition } from './condition';
import type { Page } from './format';
import { readFilter } from './readFilter';
import { at, readObject, type Context } from './reading';
import { readPage, type PageOptions } from './readPage';
import { readSort, type SortKey } from './readSort';

/** What a view means, whatever the server. */
export interface ViewMeaning {
  /** The filter as it was given. */
  readonly filter: unknown;
  readonly condition: Condition;
  readonly keys: readonly SortKey[];
  readonly page: Page;
}

export function readView(context: Context<PageOptions>, input: unknown): ViewMeaning {
  const { cursor } = context;
  return readObject(cursor, input, ['filter', 'sort', 'page'], (view) => {
    const filter = at(cursor, view, 'filter');
    return {
      filter,
      condition: readFilter(context, filter),
      keys: readSort(context, at(cursor, view, 'sort') ?? []),
      page: readPage(context, at(cursor, view, 'page') ?? {}),
    };
  });
}
