import { EnumType } from '../../../notation/markers';
import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { isObject, type RawObject } from '../../../walk/objects';
import { joinNames } from '../../meaning/fields';
import { at, readList, readObject, reading, type FilterOptions } from '../../meaning/reading';
import { readCount } from '../../meaning/values';
import { isAbsent, readSwitch } from '../choose';
import { readFieldName, readSelection } from './readSelection';
import { readWhere } from './readWhere';
import { readEntries, readName, readRow } from './values';

interface HasuraClause {
  readonly operator?: string;
  /** The relation that this clause's own conditions are about. */
  readonly class?: string;
  readonly conditions: readonly {
    readonly field?: string;
    readonly operator?: string;
    readonly value?: unknown;
    readonly class?: string;
    readonly clause?: HasuraClause;
  }[];
}

/** A v2 config of json-graphql-parser. */
export interface HasuraConfig {
  readonly display?: string;
  /** The name of the operation. */
  readonly name?: string;
  /** The root field. */
  readonly function: string;
  /** Whether the operation is a mutation. */
  readonly write?: boolean;
  readonly return?: object;
  readonly where?: { readonly clause: HasuraClause };
  readonly orderBy?: object;
  readonly distinct?: string | readonly string[];
  readonly limit?: number;
  readonly offset?: number;
  readonly object?: object;
  readonly objects?: readonly object[];
  /** The columns that an update sets. */
  readonly value?: object;
}

/** For each key of a config: the argument that it becomes, and how to read it. */
const ARGUMENTS: Record<
  string,
  readonly [string, (cursor: Cursor, value: unknown, isWrite: boolean) => unknown]
> = {
  distinct: [
    'distinct_on',
    (cursor, value) =>
      Array.isArray(value)
        ? readList(cursor, value, (item) => readEnum(cursor, item))
        : readEnum(cursor, value),
  ],
  limit: ['limit', (cursor, value) => readCount(cursor, value, 'limit')],
  offset: ['offset', (cursor, value) => readCount(cursor, value, 'offset')],
  orderBy: [
    'order_by',
    (cursor, value) =>
      Array.isArray(value)
        ? readList(cursor, value, (item) => readOrder(cursor, item)).flat()
        : readOrder(cursor, value),
  ],
  where: ['where', readWhere],
  object: ['object', readRow],
  objects: ['objects', (cursor, value) => readList(cursor, value, (item) => readRow(cursor, item))],
  value: ['_set', readRow],
};

/** The last three are found in configs, and have no bearing on the query. */
const OTHER_KEYS = ['name', 'function', 'write', 'return', 'display', 'callback', 'params'];

const DIRECTIONS = [
  'asc',
  'asc_nulls_first',
  'asc_nulls_last',
  'desc',
  'desc_nulls_first',
  'desc_nulls_last',
];

/**
 * Turns a v2 config of json-graphql-parser into a query object for Hasura. Names, operators and directions are
 * checked, and values stay values.
 *
 * @throws {QueryError} for a malformed config, and for a mutation whose conditions are missing or undefined.
 * @example
 * fromHasuraConfig({ name: 'Boats', function: 'boats', limit: 5, return: ['id'] }).query;
 * // { __name: 'Boats', boats: { __args: { limit: 5 }, id: true } }
 */
export function fromHasuraConfig(
  config: HasuraConfig,
  limits?: Pick<FilterOptions, 'maxDepth' | 'maxNodes'>,
): { query?: Record<string, unknown>; mutation?: Record<string, unknown> } {
  return reading({ ...limits, fields: {} }, ({ cursor }) =>
    readObject(cursor, config, [...OTHER_KEYS, ...Object.keys(ARGUMENTS)], (object) => {
      const isWrite = readSwitch(cursor, at(cursor, object, 'write'));
      const name = isAbsent(object.name) ? {} : { __name: readName(cursor, at(cursor, object, 'name')) };
      const root = readFieldName(cursor, at(cursor, object, 'function'));
      const args = readArguments(cursor, object, isWrite);
      const field = {
        ...(args.length ? { __args: Object.fromEntries(args) } : {}),
        ...(isAbsent(object.return) ? {} : readSelection(cursor, at(cursor, object, 'return'))),
      };
      return {
        [isWrite ? 'mutation' : 'query']: { ...name, [root]: Object.keys(field).length ? field : true },
      };
    }),
  );
}

function readArguments(cursor: Cursor, config: RawObject, isWrite: boolean): [string, unknown][] {
  const isInsert = !isAbsent(config.object) || !isAbsent(config.objects);
  const needsWhere = !isAbsent(config.value) || (isWrite && !isInsert && 'where' in config);
  if (needsWhere && isAbsent(at(cursor, config, 'where')))
    cursor.fail(
      'INVALID_FILTER',
      `${describe(config.where)} is not a condition on the rows to change. Give { clause }.`,
    );
  return Object.entries(ARGUMENTS).flatMap(([key, [name, read]]): [string, unknown][] =>
    isAbsent(config[key]) ? [] : [[name, read(cursor, at(cursor, config, key), isWrite)]],
  );
}

/** One object for each column, because the keys of a GraphQL object have no order. */
function readOrder(cursor: Cursor, input: unknown): RawObject[] {
  return readEntries(cursor, input, (value, name) =>
    (isObject(value) ? readOrder(cursor, value) : [readDirection(cursor, value)]).map((order) => ({
      [name]: order,
    })),
  ).flat();
}

function readDirection(cursor: Cursor, value: unknown): EnumType {
  if (!DIRECTIONS.includes(value as string))
    cursor.fail('INVALID_FILTER', `${describe(value)} is not a direction. Use ${joinNames(DIRECTIONS)}.`);
  return readEnum(cursor, value);
}

function readEnum(cursor: Cursor, value: unknown): EnumType {
  return new EnumType(readName(cursor, value));
}
