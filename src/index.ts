import { EnumType, VariableType } from './notation/markers';
import { configFields } from './notation/reservedKeys';
import { jsonToGraphQLQuery } from './print/jsonToGraphQLQuery';

export { configFields, EnumType, jsonToGraphQLQuery, VariableType };
export { QueryError, type QueryErrorCode } from './notation/QueryError';
export type { IJsonToGraphQLOptions } from './notation/options';

/** What `import library from 'json-to-graphql-query'` gives in an ES module. */
export default { configFields, EnumType, jsonToGraphQLQuery, VariableType };
