import { isInputObjectType, getNullableType, isRequiredArgument } from 'graphql';
import { declared } from '../../../filter/dialects/declared/declared';
import type { List } from '../../../filter/list/List';
import type { Source } from '../../../filter/server/Source';
import type { Keys, PagingSource } from '../../../filter/server/Structure';
import { keysOf } from '../inputTypes';
import type { Place } from '../locate';
import { readDepth, type ListOptions } from '../options';
import type { Readers } from '../Readers';
import { readUniqueKey } from '../uniqueKey';
import { withoutAbsent } from '../withoutAbsent';
import { inputsAt, type Argument } from './argumentsAt';
import { declaredConventions, USUAL_PAGE_SIZE } from './conventions';
import { readDeclaration, type Declaration } from './Declaration';
import { readFilters } from './filters/readFilters';
import { findPaging } from './findPaging';
import type { Shape } from './findShape';
import { findSorting } from './findSorting';
import { findTotal } from './findTotal';
import { findSigns } from './pageParts';

/** A list that no family made. Its structure is read from the types, and the rest is what the options declare. */
export function declaredList(place: Place, shape: Shape, options: ListOptions, readers: Readers): List {
  const declaration = readDeclaration({ ...options });
  const { field } = place;
  const reader = readers.tableReader(declaredConventions, shape.rows.type, options);
  const { fields, table } = reader.read(shape.rows.type, undefined, readDepth(options));

  const signs = shape.page ? findSigns(shape.page.type, shape.page.at) : {};
  const paging = findPaging(place, shape, signs, declaration);
  const sorting = findSorting(place, fields, declaration);
  const pagePlaces = placesOf(paging);
  const ownPagePlaces = paging?.isOnParent ? [] : pagePlaces;
  const taken = [...ownPagePlaces, ...(sorting?.at ?? [])];

  const others = field.args.filter(({ name }) => !ownPagePlaces.some((keys) => keys.join() === name));
  const withoutKey: Source = withoutAbsent({
    name: field.name,
    ...readers.given.placeOf(place),
    args: {
      ...inputsAt(shape.pagedField.args, pagePlaces, reader.inputs),
      ...inputsAt(field.args, taken, reader.inputs),
    },
    otherArgs: others.map(({ name }) => name),
    requiredArgs: others.filter((argument) => needsValue(argument, taken)).map(({ name }) => name),
    rows: shape.rows.keys,
    table,
    uniqueKey: [],
    total: findTotal(place, shape, declaration),
    filters: readFilters(declaration.filters, {
      ...place,
      name: place.path,
      fields,
      table,
      taken,
      scalars: options.scalars,
    }),
    signs,
    paging,
    sorting,
    usualPageSize: paging && canPageOn(paging) && !paging.sizes ? USUAL_PAGE_SIZE : undefined,
  });
  const key = options.uniqueKey
    ? { uniqueKey: readUniqueKey({ dialect: declared }, withoutKey, options.uniqueKey) }
    : findKey(withoutKey, declaration);
  const source = { ...withoutKey, ...key };
  return { dialect: { ...declared, source }, fields, source };
}

function placesOf({ size, offset, cursor, number }: PagingSource = {}): Keys[] {
  return [size, offset, cursor, number].filter((keys) => keys !== undefined);
}

/** Whether a program has to give an argument. An input that needs no key is given as `{}`. */
function needsValue(argument: Argument, taken: readonly Keys[]): boolean {
  if (!isRequiredArgument(argument) || taken.some((keys) => keys.join() === argument.name)) return false;
  if (!isInputObjectType(getNullableType(argument.type))) return true;
  const inside = taken.filter(([first]) => first === argument.name).map((keys) => keys.slice(1));
  return keysOf(argument.type).some((key) => needsValue(key, inside));
}

function canPageOn({ offset, cursor, firstPage }: PagingSource): boolean {
  return !!offset || !!cursor || firstPage !== undefined;
}

/** Offsets and page numbers need one order from request to request. With cursors, that is the server's own care. */
function findKey(
  { paging, sorting }: Source,
  { sortText, sorts }: Declaration,
): Pick<Source, 'uniqueKey' | 'mayTie'> {
  if (!paging?.offset && paging?.firstPage === undefined) return { uniqueKey: [] };
  // A string takes any key as far as the types go, and the server may fail on one that nobody has named.
  if (sortText) return { uniqueKey: sorts?.id ? ['id'] : [] };
  if (sorting?.by.id?.asc) return { uniqueKey: ['id'] };
  return withoutAbsent({ uniqueKey: [], mayTie: sorting?.takesSeveral });
}
