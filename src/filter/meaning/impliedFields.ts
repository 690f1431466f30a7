// Two paths need no entry in `fields`: `__typename`, and `_count.items` for each to-many `items`.

export const TYPENAME = '__typename';
export const COUNT = '_count';

const CLOSED = /* @__PURE__ */ Symbol.for('plainql.closedFields');

/** Empty fields that imply nothing, so that they will have only the paths that are put into them. */
export function closedFields(): Record<string, unknown> {
  return Object.defineProperty({}, CLOSED, { value: true });
}

export function isClosed(fields: object): boolean {
  return CLOSED in fields;
}

/** The same in types. */
export type Closed = { readonly '~closed': never };

/** The entry of `fields` for a name, even an implied one. It is `never` if there is none. */
export type EntryOf<F, Name> = Name extends keyof F
  ? F[Name]
  : '~closed' extends keyof F
    ? never
    : Name extends typeof TYPENAME
      ? 'String!'
      : Name extends typeof COUNT
        ? { one: Counts<F> & Closed; required: true }
        : never;

type Counts<F> = { [K in keyof F as F[K] extends { many: unknown } ? K : never]: 'Int!' };

/** The names that a user may be offered. */
export type NamesOf<F> = Exclude<keyof F & string, '~closed'>;
