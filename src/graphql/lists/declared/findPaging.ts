import { isRequiredArgument } from 'graphql';
import type { Keys, PageSigns, PagingSource } from '../../../filter/server/Structure';
import type { Place } from '../locate';
import { withoutAbsent } from '../withoutAbsent';
import { argumentAt, defaultAt } from './argumentsAt';
import { refuse, type Declaration } from './Declaration';
import type { Shape } from './findShape';

/** The arguments that page a list, as far as they can be used. */
export function findPaging(
  place: Place,
  { pagedField, pageArguments }: Shape,
  signs: PageSigns,
  { firstPage, pageSizes }: Declaration,
): PagingSource | undefined {
  const { size, offset, number } = pageArguments ?? {};
  if (firstPage !== undefined && !number)
    refuse(['firstPage'], `${place.path} takes no page number. Leave firstPage out.`);
  if (pageSizes && !size && !number)
    refuse(['pageSizes'], `${place.path} takes neither a page size nor a page number. Leave pageSizes out.`);

  // Without a cursor in the answer, an `after` may be anything, such as a time.
  const cursor = signs.endCursor && pageArguments?.cursor;
  if (!size && !offset && !number && !cursor) return undefined;
  const isRequired = (keys: Keys): boolean => {
    const argument = argumentAt(pagedField, keys);
    return !!argument && isRequiredArgument(argument);
  };
  const [least = 0, most = 0] = pageSizes ?? [];
  const shown = number && defaultAt(pagedField, number);
  // A number that is sent with every page would contradict a cursor.
  const usesNumbers = number && !offset && (!cursor || firstPage !== undefined || isRequired(number));
  return withoutAbsent({
    size,
    offset,
    cursor: usesNumbers ? undefined : cursor,
    number,
    firstPage: usesNumbers ? (firstPage ?? (shown === 0 || shown === 1 ? shown : undefined)) : undefined,
    // Where no size can be asked for, every page but the last has the greatest.
    sizes: pageSizes && ([size ? least : most, most] as const),
    needsOffset: offset && (isRequired(offset) || !!defaultAt(pagedField, offset)),
    isOnParent: pagedField !== place.field,
  });
}
