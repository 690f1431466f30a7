import { Kind, parse, print, visit, type DefinitionNode, type FragmentDefinitionNode } from 'graphql';
import { fromGraphQL } from '../../graphql';
import { Fault, UsageError } from '../Fault';
import { isJson, type Input } from './Input';
import { parseGraphQL } from './parseGraphQL';
import { PlainData } from './PlainData';
import { readEach } from './readInput';

/** A file of operations and fragments. */
export interface QueryFile {
  readonly name: string;
  /** What it holds, if it is JSON. Its definitions are then parsed from its print, and their places mean nothing. */
  readonly plain?: PlainData;
  readonly definitions: readonly DefinitionNode[];
  /** The fragments of other files that it needs, by name. */
  readonly borrowed: Map<string, Loan>;
}

interface Loan {
  readonly node: FragmentDefinitionNode;
  readonly lender: QueryFile;
}

/** Reads GraphQL and plain-data files, and finds for each the fragments that others define. */
export async function readQueryFiles(names: string[]): Promise<{ files: QueryFile[]; faults: Fault[] }> {
  const { results: files, faults } = await readEach(names, readQueryFile);
  const offers = new Map<string, Loan[]>();
  for (const lender of files)
    for (const node of fragmentsOf(lender))
      offers.set(node.name.value, [...(offers.get(node.name.value) ?? []), { node, lender }]);

  for (const file of files) {
    const own = new Set(fragmentsOf(file).map((node) => node.name.value));
    const needed = new Set(file.definitions.flatMap(spreadsIn));
    // A Set also iterates over what is added on the way.
    for (const name of needed) {
      const [loan, ...others] = own.has(name) ? [] : (offers.get(name) ?? []);
      if (!loan) continue;
      const rival = others.find(({ node }) => print(node) !== print(loan.node));
      if (rival) {
        const lenders = `${loan.lender.name} and ${rival.lender.name}`;
        faults.push(
          new Fault(
            placeOf(rival.lender, rival.node),
            `${lenders} define the fragment "${name}" differently. Rename one.`,
          ),
        );
      }
      file.borrowed.set(name, loan);
      for (const spread of spreadsIn(loan.node)) needed.add(spread);
    }
  }
  return { files, faults };
}

export function expectFiles(names: string[]): void {
  if (!names.length) throw new UsageError('Give at least one file, or - for standard input.');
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

/** Where a definition starts. In JSON, that is taken to be the start of the file. */
export function placeOf({ name, plain }: QueryFile, node: DefinitionNode | undefined): string {
  const { line = 1, column = 1 } = (!plain && node?.loc?.startToken) || {};
  return `${name}:${line}:${column}`;
}

function readQueryFile(input: Input): QueryFile {
  const plain = isJson(input) ? new PlainData(input) : undefined;
  const definitions = plain ? definitionsOf(plain) : parseGraphQL(input).definitions;
  return { name: input.name, plain, definitions, borrowed: new Map() };
}

function definitionsOf(plain: PlainData): readonly DefinitionNode[] {
  try {
    return parse(plain.outline(), { noLocation: true, maxTokens: 2e6 }).definitions;
  } catch {
    // The command meets the same fault in the object, where it has a path.
    return [];
  }
}

function fragmentsOf({ definitions }: QueryFile): FragmentDefinitionNode[] {
  return definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
}

function spreadsIn(definition: DefinitionNode): string[] {
  const names: string[] = [];
  visit(definition, { FragmentSpread: (node) => void names.push(node.name.value) });
  return names;
}
