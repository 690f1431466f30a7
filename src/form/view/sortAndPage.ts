import type { Page, Sort } from '../../filter/meaning/format';
import { readCount } from '../../filter/meaning/values';
import { under, type Cursor } from '../../walk/Cursor';
import { isEntered, onlyValue, type Control } from './controls';
import type { Words } from './roles';

/** The size of a page that has a number, where neither the form nor the options give one. */
const PER_PAGE = 25;

/** Reads `-placedAt,num`. A `+` before a column arrives as a space. */
export function readSortText(controls: readonly Control[]): Sort[] {
  const texts = controls.flatMap(({ values }) =>
    values.filter(isEntered).flatMap((text) => String(text).split(',')),
  );
  return texts
    .map((text) => text.trim())
    .filter(Boolean)
    .map((text) => ({ field: text.replace(/^[+-]/, ''), direction: text.startsWith('-') ? 'desc' : 'asc' }));
}

/** `perPage` is the size of a page where the form gives none. */
export function readPageControls(cursor: Cursor, words: Words, perPage: number | undefined): Page {
  const number = countIn(cursor, words.page[0]);
  const limit = countIn(cursor, words.perPage[0]) ?? perPage ?? (number && PER_PAGE);
  const [after] = words.after;
  // Beside a cursor, the number of a page is only for show.
  if (after)
    return {
      ...(limit && { limit }),
      after: under(cursor, after.name, () => String(onlyValue(cursor, after))),
    };
  if (limit === undefined) return {};
  return number && number > 1 ? { limit, offset: (number - 1) * limit } : { limit };
}

function countIn(cursor: Cursor, control: Control | undefined): number | undefined {
  if (!control) return undefined;
  return under(cursor, control.name, () => readCount(cursor, onlyValue(cursor, control), control.name, 1));
}
