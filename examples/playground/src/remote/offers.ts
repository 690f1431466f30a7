import { QueryError } from 'plainql';
import { columnsOf, toArgs, toQueryBuilderFields, type List, type ListColumn } from 'plainql/filter';
import type { Field } from 'react-querybuilder';
import { withEmptyTests } from '../explore/rules';
import { pathsIn, type Declaration } from './declaration';
import { isColumn, namesIn } from './paths';
import { TIME_ZONE } from './times';

/** What the page offers for a list. */
export interface Offers {
  readonly columns: readonly ListColumn[];
  /** The columns to show at first. */
  readonly firstPaths: readonly string[];
  readonly fields: Field[];
  /** No size leaves it to the list, which is the only way to read one that cannot be paged. */
  readonly sizes: readonly (number | undefined)[];
}

const MAX_OFFERED = 24;
const MAX_SHOWN = 6;
/** The columns by which a person knows a row. */
const NAMING = ['number', 'name', 'title'];
const PAGE_SIZES = [5, 10, 25, 50];

/** The schema may have changed since a column was added, so those that are gone are passed over. */
export function offersFor(list: List, declaration: Declaration, added: readonly string[]): Offers {
  const ranked = rankedPaths(list);
  // In the schema's order, the columns stay in their places while a declaration is typed.
  const best = (count: number) =>
    namesIn(list.fields).columns.filter((name) => ranked.slice(0, count).includes(name));
  const paths = [...best(MAX_OFFERED), ...pathsIn(declaration), ...added].filter((path) =>
    isColumn(list.fields, path),
  );
  const columns = columnsOf({ ...list, paths });
  const isText = (name: string) => columns.some(({ path, type }) => path === name && type === 'String');
  const fields = toQueryBuilderFields({ ...list, paths, timeZone: TIME_ZONE })
    // The page calls a column by its path everywhere, as the query does.
    .map((field): Field => ({ ...field, label: field.name }))
    .map((field) => (isText(field.name) ? withEmptyTests(field) : field));
  return {
    columns,
    firstPaths: best(MAX_SHOWN),
    fields,
    sizes: [...PAGE_SIZES.filter((limit) => takesLimit(list, limit)), undefined],
  };
}

/** The row's own columns by their use, since what cannot be filtered or sorted is often computed or opaque. */
function rankedPaths(list: List): string[] {
  const rankOf = ({ path, operators, sortable }: ListColumn) =>
    NAMING.includes(path) ? 0 : operators.length ? 1 : sortable ? 2 : 3;
  return columnsOf({ ...list, paths: namesIn(list.fields).columns })
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ path }) => path);
}

function takesLimit(list: List, limit: number): boolean {
  try {
    toArgs({ page: { limit } }, list);
    return true;
  } catch (error) {
    return !(error instanceof QueryError && error.path[0] === 'page');
  }
}
