import { expectRecord } from '../notation/nodes';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { findOperation, isOperation, prepare, printOperation } from '../request/operation';
import { sha256 } from '../request/sha256';
import { readToPrint } from '../tree/read';
import { walk } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { withPath } from '../walk/withPath';

/** Apollo's persisted-query manifest. */
export interface Manifest {
  format: 'apollo-persisted-query-manifest';
  version: 1;
  operations: { id: string; name: string; type: 'query' | 'mutation' | 'subscription'; body: string }[];
}

type Entry = Omit<Manifest['operations'][number], 'id'>;

/**
 * Lists operations in a persisted-query manifest. Each body is the text that `toRequest` sends with the same options,
 * and each id its SHA-256. An operation without a name is listed under its key.
 *
 * @example
 * persist({ Fleet: { query: { boats: { id: true } } } }).then(({ operations }) => operations[0].body);
 * // query { boats { id } }
 */
export async function persist(queries: object, options?: IJsonToGraphQLOptions): Promise<Manifest> {
  const named: [string | number, unknown][] = Array.isArray(queries)
    ? [...queries.entries()]
    : Object.entries(walk({}, (cursor) => expectRecord(cursor, queries)));
  const entries = new Map<string, Entry>();
  for (const [key, query] of named) {
    withPath([key], () => {
      for (const entry of entriesOf(query as object, key, options ?? {})) {
        if ((entries.get(entry.name) ?? entry).body !== entry.body) {
          throw new QueryError(
            'CONFLICT',
            `Two different operations are named ${describe(entry.name)}. Rename one.`,
          );
        }
        entries.set(entry.name, entry);
      }
    });
  }
  // Two keys may hold one text, and an id must be listed once.
  const distinct = new Map(Array.from(entries.values(), (entry) => [entry.body, entry]));
  const operations = await Promise.all(
    Array.from(distinct.values(), async (entry) => ({ id: await sha256(entry.body), ...entry })),
  );
  return { format: 'apollo-persisted-query-manifest', version: 1, operations };
}

function entriesOf(query: object, key: string | number, options: IJsonToGraphQLOptions): Entry[] {
  const tree = readToPrint(query, options);
  return (tree.roots.length > 1 ? tree.roots.filter(isOperation) : [findOperation(tree)]).map((root) => {
    const name = root.name ?? key;
    if (typeof name !== 'string')
      throw new QueryError('INVALID_QUERY', 'A persisted operation needs a name. Give it a __name.');
    return { name, type: root.type, body: printOperation(prepare(tree, root, options), query, options) };
  });
}
