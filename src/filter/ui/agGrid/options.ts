import { describe } from '../../../walk/describe';
import { isRecord } from '../../../walk/objects';
import type { PathOptions } from '../../list/paths';
import type { Context } from '../../meaning/reading';

/** The `filterParams` that change which rows pass. A model does not save them, and each is off by default. */
export interface FilterParams {
  readonly caseSensitive?: boolean;
  readonly inRangeInclusive?: boolean;
  readonly includeBlanksInEquals?: boolean;
  readonly includeBlanksInNotEqual?: boolean;
  readonly includeBlanksInLessThan?: boolean;
  readonly includeBlanksInGreaterThan?: boolean;
  readonly includeBlanksInRange?: boolean;
  /** Stands for a `comparator` that ignores the time. Without it, a day on a DateTime field is its midnight. */
  readonly wholeDays?: boolean;
}

export interface AgGridOptions extends PathOptions {
  /** The settings of every column, or a function that gives those of one. */
  filterParams?: FilterParams | ((colId: string) => FilterParams | undefined);
  /** The day on which the user's weeks start, from 0 for Sunday. The default is the grid's in a browser, and elsewhere 1. */
  firstDayOfWeek?: number;
}

export function paramsOf({ cursor, options }: Context<AgGridOptions>, colId: string): FilterParams {
  const { filterParams } = options;
  const params = (typeof filterParams === 'function' ? filterParams(colId) : filterParams) ?? {};
  return isRecord(params)
    ? params
    : cursor.fail(
        'INVALID_OPTION',
        `${describe(params)} is not valid for filterParams. Give an object, or a function that returns one.`,
      );
}
