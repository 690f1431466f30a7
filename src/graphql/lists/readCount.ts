import { getNullableType, isRequiredArgument, isScalarType, type GraphQLType } from 'graphql';
import type { InputSource, RelationSource } from '../../filter/server/Source';
import type { FieldWithKeys } from './filterKeys';
import { keyOf } from './inputTypes';
import type { SchemaReading } from './readColumn';
import type { RelationReading } from './readRelation';
import { isRowType, type RowType } from './rows';

/** What a row's type and its filter have for `_count.items`, as parts of the source of the to-many `items`. */
export function readCount(
  reading: SchemaReading,
  row: RowType,
  siblings: readonly FieldWithKeys[],
  relation: RelationReading,
): Pick<RelationSource, 'countAt' | 'filter'> {
  const { name, isMany, source } = relation;
  const paths = reading.conventions.countsOf?.(name) ?? [`${name}.totalCount`];
  const countAt = isMany && paths.map((path) => path.split('.')).find((keys) => isCountAt(row, keys));
  if (!countAt) return {};
  const counter = siblings.find(({ field }) => field.name === countAt[0]);
  const input = counter && source.filter && countFilter(reading, counter);
  if (!input) return { countAt };
  const suffix = counter.field.name.slice(name.length);
  return { countAt, filter: reading.inputs.share({ ...source.filter, [suffix]: input }) };
}

/** Whether some keys lead from a value to a number, with no argument needed on the way. */
export function isCountAt(value: GraphQLType, [key, ...rest]: readonly string[]): boolean {
  const type = getNullableType(value);
  if (key === undefined) return isScalarType(type) && type.name !== 'Boolean';
  const field = isRowType(type) ? type.getFields()[key] : undefined;
  return !!field && !field.args.some(isRequiredArgument) && isCountAt(field.type, rest);
}

/** The part of the counting field's filter that compares the count. Its other aggregates are left out. */
function countFilter(
  { conventions, inputs }: SchemaReading,
  { keys }: FieldWithKeys,
): InputSource | undefined {
  const { countFilterAt } = conventions;
  const key = countFilterAt?.reduce((outer, name) => keyOf(outer?.type, name), keys.get(''));
  const operators = key && inputs.inputOf(key.type, 1);
  return operators && countFilterAt?.reduceRight((inner, name) => ({ keys: { [name]: inner } }), operators);
}
