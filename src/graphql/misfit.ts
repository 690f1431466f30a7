import { QueryError } from '../walk/QueryError';
import { currentPath } from '../notation/walk';

/** Where a query and its schema part ways. Lifting only notices that: graphql-js has the words, and the suggestions. */
export class Misfit extends QueryError {}

export function misfit(): never {
  throw new Misfit('INVALID_VALUE', 'This does not fit the schema. Check its type there.', currentPath());
}
