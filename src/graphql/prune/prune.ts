import type { GraphQLSchema } from 'graphql';
import { selectionOf } from '../../notation/nodes';
import {
  checkOptions,
  isIgnored,
  strictOptions,
  type IJsonToGraphQLOptions,
  type Options,
} from '../../notation/options';
import { parse, parseDefinition } from '../../notation/parser';
import { isReserved } from '../../notation/reservedKeys';
import { isBareSelection } from '../../notation/root';
import { read } from '../../tree/read';
import { write } from '../../tree/write';
import { walk, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import type { Limits } from '../../walk/limits';
import { isObject, type RawObject } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { conditionOf, fieldOf, type Parent } from '../lookUp';
import { pruneTree } from './pruneTree';
import { readSample, readSampleDocument, rowOf, typeOf, type SampleReader } from './readSample';

export interface PruneOptions
  extends Limits, Pick<IJsonToGraphQLOptions, 'ignoreFields' | 'includeFalsyKeys'> {
  /** Takes the object as a bare selection on this type. The default is its `__typeName`, or else the query type. */
  typeName?: string;
}

export function prune(schema: GraphQLSchema, query: object, given: PruneOptions): Record<string, unknown> {
  const { ignoreFields, includeFalsyKeys, typeName } = given;
  const strict = strictOptions(given);
  const options = { ...strict, ignoreFields, includeFalsyKeys };
  checkOptions(options);
  const namedType = typeName === undefined ? undefined : findType(schema, typeName);
  const [copy, bareType] = walk(options, (cursor) => readRoot({ cursor, schema, options }, query, namedType));
  return write(pruneTree(schema, read(copy, strict), bareType, strict));
}

function findType(schema: GraphQLSchema, typeName: string): Parent {
  const type = conditionOf(schema, undefined, String(typeName));
  if (type) return type;
  const message = `${describe(typeName)} is not an object type, interface or union of the schema. Check typeName.`;
  throw new QueryError('INVALID_OPTION', message);
}

/** Gives the query without its sample data, and its type if it is a bare selection. */
function readRoot(reader: SampleReader, query: unknown, namedType: Parent): [RawObject, Parent] {
  const { cursor, schema, options } = reader;
  if (!isObject(query)) cursor.refuse('INVALID_QUERY', query, 'is not a query. Give an object.');
  const node = selectionOf(cursor, query) ?? {};
  const root = namedType ? rowOf(cursor, node) : node;
  if (!namedType && isDocument(cursor, options, root)) return [readSampleDocument(reader, root), undefined];
  const type = namedType ?? typeOf(schema, root, schema.getQueryType() ?? undefined);
  if (!namedType && type === schema.getQueryType()) refuseDefinitions(reader, root, type);
  const copy = readSample(reader, root, type);
  // An `__on` marks a bare selection, even if it has no field, or only one named `query`.
  return [{ ...copy, __on: copy.__on || [] }, type];
}

function isDocument(cursor: Cursor, options: Options, root: RawObject): boolean {
  const selects = (key: string): boolean =>
    !isReserved(key) && !isIgnored(key, options.ignoreFields) && !!root[key];
  return Object.keys(root).some(selects) && !isBareSelection(cursor, options, root);
}

function isDefinitionKey(key: string): boolean {
  const syntax = parse(key, parseDefinition);
  return !!syntax && /^(query|mutation|subscription|fragment)$/.test(syntax.start ?? 'query');
}

/** Beside one stray key, an operation counts as a field. The schema would lack it, and all would be gone. */
function refuseDefinitions({ schema }: SampleReader, root: RawObject, type: Parent): void {
  const key = Object.keys(root).find(
    (key) => isDefinitionKey(key) && isObject(root[key]) && !fieldOf(schema, type, key),
  );
  if (key === undefined) return;
  const message =
    'This could be a definition or a field. Remove the keys beside it, or give the type of the selection as typeName.';
  throw new QueryError('INVALID_QUERY', message, [key]);
}
