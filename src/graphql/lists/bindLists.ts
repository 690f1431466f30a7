import { getNamedType, isUnionType, type GraphQLSchema } from 'graphql';
import type { List } from '../../filter/list/List';
import { joinNames } from '../../filter/meaning/fields';
import type { Dialect } from '../../filter/server/Dialect';
import { checkDialect } from '../../filter/server/Server';
import { describe } from '../../walk/describe';
import { isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { DECLARATION_KEYS } from './declared/Declaration';
import { declaredList } from './declared/declaredList';
import { findRows } from './declared/findRows';
import { findShape, isHolder } from './declared/findShape';
import { familyList } from './familyList';
import { keysOf } from './inputTypes';
import { locate, placesUnder, rootPlaces, type Place } from './locate';
import type { ListOptions } from './options';
import { Readers } from './Readers';
import { recognise, recogniseWith, type Recognised } from './recognise';
import { isRowType, type SchemaField } from './rows';

export interface Lists {
  /**
   * The names of the root fields that are lists of a known family of servers. With `all`, also every other root field
   * that gives rows, and those one field further down, such as `repository.issues`.
   */
  readonly lists: (options?: { all?: boolean }) => string[];
  /**
   * The list at a path of any depth, for `toListQuery` and the other functions of plainql/filter. Where no known family
   * made it, the options may declare what its arguments mean.
   *
   * @throws {QueryError} if the field is not there or gives no rows, and for a declaration that does not fit it.
   */
  readonly list: (path: string, options?: ListOptions) => List;
}

export function bindLists(schema: GraphQLSchema): Lists {
  const readers = new Readers(schema);
  return { lists, list };

  function lists(options?: { all?: boolean }): string[] {
    const roots = rootPlaces(schema);
    if (!options?.all) return roots.filter(({ field }) => recognise(schema, field)).map(({ path }) => path);
    return roots.flatMap((root) => (givesRows(root) ? [root.path] : listsUnder(root)));
  }

  function list(path: string, given?: ListOptions): List {
    const options = given ?? {};
    const place = locate(schema, path, adviceOnNames);
    if (isHolder(place))
      refuse(`${path} holds only one page of the rows. The list is ${path.replace(/\.\w+$/, '')}.`);
    const found = options.dialect ? vouchedFor(place, options.dialect) : recognise(schema, place.field);
    if (found) {
      expectNoDeclaration(place, found, options);
      return familyList(place, found, options, readers);
    }
    const shape =
      findShape(place) ?? refuse(`${path} is not a list: ${seenOf(place.field)}. ${adviceOn(place)}`);
    if (!isRecord(options))
      throw new QueryError('INVALID_OPTION', `${describe(options)} is not a declaration. Give an object.`);
    return declaredList(place, shape, options, readers);
  }

  function adviceOnNames(): string {
    const known = lists();
    const names = known.length ? known : lists({ all: true });
    return names.length ? `Use one of ${joinNames(names)}.` : 'Check the name. The schema has no list.';
  }

  function adviceOn(place: Place): string {
    const inside = listsUnder(place);
    if (inside.length) return `Use one of ${joinNames(inside)}.`;
    return holdsUnion(place.field)
      ? 'Its rows are a union, which has no columns. Write this query by hand.'
      : adviceOnNames();
  }
}

function givesRows({ schema, field }: Place): boolean {
  return !!findRows(field) || !!recognise(schema, field);
}

function listsUnder(place: Place): string[] {
  // Some schemas repeat their root under a field, for Relay's sake.
  if (getNamedType(place.field.type) === place.schema.getQueryType()) return [];
  return placesUnder(place)
    .filter(givesRows)
    .map(({ path }) => path);
}

function vouchedFor(place: Place, dialect: Dialect): Recognised {
  checkDialect(dialect);
  const { path, field } = place;
  const fault =
    dialect.argument === undefined ? '' : `, or no input object as its argument "${dialect.argument}"`;
  return (
    recogniseWith(place, dialect) ??
    refuse(`${path} has no rows${fault}: ${seenOf(field)}. Set the dialect's argument, or use toArgs.`)
  );
}

/** A dialect says all that a declaration would. To pass over one in silence would mislead. */
function expectNoDeclaration({ path }: Place, { family }: Recognised, options: ListOptions): void {
  const saysNothing = (value: unknown): boolean =>
    isRecord(value) ? !Object.keys(value).length : value == null;
  const key = DECLARATION_KEYS.find((name) => !saysNothing(options[name]));
  if (key)
    throw new QueryError(
      'INVALID_OPTION',
      `${path} is a ${family.dialect.name} list, whose dialect says what its arguments mean. Leave ${key} out.`,
      [key],
    );
}

function holdsUnion({ type }: SchemaField): boolean {
  const named = getNamedType(type);
  const { nodes, items, results } = isRowType(named) ? named.getFields() : {};
  return [named, getNamedType((nodes ?? items ?? results)?.type)].some(isUnionType);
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

function refuse(message: string): never {
  throw new QueryError('UNSUPPORTED', message);
}
