import {
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  type GraphQLInputType,
} from 'graphql';
import {
  columnIn,
  relationIn,
  wordsOf,
  type InputSource,
  type Source,
  type TableSource,
} from '../../filter/server/Source';
import type { Family, ListField } from './Family';
import { objectInput, type InputReader } from './InputReader';
import { defaultOf, inputObjectOf } from './inputTypes';

type ListArguments = Pick<Source, 'filter' | 'args' | 'otherArgs' | 'requiredArgs'>;

interface ArgumentsContext {
  readonly family: Family;
  readonly inputs: InputReader;
  readonly table: TableSource;
  readonly depth: number;
  /** Whether the dialect is the family's own, of which it is known what parts of a sort input it can use. */
  readonly isOwnDialect: boolean;
}

/** A page's input is this deep at most, as in `{ paging: { first } }`. */
const PAGE_LEVELS = 2;
/** Beside the relations that it passes through, a sort's input may have this many levels. */
const SORT_LEVELS = 3;

/** Tells the arguments of a root field that sort and page from the others. */
export function readArguments(
  { field, filterArgument }: ListField,
  context: ArgumentsContext,
): ListArguments {
  const { family, inputs, depth, isOwnDialect } = context;
  const args: Record<string, InputSource> = {};
  const otherArgs: string[] = [];
  for (const { name, type } of field.args) {
    const isSort = family.sortArguments.includes(name);
    const isPage = family.pageArguments.includes(name);
    if (isSort || isPage) {
      const input =
        isSort && isOwnDialect
          ? readSortInput(type, context)
          : inputs.inputOf(type, isPage ? PAGE_LEVELS : depth + SORT_LEVELS);
      if (input) args[name] = input;
    } else if (name !== filterArgument) {
      otherArgs.push(name);
    }
  }
  const requiredArgs = field.args.filter(isRequiredArgument).map(({ name }) => name);
  // A view without a filter is every row, which the default of a filter may not be.
  if (Object.keys(defaultOf(field, filterArgument) ?? {}).length) requiredArgs.push(filterArgument);
  return { filter: filterArgument || undefined, args, otherArgs, requiredArgs };
}

/** A sort input without the aggregates and the deeper relations, which would be most of a generated module. */
function readSortInput(
  sortType: GraphQLInputType,
  { family, inputs, table: ownTable }: ArgumentsContext,
): InputSource | undefined {
  const byTable = new Map<TableSource, InputSource | undefined>();
  return read(sortType, ownTable);

  function read(type: GraphQLInputType, table: TableSource): InputSource | undefined {
    const nullable = getNullableType(type);
    if (isListType(nullable)) {
      const list = read(nullable.ofType, table);
      return list && { list };
    }
    if (isEnumType(nullable)) {
      const names = nullable.getValues().map(({ name }) => name);
      return { enum: names.filter((name) => isAboutColumn(table, wordsOf(name), family)) };
    }
    if (!isInputObjectType(nullable)) return inputs.inputOf(nullable, 0);
    return objectInput(nullable, (key) => {
      const related = relationIn(table, key.name)?.table;
      const counter = !related && hasCountIn(table, key.name) && inputObjectOf(key);
      if (counter)
        return objectInput(counter, ({ name, type }) =>
          name === 'count' ? inputs.inputOf(type, 0) : undefined,
        );
      if (!related || !inputObjectOf(key)) return inputs.inputOf(key.type, columnIn(table, key.name) ? 1 : 0);
      if (!byTable.has(related)) byTable.set(related, read(key.type, related));
      return byTable.get(related);
    });
  }
}

/** Whether a field of the row holds the count of a to-many. Of that field's aggregates, a sort needs only the count. */
function hasCountIn({ relations }: TableSource, name: string): boolean {
  return Object.values(relations).some(({ countAt }) => countAt?.[0] === name);
}

/** Whether an enum value, in words, may be a direction or a sort by a column: `customer__nameasc`, `customernameasc`. */
function isAboutColumn(table: TableSource, words: string, family: Family): boolean {
  const name = words.replace(/(asc|desc)(nulls(first|last))?$/, '');
  if (name === '' || name === wordsOf(family.primaryKeySort ?? '')) return true;
  const names = Object.entries(table.columns).flatMap(([column, { sortAlias }]) => [
    column,
    sortAlias ?? column,
  ]);
  if (names.map(wordsOf).some((column) => column === name || column === words)) return true;
  return Object.entries(table.relations).some(([relation, related]) => {
    const start = wordsOf(relation);
    if (related.countAt && name === `${start}__count`) return true;
    return (
      words.startsWith(start) &&
      isAboutColumn(related.table, words.slice(start.length).replace(/^__/, ''), family)
    );
  });
}
