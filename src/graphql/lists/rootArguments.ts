import {
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredArgument,
  type GraphQLInputType,
} from 'graphql';
import type { Dialect } from '../../filter/server/Dialect';
import {
  columnIn,
  relationIn,
  wordsOf,
  type InputSource,
  type Source,
  type TableSource,
} from '../../filter/server/Source';
import type { Root } from './Family';
import { objectInput, type InputReader } from './InputReader';
import { defaultOf, inputOf } from './signs';

type Arguments = Pick<Source, 'filter' | 'args' | 'otherArgs' | 'requiredArgs'>;

interface Setting {
  readonly dialect: Dialect;
  readonly inputs: InputReader;
  readonly table: TableSource;
  readonly depth: number;
  /** Whether the dialect is the family's own, of which it is known what parts of a sort input it can use. */
  readonly isOwnDialect: boolean;
}

/** Tells the arguments of a root field that sort and page from the others. */
export function readArguments({ field, filterArgument }: Root, setting: Setting): Arguments {
  const { dialect, inputs, table, depth, isOwnDialect } = setting;
  const variants = [dialect, ...Object.values(dialect.variants ?? {})];
  // A user's `sort` and `page` may give nothing for some keys and pages, so several are tried.
  const tried = isOwnDialect ? ['id'] : Object.keys(table.columns);
  const sorts = variants.flatMap(({ sort }) =>
    tried.flatMap((field) => Object.keys(sort?.([{ field, direction: 'asc' }]) ?? {})),
  );
  const pages = variants.flatMap(({ page, after }) =>
    Object.keys({ ...page?.(10, undefined), ...page?.(10, 10), ...after?.('cursor') }),
  );
  const args: Record<string, InputSource> = {};
  const otherArgs: string[] = [];
  const sortInputs = new Map<TableSource, InputSource | undefined>();

  for (const { name, type } of field.args) {
    if (!sorts.includes(name) && !pages.includes(name)) {
      if (name !== filterArgument) otherArgs.push(name);
      continue;
    }
    const input =
      isOwnDialect && sorts.includes(name)
        ? sortInput(type, table)
        : inputs.inputOf(type, pages.includes(name) ? 2 : depth + 3);
    if (input) args[name] = input;
  }
  const requiredArgs = field.args.filter(isRequiredArgument).map(({ name }) => name);
  // A view without a filter is every row, which the default of a filter may not be.
  if (Object.keys(defaultOf(field, filterArgument) ?? {}).length) requiredArgs.push(filterArgument);
  return { filter: filterArgument, args, otherArgs, requiredArgs };

  /** A sort input without the aggregates and the deeper relations, which would be most of a generated module. */
  function sortInput(type: GraphQLInputType, table: TableSource): InputSource | undefined {
    const nullable = getNullableType(type);
    if (isListType(nullable)) {
      const list = sortInput(nullable.ofType, table);
      return list && { list };
    }
    if (isEnumType(nullable)) {
      const names = nullable.getValues().map(({ name }) => name);
      return { enum: names.filter((name) => isAboutColumn(table, wordsOf(name))) };
    }
    if (!isInputObjectType(nullable)) return inputs.inputOf(nullable, 0);
    return objectInput(nullable, (key) => {
      const related = relationIn(table, key.name)?.table;
      if (!related || !inputOf(key)) return inputs.inputOf(key.type, columnIn(table, key.name) ? 1 : 0);
      if (!sortInputs.has(related)) sortInputs.set(related, sortInput(key.type, related));
      return sortInputs.get(related);
    });
  }
}

/** Whether an enum value, in words, may be a direction or a sort by a column: `customer__nameasc`, `customernameasc`. */
function isAboutColumn(table: TableSource, words: string): boolean {
  const name = words.replace(/(asc|desc)(nulls(first|last))?$/, '');
  if (name === '' || name === 'primarykey') return true;
  const names = Object.entries(table.columns).flatMap(([column, { sortAlias }]) => [
    column,
    sortAlias ?? column,
  ]);
  if (names.map(wordsOf).some((column) => column === name || column === words)) return true;
  return Object.entries(table.relations).some(([relation, related]) => {
    const start = wordsOf(relation);
    return (
      words.startsWith(start) && isAboutColumn(related.table, words.slice(start.length).replace(/^__/, ''))
    );
  });
}
