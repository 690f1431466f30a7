import { getNamedType, getNullableType, isRequiredArgument, isScalarType, type GraphQLType } from 'graphql';
import type { Total } from '../../filter/source';
import type { Family, Root } from './Family';
import { isRowType, type Field } from './rows';
import { keysOf } from './signs';

/** Where the count of a list's rows stands: in its own value, or in a root field of a like name with the same filter. */
export function findTotal(family: Family, root: Root, otherArgs: readonly string[]): Total | undefined {
  const { schema, field } = root;
  const own = countIn(family, field);
  if (own) return { at: own };
  const stem = family.stem?.(field.name);
  if (stem === undefined) return undefined;

  for (const counter of Object.values(schema.getQueryType()?.getFields() ?? {})) {
    if (family.stem?.(counter.name) !== stem) continue;
    const [at, filter] = [countIn(family, counter), filterIn(counter, root)];
    const shared = otherArgs.filter((name) => counter.args.some((argument) => argument.name === name));
    const needs = counter.args.filter(isRequiredArgument);
    const isNeededByList = (name: string): boolean =>
      field.args.some((argument) => argument.name === name && isRequiredArgument(argument));
    if (
      at &&
      filter &&
      needs.every(({ name }) => isNeededByList(name) && (name === filter[0] || shared.includes(name)))
    )
      return { at, counter: { name: counter.name, filter, otherArgs: shared } };
  }
  return undefined;
}

function countIn({ totals }: Family, field: Field): string[] | undefined {
  return totals.map((path) => (path ? path.split('.') : [])).find((keys) => isCountAt(field.type, keys));
}

function isCountAt(value: GraphQLType, [key, ...rest]: string[]): boolean {
  const type = getNullableType(value);
  if (key === undefined) return isScalarType(type) && type.name !== 'Boolean';
  const field = isRowType(type) ? type.getFields()[key] : undefined;
  return !!field && !field.args.some(isRequiredArgument) && isCountAt(field.type, rest);
}

/** The keys to a counter's filter. Hasura DDN has it inside `filter_input`. */
function filterIn(counter: Field, { filter, filterArgument }: Root): string[] | undefined {
  const direct = counter.args.find(({ type }) => getNullableType(type) === filter);
  if (direct) return [direct.name];
  const outer = counter.args.find(({ type }) =>
    keysOf(type).some((key) => key.name === filterArgument && getNamedType(key.type) === filter),
  );
  return outer && [outer.name, filterArgument];
}
