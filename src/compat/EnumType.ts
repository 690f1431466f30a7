// The deep path lib/types/EnumType of json-to-graphql-query.
import { EnumType } from '../notation/markers';

export { EnumType };
export default { EnumType };
