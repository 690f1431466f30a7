// Where a list that no family made has its pages and its sorts. It is part of `Source`, and so is stored data.

/** The keys to an argument, or to a field of an answer, such as `['options', 'skip']`. */
export type Keys = readonly string[];

/** The arguments that page a list. */
export interface PageArguments {
  readonly size?: Keys;
  readonly offset?: Keys;
  readonly cursor?: Keys;
  readonly number?: Keys;
}

export interface PagingSource extends PageArguments {
  /** The number of the first page. Without it, no number is sent. */
  readonly firstPage?: number;
  /** The least and the greatest size that the server honours, if they are known. */
  readonly sizes?: readonly [number, number];
  /** Set where the offset has to be given for the first page too. */
  readonly needsOffset?: boolean;
  /** Set where the list's parent takes these arguments. The keys to the signs and the total then start there too. */
  readonly isOnParent?: boolean;
}

/** Where an answer tells whether more rows follow, and where they start. */
export interface PageSigns {
  readonly hasNextPage?: Keys;
  /** A token or a number that is null on the last page. */
  readonly next?: Keys;
  /** If these keys pass through a list, its last item counts. */
  readonly endCursor?: Keys;
}

/** How to know that a to-many has more rows than one page of it holds. */
export interface RelatedPage extends PageSigns {
  readonly total?: Keys;
  /** How many rows are asked for, if the field can be told. */
  readonly size?: number;
}

export interface SortingSource {
  /** The arguments that sort. */
  readonly at: readonly Keys[];
  /** The arguments for one key, by its column's path. Enum values are strings here. */
  readonly by: Readonly<Record<string, { readonly [Direction in 'asc' | 'desc']?: Record<string, unknown> }>>;
  /** Set where the arguments for several keys can be joined, as the items of a list or with a `separator`. */
  readonly takesSeveral?: boolean;
  readonly separator?: string;
}
