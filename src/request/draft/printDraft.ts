import type { Options } from '../../notation/options';
import { printQuery } from '../../print/printQuery';
import { SCALARS } from '../../tree/scalars';
import { walk, type Cursor, type Reading } from '../../walk/Cursor';
import { readLimit } from '../../walk/limits';
import { QueryError } from '../../walk/QueryError';
import { Notes } from './Notes';

/** A query object as it is spelt, with a placeholder for each `variable` marker. */
export interface Draft {
  /** There is none if the printer has refused the query. */
  readonly text?: string;
  /** There are none if a tree is needed in any case. */
  readonly notes?: Notes;
  readonly lastReading?: Reading | null;
}

// A tree visits a key twice at most, and counts more memory for it. Up to these sizes, it would meet no limit either.
const MAX_NODES = 400_000;
const MAX_LENGTH = 10_000_000;

export function printDraft(query: object, options: Options): Draft {
  let noting: Cursor | undefined;
  try {
    const maxNodes = Math.min(readLimit('maxNodes', options.maxNodes, Infinity) / 2, MAX_NODES);
    return walk({ maxDepth: options.maxDepth, maxNodes }, (cursor) => {
      noting = cursor;
      cursor.lastReading = null;
      const notes = new Notes(cursor);
      const text = printQuery(cursor, options, query, (_, value, key) => notes.resolve(value, key), notes);
      // A tree also counts what is spelt in a key toward the limits.
      const mayMeetLimit = notes.mayBeRespelt && (options.maxDepth ?? options.maxNodes) !== undefined;
      const needsTree =
        notes.needsTree ||
        mayMeetLimit ||
        options.unsafeRawText ||
        text.length > MAX_LENGTH ||
        text.includes(SCALARS);
      return { text, notes: needsTree ? undefined : notes, lastReading: cursor.lastReading };
    });
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    // Past a limit, a snapshot would be huge, or would unroll a cycle so that it could no longer be found.
    return { lastReading: /^(CYCLE|TOO_)/.test(error.code) ? null : noting?.lastReading };
  }
}
