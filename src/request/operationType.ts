import { read } from '../tree/read';
import type { OperationType } from '../tree/types';
import { findOperation } from './operation';
import type { RequestOptions } from './toRequest';

/**
 * The type of the operation that a query object sends. The object is read only where its keys leave a doubt, since
 * that would run its getters once more.
 *
 * @param text what `toRequest` has made of it, if it has been called.
 */
export function operationTypeOf(query: object, options: RequestOptions, text?: string): OperationType {
  if (text) return keywordOf(text) ?? 'query';
  const keys = Object.keys(query ?? {}).filter((key) => !/^[\s,]*fragment\b/.test(key));
  const [type, ...others] = new Set(keys.map(keywordOf));
  return type && !others.length ? type : findOperation(read(query, options), options.operationName).type;
}

function keywordOf(text: string): OperationType | undefined {
  return /^[\s,]*(query|mutation|subscription)\b/.exec(text)?.[1] as OperationType | undefined;
}
