import { isObject, ownValue, setKey } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { Args } from '../server/Dialect';

/** Joins the arguments for a filter, a sort and a page, which a server may want inside one input object. */
export function joinArgs(...parts: Args[]): Args {
  const result: Args = {};
  for (const [key, value] of parts.flatMap(Object.entries<unknown>)) {
    const earlier = ownValue(result, key);
    if (earlier === undefined || earlier === value) setKey(result, key, value);
    else if (isPlain(earlier) && isPlain(value)) setKey(result, key, joinArgs(earlier, value));
    else if (value !== undefined)
      throw new QueryError(
        'CONFLICT',
        `The dialect gives "${key}" two values. Let its filter, sort and page use different keys.`,
      );
  }
  return result;
}

/** Mutations refuse `undefined`, and these arguments may end up in one. */
export function withoutUndefined(args: Args): Args {
  const entries = Object.entries(args).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isPlain(value) ? withoutUndefined(value) : value]),
  );
}

/** An input object, as opposed to a list or a marker. */
function isPlain(value: unknown): value is Args {
  return isObject(value) && value.constructor === Object;
}
