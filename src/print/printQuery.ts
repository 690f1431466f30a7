import type { Options } from '../notation/options';
import { isBareSelection } from '../notation/root';
import type { Cursor } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';
import { appendFragments, createPrinter, type Listener, type Printer } from './Printer';
import { printNode } from './selections';

/** Prints a query object as it is spelt. */
export function printQuery(
  cursor: Cursor,
  options: Options,
  query: unknown,
  resolve?: Printer['resolve'],
  listener?: Listener,
): string {
  const printer = createPrinter(cursor, options, isBareSelection(cursor, options, query), resolve, listener);
  const line = options.pretty ? '\n' : '';
  return appendFragments(printer, printNode(printer, 'root', query as RawObject, line) ?? '', line).trim();
}
