import { getNullableType, isRequiredArgument, isScalarType, type GraphQLType } from 'graphql';
import type { Total } from '../../../filter/server/Source';
import type { Keys } from '../../../filter/server/Structure';
import { describe } from '../../../walk/describe';
import { argumentOf } from '../inputTypes';
import type { Place } from '../locate';
import { isRowType, type SchemaField } from '../rows';
import { refuse, type Declaration } from './Declaration';
import type { Shape } from './findShape';
import { findSureTotal, isWholeNumber, pageParts } from './pageParts';

/** Where a list's total stands. A declared one may be beside the rows, or start at a field beside the list. */
export function findTotal(place: Place, shape: Shape, { total }: Declaration): Total | undefined {
  if (total === null) return undefined;
  if (total === undefined) {
    const at = shape.page && findSureTotal(shape.page);
    return at && { at };
  }
  const keys = total.split('.');
  if (shape.page && isCountAt(shape.page, keys)) return { at: keys };

  const [name = '', ...at] = keys;
  const counter = place.owner.getFields()[name];
  if (counter && counter !== place.field && isCountAt(counter.type, at))
    return { at, counter: { name, filter: [], otherArgs: sharedArguments(place, counter) } };
  const [example] = likelyTotals(place, shape);
  return refuse(
    ['total'],
    `${describe(total)} is no number in the answer of ${place.path}, nor in a field beside it. ${
      example ? `Give the path of one, such as "${example.at.join('.')}".` : 'Leave total out.'
    }`,
  );
}

/** The numbers that may be a list's total, by their names. */
export function likelyTotals({ owner, field }: Place, { page }: Shape): { at: Keys; field: SchemaField }[] {
  const countsIn = (type: GraphQLType | undefined): { at: Keys; field: SchemaField }[] =>
    (isRowType(type) ? pageParts(type) : []).filter(
      ({ words, scalar }) =>
        isWholeNumber(scalar) && /count|total|^nbhits$/.test(words) && !/page/.test(words),
    );
  const beside = Object.values(owner.getFields())
    .filter(({ name }) => stemOf(name) !== name && stemOf(name).toLowerCase() === field.name.toLowerCase())
    .flatMap((counter) =>
      isCountAt(counter.type, [])
        ? [{ at: [counter.name], field: counter }]
        : countsIn(getNullableType(counter.type)).map(({ at }) => ({
            at: [counter.name, ...at],
            field: counter,
          })),
    );
  return [...countsIn(page), ...beside];
}

/** `_allProductsMeta`, `productsCount` and `countProducts` are named after their lists. */
function stemOf(name: string): string {
  return name.replace(/^_|^(count|total)_?|_?(meta|count|total)$/gi, '');
}

function isCountAt(value: GraphQLType, [key, ...rest]: Keys): boolean {
  const type = getNullableType(value);
  if (key === undefined) return isScalarType(type) && (isWholeNumber(type.name) || type.name === 'Float');
  const field = isRowType(type) ? type.getFields()[key] : undefined;
  return !!field && !field.args.some(isRequiredArgument) && isCountAt(field.type, rest);
}

/** The arguments that a counter takes just as the list does. It can count only views that need no others. */
function sharedArguments({ path, field }: Place, counter: SchemaField): string[] {
  const shared = counter.args.filter(({ name, type }) => {
    const own = argumentOf(field, name);
    return own && String(getNullableType(own.type)) === String(getNullableType(type));
  });
  const unmet = counter.args.find((argument) => {
    const own = shared.includes(argument) && argumentOf(field, argument.name);
    return isRequiredArgument(argument) && !(own && isRequiredArgument(own));
  });
  if (unmet)
    refuse(
      ['total'],
      `${counter.name} needs the argument "${unmet.name}", which ${path} does not. Leave total out.`,
    );
  return shared.map(({ name }) => name);
}
