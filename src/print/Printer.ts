import { refuseFragmentClash } from '../notation/nodes';
import { omitsUndefined, type Options } from '../notation/options';
import type { KeySyntax } from '../notation/syntax';
import { applyToJSON } from '../notation/values';
import type { Cursor } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import type { Parts } from './Parts';

/** What one call knows while it prints, from a query object or from a tree. */
export interface Printer {
  readonly cursor: Cursor;
  readonly options: Options;
  /** What an object with a `toJSON` stands for. */
  readonly resolve: typeof applyToJSON;
  readonly listener: Listener | undefined;
  /** Whether the root is a bare selection, not a document. */
  readonly isBare: boolean;
  /** Whether the current definition leaves `undefined` out of its arguments. */
  omitsUndefined: boolean;
  /** The start of a long list of arguments, while its end is being printed. */
  setAside: string;
  /** The fragment definitions so far, by name. */
  fragments?: Record<string, PrintedFragment>;
}

/** Hears what the printer meets in a query object, so that a request needs no pass of its own. */
export interface Listener {
  /** An object of selections has been printed. */
  onObject(node: RawObject, parts: Parts): void;
  /** A selection or a definition is more than a short name. Raw text, and a name in `__all_on`, have no syntax. */
  onKeyForm(key: string, syntax?: KeySyntax<unknown>, isDefinition?: boolean): void;
  onDeclaration(name: string, type: string): void;
  /** An argument holds a variable, such as `$id`, or an enum value. This gives the text to print for it. */
  printToken(text: string): string;
  /** An input object is no plain object. */
  onInstance(value: RawObject): void;
}

interface PrintedFragment {
  readonly text: string;
  /** Whether it stands at the top level already, and so need not be appended. */
  isInPlace?: boolean;
}

export function createPrinter(
  cursor: Cursor,
  options: Options,
  isBare: boolean,
  resolve = applyToJSON,
  listener?: Listener,
): Printer {
  return {
    cursor,
    options,
    resolve,
    listener,
    isBare,
    omitsUndefined: omitsUndefined(options, false),
    setAside: '',
  };
}

export function defineFragment(printer: Printer, name: string, text: string, isInPlace: boolean): void {
  printer.fragments ??= Object.create(null) as Record<string, PrintedFragment>;
  const known = (printer.fragments[name] ??= { text });
  if (known.text !== text) refuseFragmentClash(printer.cursor, name);
  known.isInPlace ||= isInPlace;
}

/** Ends a document with the definitions of its fragment objects, in the order in which they were completed. */
export function appendFragments({ fragments }: Printer, document: string, line: string): string {
  let text = document;
  for (const name in fragments)
    if (!fragments[name]!.isInPlace) text += (line || ' ') + fragments[name]!.text;
  return text;
}
