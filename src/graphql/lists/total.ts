import { getNamedType, getNullableType, isRequiredArgument } from 'graphql';
import type { Total } from '../../filter/server/Source';
import type { Family, ListField } from './Family';
import { argumentOf, keysOf } from './inputTypes';
import { isCountAt } from './readCount';
import { type RowType, type SchemaField } from './rows';

/** Where the count of a list's rows stands: in its own value, or in a field of its `owner` with a like name and the same filter. */
export function findTotal(
  family: Family,
  list: ListField,
  otherArgs: readonly string[],
  owner: RowType,
): Total | undefined {
  const paths = typeof family.totals === 'function' ? family.totals(list) : family.totals;
  const at = countIn(paths, list.field);
  const own = at && { at };
  if (own && !family.prefersCounter) return own;
  return findCounter(family, list, paths, otherArgs, owner) ?? own;
}

function findCounter(
  family: Family,
  list: ListField,
  paths: readonly string[],
  otherArgs: readonly string[],
  owner: RowType,
): Total | undefined {
  const { field } = list;
  const stem = family.stem?.(field.name);
  if (stem === undefined) return undefined;

  for (const counter of Object.values(owner.getFields())) {
    if (counter === field || family.stem?.(counter.name) !== stem) continue;
    const [at, filter] = [countIn(paths, counter), filterIn(counter, list)];
    if (!at || !filter) continue;
    const shared = otherArgs.filter((name) => argumentOf(counter, name) && !family.uncounted?.includes(name));
    const isNeededByList = (name: string): boolean =>
      field.args.some((argument) => argument.name === name && isRequiredArgument(argument));
    const isGiven = (name: string): boolean =>
      name in (family.dialect.counterArgs ?? {}) ||
      (isNeededByList(name) && (name === filter[0] || shared.includes(name)));
    if (counter.args.filter(isRequiredArgument).every(({ name }) => isGiven(name)))
      return { at, counter: { name: counter.name, filter, otherArgs: shared } };
  }
  return undefined;
}

function countIn(paths: readonly string[], field: SchemaField): string[] | undefined {
  // A field that can group its counts gives a list, which holds one count where it is told of no groups.
  const type = argumentOf(field, 'groupBy') ? getNamedType(field.type) : field.type;
  return paths.map((path) => (path ? path.split('.') : [])).find((keys) => isCountAt(type, keys));
}

/** The keys to a counter's filter. It may stand inside another input, as in `filter_input: { where }`. */
function filterIn(counter: SchemaField, { filter, filterArgument }: ListField): string[] | undefined {
  const direct = counter.args.find(({ type }) => getNullableType(type) === filter);
  if (direct) return [direct.name];
  const outer = counter.args.find(({ type }) =>
    keysOf(type).some((key) => key.name === filterArgument && getNamedType(key.type) === filter),
  );
  return outer && [outer.name, filterArgument];
}
