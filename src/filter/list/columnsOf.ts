import type { CheckedPaths } from '../meaning/checked';
import { isRelation, readField, type Column, type Fields } from '../meaning/fields';
import type { Operator } from '../meaning/format';
import { reading, type Context, type FilterOptions } from '../meaning/reading';
import type { Dialect } from '../server/Dialect';
import { tableOf } from '../server/Table';
import { Abilities } from './abilities';
import { operatorFinder } from './operatorFinder';
import { chosenColumns, type PathOptions } from './paths';

/** A column that can be selected, and what else the server can do with it. */
export interface ListColumn {
  readonly path: string;
  /** The type of its values, or of its items if it is an array. */
  readonly type: Column['type'];
  /** The values of an enum. */
  readonly values?: readonly string[];
  readonly array?: true;
  /** A rule with one of these is never refused. Its negation or `ignoreCase` may be. */
  readonly operators: readonly Operator[];
  readonly sortable: boolean;
}

/** Unlike a view, `fields` comes from the program, and a large schema has very many paths. So many fit in a heap of 512 MB. */
const MAX_NODES = 1_250_000;

/**
 * The columns of a list, for a grid or a filter UI to offer: those of `paths`, or all. It also takes `{ dialect, fields }`.
 *
 * @example
 * columnsOf({ dialect: pgGraphql, fields: { paid: 'Boolean', customer: { one: { name: 'String' } } } })[1];
 * // { path: 'customer.name', type: 'String', operators: [], sortable: false }
 */
export function columnsOf<const F extends Fields, const P extends readonly string[] = string[]>(
  list: FilterOptions<F> & { dialect: Dialect; paths?: CheckedPaths<P, F> },
): ListColumn[] {
  const options = { ...list, maxNodes: list?.maxNodes ?? MAX_NODES } as PathOptions & { dialect: Dialect };
  return reading(options, (context) => {
    const table = tableOf(options);
    if (!options.paths) expectFewPaths(context);
    const operatorsOf = operatorFinder(table);
    return chosenColumns(context, 'all').map((at) => ({
      path: at.path,
      type: at.column.type,
      ...(at.column.values && { values: at.column.values }),
      ...(at.column.isArray && { array: true as const }),
      operators: [...operatorsOf(at)],
      sortable: new Abilities(table, at).isSortable(),
    }));
  });
}

/** Paths multiply with each relation, so they are counted before any is made. */
function expectFewPaths({ cursor, options: { fields, maxNodes = MAX_NODES } }: Context): void {
  const count = countPaths(fields, new Map());
  if (count > maxNodes)
    cursor.fail(
      'TOO_LARGE',
      `The fields have ${count} paths, which is more than maxNodes allows. Name some in paths, make the list with a smaller depth, or raise maxNodes.`,
    );
}

/** Relations share their fields, which are counted once. Those that lead back to themselves add nothing. */
function countPaths(fields: Fields, counts: Map<Fields, number>): number {
  const known = counts.get(fields);
  if (known !== undefined) return known;
  counts.set(fields, 0);
  let count = 0;
  for (const name of Object.keys(fields)) {
    const field = readField(fields, name);
    count += 1 + (isRelation(field) ? countPaths(field.fields, counts) : 0);
  }
  counts.set(fields, count);
  return count;
}
