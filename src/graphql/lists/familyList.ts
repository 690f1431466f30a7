import { getNullableType, type GraphQLType } from 'graphql';
import { declared } from '../../filter/dialects/declared/declared';
import type { List } from '../../filter/list/List';
import type { Source } from '../../filter/server/Source';
import type { ListField } from './Family';
import type { Place } from './locate';
import { readDepth, type ListOptions } from './options';
import { readArguments } from './readArguments';
import type { Readers } from './Readers';
import type { Recognised } from './recognise';
import { isRowType } from './rows';
import { findTotal } from './total';
import { findUniqueKey, readUniqueKey } from './uniqueKey';
import { withoutAbsent } from './withoutAbsent';

/** A list of a known family, or one that a user's dialect vouches for. */
export function familyList(
  place: Place,
  { family, listField }: Recognised,
  options: ListOptions,
  readers: Readers,
): List {
  const depth = readDepth(options);
  const reader = readers.tableReader(family, listField.rows.type, options);
  const { fields, table } = reader.read(listField.rows.type, listField.filter, depth);
  const args = readArguments(listField, {
    family,
    inputs: reader.inputs,
    table,
    depth,
    isOwnDialect: !options.dialect,
  });
  const isNestedOrFlat = place.parents.length > 0 || args.filter === undefined;
  const withoutKey: Source = withoutAbsent({
    name: place.field.name,
    ...(isNestedOrFlat && readers.given.placeOf(place, args.otherArgs)),
    ...args,
    rows: listField.rows.keys,
    table,
    uniqueKey: [],
    total: findTotal(family, listField, args.otherArgs, place.owner),
    ...pageInfoOf(listField),
    ...family.source?.(listField),
  });
  const key = options.uniqueKey
    ? { uniqueKey: readUniqueKey(family, withoutKey, options.uniqueKey) }
    : findUniqueKey(family, listField, withoutKey, fields);
  const source = { ...withoutKey, ...key };
  return {
    dialect: { ...family.dialect, ...(isNestedOrFlat && { layout: declared.layout }), source },
    fields,
    source,
  };
}

function pageInfoOf({ field }: ListField): Pick<Source, 'pageInfo' | 'pageInfoAt'> {
  const keysIn = (type: GraphQLType | undefined): string[] =>
    ['hasNextPage', 'endCursor'].filter((key) => isRowType(type) && key in type.getFields());
  const page = getNullableType(field.type);
  const pageInfo = keysIn(isRowType(page) ? getNullableType(page.getFields().pageInfo?.type) : undefined);
  if (pageInfo.length) return { pageInfo };
  const besideRows = keysIn(page);
  return besideRows.length ? { pageInfo: besideRows, pageInfoAt: [] } : {};
}
