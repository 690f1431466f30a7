export { fromGraphQL } from './fromGraphQL';
export { splitOperations } from './splitOperations';
export { toDocument, toVariables, type TypedDocumentNode } from './toDocument';
export { withSchema, type WithSchema } from './withSchema';
