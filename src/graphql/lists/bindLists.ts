import { getNullableType, type GraphQLSchema, type GraphQLType } from 'graphql';
import type { List } from '../../filter/list/List';
import { joinNames } from '../../filter/meaning/fields';
import { firstOf } from '../../filter/server/firstOf';
import { checkDialect } from '../../filter/server/Server';
import type { Source } from '../../filter/server/Source';
import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import { FAMILIES } from './families';
import type { Family, ListField } from './Family';
import { keysOf } from './inputTypes';
import { readCorrections, readDepth, type ListOptions } from './options';
import { readArguments } from './readArguments';
import { recognise, recogniseWith, type Recognised } from './recognise';
import { isRowType, type SchemaField } from './rows';
import { TableReader } from './TableReader';
import { findTotal } from './total';
import { findUniqueKey, readUniqueKey } from './uniqueKey';
import { withoutAbsent } from './withoutAbsent';

export interface Lists {
  /** The names of the root fields that are lists of a known family of servers. */
  readonly lists: () => string[];
  /**
   * One of those lists, for `toListQuery` and the other functions of plainql/filter.
   *
   * @throws {QueryError} if the root field is not there, or is no list of a known family.
   */
  readonly list: (name: string, options?: ListOptions) => List;
}

export function bindLists(schema: GraphQLSchema): Lists {
  const rootFields = (): SchemaField[] => Object.values(schema.getQueryType()?.getFields() ?? {});
  // Lists that have no options but `depth` share their tables.
  const readers = new Map<Family, TableReader>();
  return { lists, list };

  function lists(): string[] {
    return rootFields().flatMap((field) => (recognise(schema, field) ? [field.name] : []));
  }

  function list(name: string, given?: ListOptions): List {
    const options = given ?? {};
    const depth = readDepth(options);
    const { family, listField } = find(name, options);
    const isPlain = !options.dialect && !options.scalars && !options.columns;
    const reader =
      (isPlain && readers.get(family)) ||
      new TableReader(schema, family, readCorrections(schema, listField.rows.type, options, family.wrapping));
    if (isPlain) readers.set(family, reader);

    const { dialect } = family;
    const { fields, table } = reader.read(listField.rows.type, listField.filter, depth);
    const args = readArguments(listField, {
      family,
      inputs: reader.inputs,
      table,
      depth,
      isOwnDialect: !options.dialect,
    });
    const withoutKey: Source = withoutAbsent({
      name,
      ...args,
      rows: listField.rows.keys,
      table,
      uniqueKey: [],
      total: findTotal(family, listField, args.otherArgs),
      ...pageInfoOf(listField),
      ...family.source?.(listField),
    });
    const key = options.uniqueKey
      ? { uniqueKey: readUniqueKey(family, withoutKey, options.uniqueKey) }
      : findUniqueKey(family, listField, withoutKey, fields);
    const source = { ...withoutKey, ...key };
    return { dialect: { ...dialect, source }, fields, source };
  }

  function find(name: string, { dialect }: ListOptions): Recognised {
    const field = rootFields().find((other) => other.name === name);
    if (!field)
      throw new QueryError(
        'UNKNOWN_FIELD',
        `${describe(name)} is not a root field of the schema. ${adviceOnNames()}`,
      );
    if (dialect) checkDialect(dialect);
    const found = dialect ? recogniseWith(schema, field, dialect) : recognise(schema, field);
    if (found) return found;
    const message = dialect
      ? `${name} has no rows, or no input object as its argument "${dialect.argument}": ${seenOf(field)}. Set the dialect's argument, or use toArgs.`
      : `${name} is not a list of a known family (${FAMILIES.map((family) => family.dialect.name).join(', ')}): ${seenOf(field)}. ${adviceOnFamily(field)}`;
    throw new QueryError('UNSUPPORTED', message);
  }

  function adviceOnNames(): string {
    const names = lists();
    return names.length
      ? `Use one of ${joinNames(names)}.`
      : 'Check the name. The schema has no list of a known family.';
  }

  function adviceOnFamily(field: SchemaField): string {
    const advice = firstOf(FAMILIES, (family) => family.adviceOn?.(field));
    if (advice) return `${advice} Otherwise pass a { dialect }.`;
    const names = lists();
    return `Pass a { dialect } that says what its filter means${names.length ? `, or use one of ${joinNames(names)}` : ''}.`;
  }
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

/** What a field is like, for a message. */
function seenOf({ args, type }: SchemaField): string {
  const takes = args.length ? joinNames(args.map(({ name }) => name)) : 'no arguments';
  const filter = args.find(({ name }) => /^(where|filters?)$/.test(name));
  const keys = keysOf(filter?.type)
    .slice(0, 6)
    .map(({ name }) => name);
  return `it gives ${String(type)} and takes ${takes}${keys.length ? `, and its ${filter?.name} has keys such as ${joinNames(keys)}` : ''}`;
}
