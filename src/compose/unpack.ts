import { describe } from '../walk/describe';
import { isRecord, setKey } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

/** A server's answer. */
export interface GraphQLResponse {
  data?: Record<string, unknown> | null | undefined;
  errors?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (string | number)[] | undefined;
        readonly locations?: readonly { line: number; column: number }[] | undefined;
        readonly extensions?: Record<string, unknown> | undefined;
      }[]
    | undefined;
  extensions?: unknown;
}

type ResponseError = NonNullable<GraphQLResponse['errors']>[number];

/** Splits a batch's answer. `owners` gives the name of each prefix's part. */
export function unpack(
  response: GraphQLResponse,
  owners: ReadonlyMap<string, string>,
): Record<string, GraphQLResponse> {
  const { data, errors, ...rest } = isRecord(response)
    ? (response as GraphQLResponse)
    : refuseAnswer(response);
  if (data === undefined && !errors) refuseAnswer(response);
  if ((data && !isRecord(data)) || (errors && !(Array.isArray(errors) && errors.every(Boolean))))
    refuseAnswer(response);

  const faults: readonly ResponseError[] = response.errors ?? [];
  const parts = new Map(
    Array.from(owners.keys(), (prefix) => [prefix, { data: {}, errors: [] as ResponseError[] }]),
  );
  const prefixOf = (key: unknown): string => (typeof key === 'string' && /^_?[^_]+_/.exec(key)?.[0]) || '';
  for (const [key, value] of Object.entries(data ?? {})) {
    const part = parts.get(prefixOf(key));
    if (part) setKey(part.data, key.slice(prefixOf(key).length), value);
  }
  for (const error of faults) {
    const [key, ...below] = Array.isArray(error.path) ? (error.path as string[]) : [];
    const part = parts.get(prefixOf(key));
    if (part) part.errors.push({ ...toJson(error), path: [key!.slice(prefixOf(key).length), ...below] });
    // An error without a path concerns the whole request.
    else for (const each of parts.values()) each.errors.push(error);
  }

  return Object.fromEntries(
    Array.from(parts, ([prefix, part]) => {
      // One part's failure in a non-null root field takes everyone's data with it.
      if (!data && !part.errors.length && faults.length)
        part.errors.push({ message: `Another part of the batch failed: ${faults[0]!.message}` });
      return [
        owners.get(prefix)!,
        {
          ...(data !== undefined && { data: data && part.data }),
          ...(part.errors.length && { errors: part.errors }),
          ...rest,
        },
      ];
    }),
  );
}

/** The errors of graphql-js keep their message out of a spread's reach. */
function toJson(error: ResponseError): ResponseError {
  return { ...error, message: error.message };
}

function refuseAnswer(response: unknown): never {
  throw new QueryError(
    'INVALID_VALUE',
    `${describe(response)} is not a GraphQL response. Pass the whole body, with data or errors.`,
  );
}
