import type { Named } from '../meaning/checked';
import type { EntryOf, NamesOf } from '../meaning/impliedFields';

/** A row with just the paths `P` of the fields `F`. For paths that are known only at run time, every key is optional. */
export type Row<F, P extends string> = string extends keyof F
  ? Record<string, unknown>
  : string extends P
    ? { -readonly [K in NamesOf<F>]?: Cell<F[K], string> }
    : { [K in Head<P>]: Cell<EntryOf<F, K>, Tail<P, K>> } & {};

/** The paths of the row's own columns. */
export type OwnPaths<F> = {
  [K in keyof F]: F[K] extends { one: unknown } | { many: unknown } ? never : K;
}[Exclude<NamesOf<F>, '__typename'>];

export type Head<P extends string> = P extends `${infer Name}.${string}` ? Name : P;
export type Tail<P, K> = P extends `${K & string}.${infer Rest}` ? Rest : never;

type Cell<T, P extends string> = T extends { many: infer F }
  ? Row<F, P>[]
  : | (T extends { one: infer F }
        ? Row<F, P>
        : T extends { array: infer Item }
          ? Cell<Item, P>[]
          : ValueOf<T>)
    | NullOf<T>;

type NullOf<T> = T extends `${string}!` | { required: true } ? never : null;

/** A generated module marks with `~text` a number that its server sends as text. Servers differ on BigInt and Decimal. */
type ValueOf<T> = T extends { '~text': true }
  ? string
  : T extends { enum: readonly (infer Name)[] }
    ? Name
    : T extends Named<'Int' | 'Float'>
      ? number
      : T extends Named<'Boolean'>
        ? boolean
        : T extends Named<'BigInt' | 'Decimal'>
          ? string | number
          : T extends Named<'String' | 'Citext' | 'ID' | 'UUID' | 'Bytes' | 'Date' | 'DateTime'>
            ? string
            : unknown;
