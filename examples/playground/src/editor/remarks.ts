import type { Expression } from 'acorn';
import { QueryError } from 'plainql';
import { placeOfError, type Place } from './placeOf';

/** An error in a text, with its place if that is known. */
export interface Failure {
  readonly error: Error;
  readonly place?: Place;
}

/** Something in a text that works, but hardly as it was meant. */
export interface Warning {
  readonly message: string;
  readonly place: Place;
}

/** Places an error that came of parsing an object's text, or of using the object. */
export function failureIn(text: string, root: Expression | undefined, thrown: unknown): Failure {
  const error = thrown as Error & { pos?: number; place?: Place };
  if (error.place) return { error, place: error.place };
  if (root && error instanceof QueryError) return { error, place: placeOfError(root, error) };
  return failureAt(error, text, error.pos);
}

/** Marks the word at an offset. The editor names its line and column, so the message need not. */
export function failureAt(error: Error, text: string, start: number | undefined): Failure {
  if (start === undefined) return { error };
  error.message = error.message.replace(/\.? \((\d+:\d+|line \d+, column \d+)\)$/, '.');
  return { error, place: { start, end: start + /^(\w+|.?)/u.exec(text.slice(start))![0].length } };
}
