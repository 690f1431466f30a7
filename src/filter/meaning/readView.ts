import { group, type Condition } from './condition';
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
  /** The arguments for its search and its params, which stand beside those for the filter. */
  readonly beside?: Record<string, unknown>;
  readonly keys: readonly SortKey[];
  readonly page: Page;
}

/** Reads a view's search and params, whose meaning only a list knows. Words may become a condition on its columns. */
type ReadBeside = (search: unknown, params: unknown) => Pick<ViewMeaning, 'condition' | 'beside'>;

export function readView(context: Context<PageOptions>, input: unknown, readBeside: ReadBeside): ViewMeaning {
  const { cursor } = context;
  const [meaning, search, params] = readObject(
    cursor,
    input,
    ['filter', 'sort', 'page', 'search', 'params'],
    (view) => {
      const filter = at(cursor, view, 'filter');
      const own = {
        filter,
        condition: readFilter(context, filter),
        keys: readSort(context, at(cursor, view, 'sort') ?? []),
        page: readPage(context, at(cursor, view, 'page') ?? {}),
      };
      return [own, view.search, view.params] as const;
    },
  );
  const { condition, beside } = readBeside(search, params);
  return { ...meaning, beside, condition: group('and', [meaning.condition, condition]) };
}
