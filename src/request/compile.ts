import { checkOptions, type Options } from '../notation/options';
import { readToPrint } from '../tree/read';
import { isObject } from '../walk/objects';
import { finishDraft } from './draft/finishDraft';
import { printDraft } from './draft/printDraft';
import { snapshot } from './draft/snapshot';
import { findOperation, prepare, printOperation, type Compiled } from './operation';

interface CompileOptions extends Options {
  readonly operationName?: string;
}

/**
 * Gives the text to send for a query object, and what that declares.
 *
 * The tree defines the result, but costs twice as much again as printing. So the object is printed first, and for most
 * queries that draft is all that is needed. Any other is read into a tree after all, and so is one with a fault.
 */
export function compile(query: object, options: CompileOptions): Compiled {
  checkOptions(options);
  const keys = Object.keys(query ?? {});
  // A document of several definitions is always rearranged, so a draft would be wasted.
  if (keys.length > 1 && keys.filter((key) => holdsObject(query, key)).length > 1)
    return compileTree(query, options);
  const draft = printDraft(query, options);
  const compiled = keys.length === 1 ? finishDraft(draft, keys[0]!, options.operationName) : undefined;
  return compiled ?? compileTree(snapshot(query, draft.lastReading), options, draft.text);
}

export function compileTree(query: object, options: CompileOptions, spelt?: string): Compiled {
  const tree = readToPrint(query, options);
  const operation = prepare(tree, findOperation(tree, options.operationName), options);
  return { operation, text: printOperation(operation, query, options, spelt) };
}

/** A descriptor tells this without running a getter. */
function holdsObject(query: object, key: string): boolean {
  return isObject(Object.getOwnPropertyDescriptor(query, key)?.value);
}
