import { Abilities } from '../list/abilities';
import { chosenColumns, type PathOptions } from '../list/paths';
import type { CheckedPaths } from '../meaning/checked';
import type { ColumnAt, Fields } from '../meaning/fields';
import type { Context, FilterOptions } from '../meaning/reading';
import type { Dialect } from '../server/Dialect';
import { tableOf } from '../server/Table';
import type { Question } from './questions';
import { isSearchable } from './searchBox';

/** A list, or `{ dialect, fields }`, with the columns to show. */
export type ShownList<F extends Fields, P> = FilterOptions<F> & {
  dialect: Dialect;
  paths?: CheckedPaths<P, F>;
};

/** A column that a UI shows, and what it may offer for it without being refused later. */
export interface Offer extends ColumnAt {
  readonly header: string;
  readonly isNullable: boolean;
  /** Whether its path passes through a to-many. */
  readonly isBehindMany: boolean;
  /** Whether two conditions that the server takes can be joined whatever their operators. */
  readonly hasGroups: boolean;
  isSortable(): boolean;
  /** Whether a search box looks into it. */
  isSearched(): boolean;
  /** Whether an operator applies, and the server takes it whatever a user enters. */
  can(question: Question): boolean;
}

/** The columns of `paths`, or else the row's own, which are those that `toListQuery` selects. */
export function offersOf(context: Context<PathOptions & { dialect: Dialect }>): Offer[] {
  const columns = chosenColumns(context, 'own');
  const table = tableOf(context.options);
  return columns.map((at) => {
    const { path, through, column } = at;
    const abilities = new Abilities(table, at);
    const entries = abilities.hasOperators() ? abilities.entries() : undefined;
    return {
      path,
      through,
      column,
      header: headerOf(path),
      isNullable: !column.required || through.some(({ type, required }) => type === 'one' && !required),
      isBehindMany: through.some(({ type }) => type === 'many'),
      hasGroups: abilities.hasGroups(),
      isSortable: () => abilities.isSortable(),
      isSearched: () => isSearchable(at) && abilities.isSearchable(),
      can(question) {
        const conditions = entries ? question(abilities, entries) : [];
        return conditions.length > 0 && conditions.every((condition) => abilities.takes(condition));
      },
    };
  });
}

/** `customer.firstName` and `customer.first_name` become "Customer first name". An acronym keeps its capitals. */
function headerOf(path: string): string {
  const words = path.match(/[A-Z]{2,}s?(?![a-z])\d*|[A-Z]?[a-z\d]+|[A-Z]/g) ?? [path];
  const text = words.map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
