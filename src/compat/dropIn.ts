// The declarations for TypeScript 4, which cannot parse the others: as much as programs for json-to-graphql-query use.
import { EnumType, VariableType } from '../notation/markers';
import { configFields } from '../notation/reservedKeys';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';

export { configFields, EnumType, jsonToGraphQLQuery, VariableType };
export type { IJsonToGraphQLOptions } from '../notation/options';
export { QueryError } from '../walk/QueryError';
export default { configFields, EnumType, jsonToGraphQLQuery, VariableType };
