import type { Expression } from 'acorn';
import { fromPlainData, QueryError } from 'plainql';
import { parseObject } from '../editor/objectSyntax';
import { causeOf } from '../editor/placeOf';
import { readObject } from '../editor/readObject';
import { failureIn, type Failure } from '../editor/remarks';
import type { Connection } from './connect';

export type Args = Readonly<Record<string, unknown>>;

type ListOptions = NonNullable<Parameters<Connection['list']>[1]>;

/** One entry of a file of declarations. `list` takes it whole, and checks it. */
export interface Declaration extends ListOptions {
  readonly parentArgs?: Readonly<Record<string, Args | undefined>>;
  readonly args?: Args;
}

/** What a text says of one list, or its fault. */
export interface Reading {
  readonly declaration?: Declaration;
  /** The lists that it names, if it is a whole file. */
  readonly paths?: readonly string[];
  readonly failure?: Failure;
}

const KEYS = ['filters', 'sorts', 'sortText', 'total', 'firstPage', 'pageSizes', 'columns', 'args'];

/** Reads a list's declaration, or a whole file of them. JSON with comments is JavaScript, so that parser serves. */
export function readDeclaration(text: string, path: string, { names, list }: Connection): Reading {
  if (!text.trim()) return { declaration: {} };
  let root: Expression | undefined;
  let paths: string[] | undefined;
  try {
    root = parseObject(text);
    const data = expectObject(fromPlainData(readObject(root)));
    const keys = Object.keys(data);
    const isPath = (key: string) => !KEYS.includes(key) && (key.includes('.') || names.includes(key));
    if (!keys.some(isPath)) return { declaration: checked(data) };
    paths = keys;
    return { paths, declaration: inEntry(path, () => checked(data[path] ?? {})) };
  } catch (thrown) {
    return { paths, failure: failureIn(text, root, thrown) };
  }

  function checked(entry: unknown): Declaration {
    const declaration = expectObject(entry);
    list(path, declaration);
    return declaration;
  }
}

/** The columns and relations that a declaration has a rule or a sort for. */
export function pathsIn({ filters, sorts }: Declaration): string[] {
  return [
    ...Object.values(filters ?? {}).flatMap((rule) => (typeof rule === 'object' && rule?.field) || []),
    ...Object.keys(sorts ?? {}),
  ];
}

function expectObject(value: unknown): Args {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Args;
  throw new QueryError('INVALID_OPTION', 'A declaration is an object. Write it like { "filters": {} }.');
}

/** Makes the path of an error start at the top of the file. */
function inEntry(key: string, read: () => Declaration): Declaration {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw new QueryError(error.code, causeOf(error), [key, ...error.path]);
  }
}
