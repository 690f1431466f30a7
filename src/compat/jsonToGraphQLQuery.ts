// The deep path lib/jsonToGraphQLQuery of json-to-graphql-query.
import { configFields } from '../notation/reservedKeys';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';

export { configFields, jsonToGraphQLQuery };
export type { IJsonToGraphQLOptions } from '../notation/options';
export default { configFields, jsonToGraphQLQuery };
