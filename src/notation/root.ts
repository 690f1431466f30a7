import type { Cursor } from '../walk/Cursor';
import { hasOwn, isObject } from '../walk/objects';
import { isIgnored, type Options } from './options';
import { isReserved } from './reservedKeys';

// These tell what a top-level key is meant to be. Whether the rest of it is well-formed is checked later.

/**
 * A fragment definition, an operation or the query shorthand. It captures the fragment's name, or else the operation's
 * keyword. A colon or an argument after that would make it an alias or a field.
 */
const DEFINITION_START =
  /^[\s,]*fragment[\s,]+(?!on\b)(\w+)[\s,]+on\b|^[\s,]*(query|mutation|subscription)\b(?![\s,]*(:|\([\s,]*\w))|^\s*$/;

/**
 * Whether a query object is a bare selection, not a document. One selection that is no definition makes it so.
 * The two messages are those of json-to-graphql-query, whose users match on them.
 */
export function isBareSelection(cursor: Cursor, { ignoreFields }: Options, root: unknown): boolean {
  if (!isObject(root)) cursor.fail('INVALID_QUERY', 'query object not specified');
  let isEmpty = true;
  for (const key in root) {
    if (!hasOwn(root, key)) continue;
    isEmpty = false;
    if (key === 'query' || DEFINITION_START.test(key)) continue;
    const selects = isReserved(key) ? key === '__on' || key === '__all_on' : !isIgnored(key, ignoreFields);
    if (selects && root[key]) return true;
  }
  if (isEmpty) cursor.fail('INVALID_QUERY', 'query object has no data');
  return false;
}

/** Whether the key of a definition starts a query, a subscription, or the query shorthand. */
export function isQueryOrSubscription(key: string): boolean {
  return key === 'query' || !/^[\s,]*(mutation|fragment)/.test(key);
}

/** The name of the fragment that a top-level key defines, if it defines one. */
export function fragmentNameIn(key: string): string | undefined {
  return DEFINITION_START.exec(key)?.[1];
}
