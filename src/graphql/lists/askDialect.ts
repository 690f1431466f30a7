import { getNamedType, isLeafType } from 'graphql';
import type { Dialect, Variant } from '../../filter/server/Dialect';
import { isRecord } from '../../walk/objects';
import type { Conventions, FilterPlace, RelationClues } from './Conventions';
import type { Family, ListField } from './Family';
import { filterAt } from './filterKeys';
import { fieldsOfRow } from './rows';

type DialectNames = Pick<Family, 'sortArguments' | 'pageArguments' | 'logicKeys' | 'relatedFilter'>;

/**
 * Learns the names that a user's dialect writes. A family states its own, but a dialect has only functions, so each is
 * called with a sample and its result is looked into.
 */
export function askDialect(dialect: Dialect, { rows }: ListField, conventions: Conventions): DialectNames {
  const variants = [dialect, ...Object.values(dialect.variants ?? {})];
  const columns = fieldsOfRow(rows.type, conventions.wrapping)
    .filter(({ field }) => isLeafType(getNamedType(field.type)))
    .map(({ field }) => field.name);
  const { and, or, not } = dialect;
  return {
    // A `sort` and a `page` may give nothing for some keys and pages, so several are tried.
    sortArguments: variants.flatMap(({ sort }) =>
      columns.flatMap((field) => Object.keys(sort?.([{ field, direction: 'asc' }]) ?? {})),
    ),
    pageArguments: variants.flatMap(({ page, after }) =>
      Object.keys({ ...page?.(10, undefined), ...page?.(10, 10), ...after?.('cursor') }),
    ),
    logicKeys: [and, or, ...Object.keys(not?.({}) ?? {})].filter((name) => name !== undefined),
    relatedFilter: (relation) =>
      conventions.relatedFilter
        ? conventions.relatedFilter(relation)
        : filterAt(relation, placesOf(variants, relation)),
  };
}

/** Where each variant puts the filter of a relation's rows. */
function placesOf(variants: readonly Variant[], { field: { name }, isMany }: RelationClues): FilterPlace[] {
  const sample = {};
  return variants.flatMap(({ toOne, toMany }) => {
    const [key, ...inside] = pathTo(sample, (isMany ? toMany : toOne)?.some?.(name, sample)) ?? [];
    return key ? [{ suffix: key.slice(name.length), inside }] : [];
  });
}

function pathTo(sample: object, value: unknown): string[] | undefined {
  if (value === sample) return [];
  for (const [key, inner] of Object.entries(isRecord(value) ? value : {})) {
    const rest = pathTo(sample, inner);
    if (rest) return [key, ...rest];
  }
  return undefined;
}
