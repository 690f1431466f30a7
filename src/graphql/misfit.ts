import type { Cursor } from '../walk/Cursor';
import { QueryError } from '../walk/QueryError';

/** Where a query and its schema part ways. Lifting only notices that: graphql-js has the words, and the suggestions. */
export class Misfit extends QueryError {}

export function misfit(cursor: Cursor): never {
  throw new Misfit('INVALID_VALUE', 'This does not fit the schema. Check its type there.', cursor.path());
}
