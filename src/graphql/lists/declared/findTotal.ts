import { getNullableType, isRequiredArgument } from 'graphql';
import { joinNames } from '../../../filter/meaning/fields';
import type { Total } from '../../../filter/server/Source';
import { describe } from '../../../walk/describe';
import { argumentOf } from '../inputTypes';
import type { Place } from '../locate';
import { isCountAt } from '../readCount';
import type { SchemaField } from '../rows';
import { refuse, type Declaration } from './Declaration';
import type { Shape } from './findShape';
import { findSureTotal, isWholeNumber, pageParts } from './pageParts';

/** Where a list's total stands. A declared one may be beside the rows, or start at a field beside the list. */
export function findTotal(place: Place, { page }: Shape, { total }: Declaration): Total | undefined {
  if (total === null) return undefined;
  if (total === undefined) {
    const at = page && findSureTotal(page.type, page.at);
    return at && { at };
  }
  const keys = total.split('.');
  if (page && isCountAt(page.type, keys)) return { at: [...page.at, ...keys] };

  const [name = '', ...at] = keys;
  const counter = place.owner.getFields()[name];
  if (counter && counter !== place.field && isCountAt(counter.type, at))
    return { at, counter: { name, filter: [], otherArgs: sharedArguments(place, counter) } };
  const counts = (page ? pageParts(page.type) : []).filter(({ scalar }) => isWholeNumber(scalar));
  const advice = counts.length
    ? `Use one of ${joinNames(counts.map(({ at }) => at.join('.')))}.`
    : 'Give a path such as "_productsMeta.count", or leave total out.';
  return refuse(
    ['total'],
    `${describe(total)} is no number in the answer of ${place.path}, nor in a field beside it. ${advice}`,
  );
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
