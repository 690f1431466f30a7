import { EnumType } from '../../../notation/markers';
import { isObject, type RawObject } from '../../../walk/objects';
import { refuse } from '../../../notation/walk';
import { listOf } from '../../fields';
import { at, readList, readObject, reading, type FilterOptions } from '../../input';
import { isAbsent, readSwitch } from '../choose';
import { readCount } from '../view';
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

interface HasuraConfig {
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
const ARGUMENTS: Record<string, readonly [string, (value: unknown, isWrite: boolean) => unknown]> = {
  distinct: ['distinct_on', (value) => (Array.isArray(value) ? readList(value, readEnum) : readEnum(value))],
  limit: ['limit', (value) => readCount(value, 'limit')],
  offset: ['offset', (value) => readCount(value, 'offset')],
  orderBy: [
    'order_by',
    (value) => (Array.isArray(value) ? readList(value, readOrder).flat() : readOrder(value)),
  ],
  where: ['where', readWhere],
  object: ['object', readRow],
  objects: ['objects', (value) => readList(value, readRow)],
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
  return reading({ ...limits, fields: {} }, () =>
    readObject(config, [...OTHER_KEYS, ...Object.keys(ARGUMENTS)], (object) => {
      const isWrite = readSwitch(at(object, 'write'));
      const name = isAbsent(object.name) ? {} : { __name: readName(at(object, 'name')) };
      const root = readFieldName(at(object, 'function'));
      const args = readArguments(object, isWrite);
      const field = {
        ...(args.length ? { __args: Object.fromEntries(args) } : {}),
        ...(isAbsent(object.return) ? {} : readSelection(at(object, 'return'))),
      };
      return {
        [isWrite ? 'mutation' : 'query']: { ...name, [root]: Object.keys(field).length ? field : true },
      };
    }),
  );
}

function readArguments(config: RawObject, isWrite: boolean): [string, unknown][] {
  const isInsert = !isAbsent(config.object) || !isAbsent(config.objects);
  const needsWhere = !isAbsent(config.value) || (isWrite && !isInsert && 'where' in config);
  if (needsWhere && isAbsent(at(config, 'where')))
    refuse('INVALID_FILTER', config.where, 'a condition on the rows to change. Give { clause }');
  return Object.entries(ARGUMENTS).flatMap(([key, [name, read]]): [string, unknown][] =>
    isAbsent(config[key]) ? [] : [[name, read(at(config, key), isWrite)]],
  );
}

/** One object for each column, because the keys of a GraphQL object have no order. */
function readOrder(input: unknown): RawObject[] {
  return readEntries(input, (value, name) =>
    (isObject(value) ? readOrder(value) : [readDirection(value)]).map((order) => ({ [name]: order })),
  ).flat();
}

function readDirection(value: unknown): EnumType {
  if (!DIRECTIONS.includes(value as string))
    refuse('INVALID_FILTER', value, `a direction. Use ${listOf(DIRECTIONS)}`);
  return readEnum(value);
}

function readEnum(value: unknown): EnumType {
  return new EnumType(readName(value));
}
