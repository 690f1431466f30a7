import { getNullableType, isRequiredArgument } from 'graphql';
import type { Dialect } from '../../filter/dialect';
import { columnIn, type Source } from '../../filter/source';
import { keyColumnSort } from '../../filter/lists/paging';
import { serverFor } from '../../filter/write/Server';
import { spellSort } from '../../filter/write/sortArgs';
import type { Family, Root } from './Family';

/** The first set of keys that tells rows apart, and by which the server can sort. */
export function findUniqueKey(family: Family, root: Root, dialect: Dialect, source: Source): string[] {
  const lookUps = Object.values(root.schema.getQueryType()?.getFields() ?? {})
    .filter(({ type }) => getNullableType(type) === root.rows.type)
    .map(({ name, args }) => ({
      name,
      keys: args.filter(isRequiredArgument).map((argument) => argument.name),
    }))
    .filter(({ keys }) => keys.length && keys.every((key) => columnIn(source.table, key)));
  const candidates = [
    ...(family.uniqueKeys?.(root, source.table) ?? []),
    ...lookUps.filter(({ name }) => /by_?pk$/i.test(name)).map(({ keys }) => keys),
    // Nothing proves an `id` unique, but as the last key it can only help.
    ...(columnIn(source.table, 'id') ? [['id']] : []),
    ...lookUps.map(({ keys }) => keys),
  ];
  const server = serverFor(dialect, source);
  return candidates.find((keys) => spellSort(server, keys.map(keyColumnSort))) ?? [];
}
