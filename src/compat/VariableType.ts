// The deep path lib/types/VariableType of json-to-graphql-query.
import { VariableType } from '../notation/markers';

export { VariableType };
export default { VariableType };
