/** One line of a draft. */
export interface Guess {
  readonly key: string;
  /** What it may be declared as, the likeliest first. The first that fits the schema is written. */
  readonly values: readonly unknown[];
  /** The schema's own description, or else the type. */
  readonly note: string;
}

interface Described {
  readonly type: unknown;
  readonly description?: string | null | undefined;
}

export function guess(key: string, values: readonly unknown[], { type, description }: Described): Guess {
  return { key, values, note: [String(type), description?.trim()].filter(Boolean).join(': ') };
}
