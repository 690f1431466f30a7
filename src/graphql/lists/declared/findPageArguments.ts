import { getNullableType, isScalarType } from 'graphql';
import { wordsOf } from '../../../filter/server/Source';
import type { Keys, PageArguments } from '../../../filter/server/Structure';
import type { RowType, SchemaField } from '../rows';
import { withoutAbsent } from '../withoutAbsent';
import { argumentGroups, defaultAt, type Argument, type ArgumentGroup } from './argumentsAt';

// Names are compared as `wordsOf` gives them, so `perpage` stands for `perPage` and `per_page`.

const SIZES = [
  'first',
  'limit',
  'take',
  'perpage',
  'pagesize',
  'itemsperpage',
  'resultsperpage',
  'maxresults',
];
/** These could be filters, so they count only beside an argument that says where a page starts. */
const WEAK_SIZES = ['size', 'count', 'top', 'per'];
const OFFSETS = ['offset', 'skip'];
/** These could be times or block numbers, so they count only if they default to 0, or stand in an input for pages. */
const WEAK_OFFSETS = ['start', 'from', 'startindex'];
const NUMBERS = ['page', 'currentpage', 'pagenumber', 'pagenum', 'pageno', 'pageindex'];
const CURSORS = [
  'after',
  'cursor',
  'aftercursor',
  'nexttoken',
  'pagetoken',
  'nextpagetoken',
  'continuationtoken',
];

const PAGE_INPUT = /^(page|paging|paginat)|(Page|Paging|Pagination)$/;

/** The arguments that page a field, which stand together. A name that the `row` has too may be a filter on that column. */
export function findPageArguments(field: SchemaField, row?: RowType): PageArguments | undefined {
  let best: PageArguments = {};
  for (const group of argumentGroups(field)) {
    const found = pageArgumentsIn(field, group);
    const names = Object.values(found).map((keys: Keys) => keys.at(-1) ?? '');
    const mayBeFilters = names.every((name) => row && name in row.getFields());
    if (!mayBeFilters && names.length > Object.keys(best).length) best = found;
  }
  return Object.keys(best).length ? best : undefined;
}

function pageArgumentsIn(field: SchemaField, { at, members }: ArgumentGroup): PageArguments {
  const find = (names: readonly string[], fits: (argument: Argument) => boolean): Keys | undefined => {
    const fitting = members.filter((member) => names.includes(wordsOf(member.name)) && fits(member));
    const best = fitting.find(({ deprecationReason }) => !deprecationReason) ?? fitting[0];
    return best && [...at, best.name];
  };
  const isForPages = PAGE_INPUT.test(at.at(-1) ?? '');
  const startsAtZero = (argument: Argument): boolean =>
    takesCount(argument) && (isForPages || defaultAt(field, [...at, argument.name]) === 0);

  const start = withoutAbsent({
    offset: find(OFFSETS, takesCount) ?? find(WEAK_OFFSETS, startsAtZero),
    cursor: find(CURSORS, takesCursor),
    number: find(isForPages ? [...NUMBERS, 'number'] : NUMBERS, takesCount),
  });
  const hasStart = isForPages || Object.keys(start).length > 0;
  return withoutAbsent({
    size: find(SIZES, takesCount) ?? (hasStart ? find(WEAK_SIZES, takesCount) : undefined),
    ...start,
  });
}

/** Some frameworks make a Float of every number, and some have a scalar such as `PositiveInt` or `PaginationAmount`. */
function takesCount(argument: Argument): boolean {
  return /int(eger)?\d*$|^(float|long)$|number|amount|limit|size|offset/i.test(scalarOf(argument));
}

function takesCursor(argument: Argument): boolean {
  return /^(string|id)$|cursor|token/i.test(scalarOf(argument));
}

function scalarOf({ type }: Argument): string {
  const nullable = getNullableType(type);
  return isScalarType(nullable) ? nullable.name : '';
}
