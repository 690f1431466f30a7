import { STRAY_VARIABLE } from '../notation/isVariable';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';
import { findOperation, prepare, printOperation } from '../request/operation';
import { readToPrint } from '../tree/read';
import { walk, type Cursor } from '../walk/Cursor';
import { refuseOption } from '../walk/limits';
import { QueryError } from '../walk/QueryError';
import { layOutText } from './layOutText';
import { render } from './render';

export interface FormatOptions extends Omit<IJsonToGraphQLOptions, 'pretty'> {
  /** The columns that a line may take, where it can be broken. The default is 80. */
  width?: number;
  /** The spaces of one level. The default is 2. */
  indent?: number;
}

/**
 * Prints a query object for people to read, as Prettier would format its text. A query with `variable` markers gets
 * the text that `toRequest` sends.
 *
 * @throws {QueryError} as `jsonToGraphQLQuery` does.
 * @example
 * format({ query: { boats: { __args: { where: { port: 'Brest' }, first: 5 }, id: true } } }, { width: 40 });
 * // query {
 * //   boats(
 * //     where: { port: "Brest" }
 * //     first: 5
 * //   ) {
 * //     id
 * //   }
 * // }
 */
export function format(query: object, options?: FormatOptions): string {
  const { width = 80, indent = 2, ...printerOptions } = options ?? {};
  if (typeof width !== 'number' || !(width >= 0)) refuseOption('width', width, 'a number from 0');
  if (!Number.isInteger(indent) || indent < 0) refuseOption('indent', indent, 'a whole number from 0');
  const text = printText(query, { ...printerOptions, pretty: false });
  return walk({}, (cursor: Cursor) => {
    const layout = layOutText(text);
    if (layout) return render(cursor, layout, width, indent);
    // Checked text is well-formed, so the parser can fail on it only where it runs out of stack.
    if (!printerOptions.unsafeRawText) cursor.exceed('TOO_DEEP', 'the call stack. Split the query');
    return cursor.fail(
      'INVALID_TEXT',
      'The raw text has a comment, or is not GraphQL. Mend it, or use the option pretty.',
    );
  });
}

function printText(query: object, options: IJsonToGraphQLOptions): string {
  try {
    return jsonToGraphQLQuery(query, options);
  } catch (error) {
    const hasMarker = error instanceof QueryError && error.message.endsWith(STRAY_VARIABLE);
    if (!hasMarker) throw error;
    const tree = readToPrint(query, options);
    if (tree.roots.length > 1) {
      const message =
        'With variable() markers, the text is that of one request. Format each operation on its own.';
      throw new QueryError('INVALID_QUERY', message);
    }
    return printOperation(prepare(tree, findOperation(tree), options), query, options);
  }
}
