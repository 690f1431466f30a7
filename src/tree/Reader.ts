import type { Options } from '../notation/options';
import type { Cursor } from '../walk/Cursor';
import type { Path } from '../walk/QueryError';
import type { ReadFile } from './readValue';
import type { Definition } from './types';

/** For each definition, selection and directive of a tree, the keys that lead to it in its query object. */
export type Places = Map<object, Path>;

/** What one read knows. */
export interface Reader {
  readonly cursor: Cursor;
  readonly options: Options;
  readonly readFile: ReadFile;
  /** The fragment definitions so far, by name. */
  readonly fragments: Map<string, Definition>;
  /** Noting places is slow, so only a read that is to report faults has these. */
  readonly places: Places | undefined;
}

/** Notes that a part of the tree stands at the current key, and gives it back. */
export function notePlace<T extends object>({ cursor, places }: Reader, part: T): T {
  places?.set(part, cursor.path());
  return part;
}
