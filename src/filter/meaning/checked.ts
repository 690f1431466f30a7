import type { Fields } from './fields';
import type {
  ArrayOperator,
  EqualityOperator,
  Filter,
  ListOperator,
  Operator,
  OrderOperator,
  Rule,
  Sort,
  TextOperator,
  View,
} from './format';
import type { EntryOf, NamesOf } from './impliedFields';

// Checks a filter written as a literal against its fields. The check follows the filter, not the fields, so recursive
// fields cost nothing, and whatever was built at run time passes as it is.

export type CheckedFilter<T, F extends Fields> = Checked<T, Expected<T, F>>;
export type CheckedView<V, F extends Fields> = Checked<V, ExpectedView<V, F>>;

/** `Others` may stand among the paths too. */
export type CheckedPaths<P, F extends Fields, Others = never> = Checked<
  P,
  { readonly [I in keyof P]: P[I] extends Others ? P[I] : ExpectedPath<P[I], F> }
>;

/** `T` if it is right, and otherwise what it should have been, which the error then shows. */
type Checked<T, Right> = [T] extends [Right] ? T : Right;

type ExpectedView<V, F> = {
  [K in keyof V]: K extends 'filter'
    ? Expected<V[K], F>
    : K extends 'sort'
      ? ExpectedSorts<V[K], F>
      : K extends 'page' | 'search' | 'params'
        ? View[K]
        : never;
};

type Expected<T, F> = [Filter] extends [T] ? T : string extends keyof F ? T : ExpectedNode<T, F>;

type ExpectedNode<T, F> = T extends { and: infer L }
  ? { and: ExpectedList<L, F> }
  : T extends { or: infer L }
    ? { or: ExpectedList<L, F> }
    : T extends { not: infer N }
      ? { not: Expected<N, F> }
      : T extends { field: infer P extends string }
        ? ExpectedRule<T, P, F>
        : T;

type ExpectedList<L, F> = { readonly [I in keyof L]: Expected<L[I], F> };

type ExpectedRule<T, P extends string, F> = string extends P
  ? T
  : [Unknown<F, P>] extends [never]
    ? KnownRule<T, P, F>
    : { field: Choices<F, P>; op: Operator; value?: unknown; ignoreCase?: boolean };

type KnownRule<T, P, F> = { [K in keyof T as Exclude<K, keyof Rule>]: never } & {
  field: P;
  op: T extends { op: infer O } ? (Operator extends O ? O : OperatorsOf<TypeAt<F, P>>) : never;
  value?: TypeAt<F, P> extends { many: infer M }
    ? T extends { value: infer V }
      ? Expected<V, M>
      : Filter
    : unknown;
  ignoreCase?: boolean;
};

type ExpectedSorts<L, F> = { readonly [I in keyof L]: ExpectedSort<L[I], F> };

type ExpectedSort<S, F> = S extends { field: infer P extends string }
  ? string extends P
    ? S
    : {
        field: [Unknown<F, P>] extends [never] ? P : Choices<F, P>;
        direction: Sort['direction'];
        nulls?: Sort['nulls'];
      }
  : Sort;

/** A path to select ends at a column. */
type ExpectedPath<P, F> = string extends P | keyof F
  ? P
  : P extends string
    ? [TypeAt<F, P>] extends [never]
      ? Choices<F, P>
      : [Inside<TypeAt<F, P>>] extends [never]
        ? P
        : `${P}.${NamesOf<Inside<TypeAt<F, P>>>}`
    : string;

/** Those of a union of paths that lead to no field. */
type Unknown<F, P> = P extends unknown ? ([TypeAt<F, P>] extends [never] ? P : never) : never;

type Inside<T> = T extends { one: infer F } ? F : T extends { many: infer F } ? F : never;

type TypeAt<F, P> = string extends keyof F
  ? string
  : P extends `${infer Name}.${infer Rest}`
    ? [Inside<EntryOf<F, Name>>] extends [never]
      ? never
      : TypeAt<Inside<EntryOf<F, Name>>, Rest>
    : EntryOf<F, P>;

/** The paths that could have been meant: the names at the point where this one goes wrong. */
type Choices<F, P> = P extends `${infer Name}.${infer Rest}`
  ? [Inside<EntryOf<F, Name>>] extends [never]
    ? NamesOf<F>
    : `${Name}.${Choices<Inside<EntryOf<F, Name>>, Rest>}`
  : NamesOf<F>;

type OperatorsOf<T> = string extends T
  ? Operator
  : T extends { many: unknown }
    ? ListOperator
    : T extends { one: unknown } | Named<'Opaque'>
      ? 'isNull'
      : T extends { array: unknown }
        ? ArrayOperator | 'isNull'
        : T extends { enum: unknown } | Named<'ID' | 'UUID' | 'Bytes' | 'Boolean'>
          ? EqualityOperator
          : EqualityOperator | OrderOperator | (T extends Named<'String' | 'Citext'> ? TextOperator : never);

/** A type's name in `fields`, required or not. */
export type Named<Name extends string> = Name | `${Name}!`;
