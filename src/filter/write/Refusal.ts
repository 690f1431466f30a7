import { QueryError, type Path } from '../../walk/QueryError';
import type { Server } from '../server/Server';

/**
 * What a writer gives for something that the server cannot express. Most refusals only lead to another spelling being
 * tried, so one is a plain value, and its message is made only if an entry throws it.
 */
export class Refusal {
  constructor(
    readonly path: Path,
    readonly explain: () => string,
  ) {}
}

/** Refuses `what`. `advise` may give a way out that fits better than the usual one. */
export function cannotExpress(
  { name, source }: Server,
  what: string,
  path: Path,
  advise?: () => string | undefined,
): Refusal {
  const usual = source
    ? 'Change it: columnsOf tells what each column allows.'
    : 'Change it, or derive a dialect that can.';
  return new Refusal(path, () => `${name} cannot express ${what}. ${advise?.() ?? usual}`);
}

export function isRefusal(result: unknown): result is Refusal {
  return result instanceof Refusal;
}

/** For an entry, which has no other way left to try. */
export function orThrow<T>(result: T | Refusal): T {
  if (isRefusal(result)) throw new QueryError('UNSUPPORTED', result.explain(), result.path);
  return result;
}

/** For a caller that has another way to try. */
export function unlessRefused<T>(result: T | Refusal): T | undefined {
  return isRefusal(result) ? undefined : result;
}

/** Goes on with a result, unless it is a refusal. */
export function andThen<T, Next>(result: T | Refusal, next: (value: T) => Next | Refusal): Next | Refusal {
  return isRefusal(result) ? result : next(result);
}

/** The result for each item, or the first refusal. */
export function allOf<Item, T>(items: readonly Item[], make: (item: Item) => T | Refusal): T[] | Refusal {
  const results: T[] = [];
  for (const item of items) {
    const result = make(item);
    if (isRefusal(result)) return result;
    results.push(result);
  }
  return results;
}
