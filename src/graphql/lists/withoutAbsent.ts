/** Drops the keys that are `undefined` or `false`. A list is written out as plain data, where those would only take room. */
export function withoutAbsent<T extends object>(object: T): T {
  return Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined && value !== false),
  ) as T;
}
