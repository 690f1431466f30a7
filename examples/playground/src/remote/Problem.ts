/** A failure in words for the visitor. Its name is shown as the heading. */
export class Problem extends Error {
  constructor(heading: string, ...paragraphs: string[]) {
    super(paragraphs.join('\n\n'));
    this.name = heading;
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
