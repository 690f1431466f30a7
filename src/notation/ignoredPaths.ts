import type { Cursor } from '../walk/Cursor';
import { isName } from './names';
import { isIgnored, type Options } from './options';

// An entry of `ignoreFields` may be a path, such as `owner.pin`. It is made of the keys of the answer, so `pin` may
// stand in a fragment under `owner`, and `owner` may be spelt `'owner(id: 7)'`.

/** Whether a path in `ignoreFields` ends at this key of the object that the cursor is in. */
export function endsIgnoredPath(cursor: Cursor, { ignoreFields }: Options, key: string): boolean {
  if (ignoreFields) for (const entry of ignoreFields) if (leadsTo(cursor, String(entry), key)) return true;
  return false;
}

/** The fields that `ignoreFields` takes out of the object that the cursor is in, whether that has them or not. */
export function ignoredNames(cursor: Cursor, options: Options): string[] {
  return (options.ignoreFields || [])
    .map((entry) => String(entry).split('.').pop())
    .filter(isName)
    .filter((name) => isIgnored(name, options.ignoreFields) || endsIgnoredPath(cursor, options, name));
}

function leadsTo(cursor: Cursor, path: string, key: string): boolean {
  const last = path.includes('.') && stepOf(key);
  // Most keys fail here, and are spared the search for their parents.
  if (!last || !path.endsWith(last)) return false;
  return (cursor.path().slice(0, -1).map(stepOf).join('') + last).endsWith('.' + path);
}

/** What a key adds to a path, such as `.owner`. Fragments and the indexes of their lists add nothing. */
function stepOf(key: string | number): string {
  const name = /^[\s,]*(?!__(all_)?on$)([_A-Za-z]\w*)/.exec(key as string)?.[2];
  return name ? '.' + name : '';
}
