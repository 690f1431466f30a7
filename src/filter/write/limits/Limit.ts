import type { Write } from '../write';

/**
 * Something that a server cannot do with a filter as a whole. A limit stands before the writer: it says the filter in
 * another way that means the same, or refuses it. Only the dialects that have a limit bring its code into a bundle.
 */
export type Limit = (write: Write) => Write;
