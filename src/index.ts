import { EnumType, VariableType } from './notation/markers';
import { configFields } from './notation/reservedKeys';
import { jsonToGraphQLQuery } from './print/jsonToGraphQLQuery';

export { configFields, EnumType, jsonToGraphQLQuery, VariableType };
export { QueryError, type QueryErrorCode } from './walk/QueryError';
export { format, type FormatOptions } from './format/format';
export type { IJsonToGraphQLOptions } from './notation/options';
export { variable, type Variable } from './notation/variable';
export { fields } from './request/fields';
export { fragment } from './request/fragment';
export { fromPlainData } from './request/plainData/fromPlainData';
export { toPlainData } from './request/plainData/toPlainData';
export { toRequest, type Request, type RequestOptions } from './request/toRequest';
export type { Input } from './typing/Input';
export type { InputJson } from './typing/InputJson';
export type { Result } from './typing/Result';
export { t, type Leaf } from './typing/t';
export { typed, type Typed } from './typing/typed';
export type { Variables } from './typing/Variables';

/** What `import library from 'json-to-graphql-query'` gives in an ES module. */
export default { configFields, EnumType, jsonToGraphQLQuery, VariableType };
