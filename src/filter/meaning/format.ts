// The format of a filter. Saved filters fall under the stored-data promise: extend it, never reinterpret it.

export type EqualityOperator = 'eq' | 'ne' | 'in' | 'notIn' | 'isNull';
export type OrderOperator = 'lt' | 'lte' | 'gt' | 'gte' | 'between';
export type TextOperator = 'contains' | 'startsWith' | 'endsWith';
export type ListOperator = 'some' | 'every' | 'none';
export type ArrayOperator = 'hasAny' | 'hasAll';
export type Operator = EqualityOperator | OrderOperator | TextOperator | ListOperator | ArrayOperator;

/** A test of one field. */
export interface Rule {
  /** A field, or a path through relations such as `'customer.name'`. */
  readonly field: string;
  readonly op: Operator;
  readonly value?: unknown;
  readonly ignoreCase?: boolean;
}

/** Which rows are wanted. It is plain JSON, and means the same on every server. */
export type Filter =
  { readonly and: readonly Filter[] } | { readonly or: readonly Filter[] } | { readonly not: Filter } | Rule;

/** One key of a sort order. */
export interface Sort {
  readonly field: string;
  readonly direction: 'asc' | 'desc';
  /** Where the rows without a value go. By default the server decides. */
  readonly nulls?: 'first' | 'last';
}

export type Page = {
  limit?: number;
  offset?: number;
  /** A cursor that the server gave: the page starts after its row. */
  after?: string;
};

/** What a user has asked of a list. */
export interface View {
  filter?: Filter;
  /** Text for the server's own search. On a list without one, the words are looked for in its columns. */
  search?: string;
  /** Arguments that belong to no column, by the keys that the list's declaration has as `"param"`. */
  params?: Readonly<Record<string, unknown>>;
  sort?: readonly Sort[];
  page?: Page;
}
