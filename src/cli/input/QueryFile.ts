import {
  Kind,
  parse,
  visit,
  type ASTNode,
  type DefinitionNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
} from 'graphql';
import { fromGraphQL } from '../../graphql';
import { hasOnlyComments, importLinesOf, type ImportLine } from './importLines';
import type { Input } from './Input';
import { parseGraphQL } from './parseGraphQL';
import { PlainData } from './PlainData';

/** A file of operations and fragments. */
export interface QueryFile {
  readonly name: string;
  /** What it holds, if it is JSON. Its definitions are then parsed from its print, and their places mean nothing. */
  readonly plain?: PlainData;
  readonly definitions: readonly DefinitionNode[];
  readonly importLines: readonly ImportLine[];
  /** The fragments of other files that it needs, by name. */
  readonly borrowed: Map<string, Loan>;
  /** It was read for another file's import, and the command line does not name it. */
  readonly isOnlyImported?: boolean;
}

export interface Loan {
  readonly node: FragmentDefinitionNode;
  readonly lender: QueryFile;
}

export function graphQLFile(input: Input): QueryFile {
  const isIndex = hasOnlyComments(input) && importLinesOf(input).some(({ path }) => path);
  const definitions = isIndex ? [] : parseGraphQL(input).definitions;
  return { name: input.name, definitions, importLines: importLinesOf(input), borrowed: new Map() };
}

export function plainDataFile(input: Input): QueryFile {
  const plain = new PlainData(input);
  return { name: input.name, plain, definitions: definitionsOf(plain), importLines: [], borrowed: new Map() };
}

/** A file's query object, with the fragments that it borrows. */
export function queryOf({ plain, definitions, borrowed }: QueryFile): object {
  const loans = Array.from(borrowed, ([name, { node, lender }]) => {
    // The lender's own entry still has its `variable` markers.
    const isNamed = (key: string): boolean => /^\s*fragment\s+(\w+)/.exec(key)?.[1] === name;
    const entry = Object.entries(lender.plain?.query ?? {}).find(([key, value]) => value && isNamed(key));
    return entry ?? Object.entries(fromGraphQL({ kind: Kind.DOCUMENT, definitions: [node] }))[0]!;
  });
  return {
    ...(plain?.query ?? fromGraphQL({ kind: Kind.DOCUMENT, definitions })),
    ...Object.fromEntries(loans),
  };
}

/** Where a node starts. In JSON, that is taken to be the start of the file. */
export function placeOf({ name, plain }: QueryFile, node: ASTNode | undefined): string {
  const { line = 1, column = 1 } = (!plain && node?.loc?.startToken) || {};
  return `${name}:${line}:${column}`;
}

/** A file's definitions, and the fragments that it borrows. */
export function definitionsWithLoans({ definitions, borrowed }: QueryFile): DefinitionNode[] {
  return [...definitions, ...Array.from(borrowed.values(), ({ node }) => node)];
}

export function spreadsIn(definition: DefinitionNode): FragmentSpreadNode[] {
  const spreads: FragmentSpreadNode[] = [];
  visit(definition, { FragmentSpread: (node) => void spreads.push(node) });
  return spreads;
}

function definitionsOf(plain: PlainData): readonly DefinitionNode[] {
  try {
    return parse(plain.outline(), { noLocation: true, maxTokens: 2e6 }).definitions;
  } catch {
    // The command meets the same fault in the object, where it has a path.
    return [];
  }
}
