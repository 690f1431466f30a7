import { Kind, print } from 'graphql';
import { Fault } from '../Fault';
import type { Import, Imports } from './followImports';
import { placeOf, spreadsIn, type Loan, type QueryFile } from './QueryFile';

/** What a file's search for its fragments has left open. */
export interface Gaps {
  /** Names that stand for two different fragments. */
  readonly clashes: Fault[];
  /** The first spread of each fragment that is nowhere. */
  readonly missing: Map<string, string>;
  /** The imports that gave nothing, of the file and of those that it leads to. */
  readonly broken: (Import & { readonly target: Fault })[];
}

/** Knows the fragments of all files, and lends each file those that it spreads. */
export class Library {
  /** Every definition of each name. */
  private readonly offers = new Map<string, Loan[]>();

  constructor(private readonly imports: Imports) {
    for (const lender of imports.keys()) {
      for (const node of lender.definitions) {
        if (node.kind !== Kind.FRAGMENT_DEFINITION) continue;
        const offers = this.offers.get(node.name.value) ?? [];
        offers.push({ node, lender });
        this.offers.set(node.name.value, offers);
      }
    }
  }

  /** Fills a file's `borrowed`. */
  lendTo(file: QueryFile): Gaps {
    const clashes: Fault[] = [];
    const missing = new Map<string, string>();
    const spreads = file.definitions.flatMap(spreadsIn).map((node) => ({ node, owner: file }));
    const imported = this.reachedFrom([file]);
    // An array also iterates over what is added on the way.
    for (const { node, owner } of spreads) {
      const name = node.name.value;
      // An imported fragment means what it means in its own file.
      const offers = this.find(name, imported.has(owner) ? [owner, file] : [file, owner]);
      const [own] = this.definedIn(file, name);
      const known = own ?? file.borrowed.get(name);
      const loan = known ?? offers[0];
      if (!loan) {
        if (!missing.has(name)) missing.set(name, placeOf(owner, node));
        continue;
      }
      const rival = offers.find((offer) => offer.lender !== file && differ(offer, loan));
      if (rival) clashes.push(clashOf(name, loan, rival));
      if (known) continue;
      file.borrowed.set(name, loan);
      for (const spread of spreadsIn(loan.node)) spreads.push({ node: spread, owner: loan.lender });
    }
    const lenders = Array.from(file.borrowed.values(), ({ lender }) => lender);
    const broken = [...this.reachedFrom([file, ...lenders])].flatMap((each) => this.brokenIn(each));
    return { clashes, missing, broken };
  }

  /** The nearest definitions of a name: a file's own, its imports', and last those of the command line's files. */
  private find(name: string, [first, second]: [QueryFile, QueryFile]): Loan[] {
    const offers = this.offers.get(name) ?? [];
    if (offers.length === 1 && !offers[0]!.lender.isOnlyImported) return offers;
    const places = [
      () => this.definedIn(first, name),
      () => this.importedBy(first, name),
      () => this.importedBy(second, name),
      () => offers.filter(({ lender }) => !lender.isOnlyImported),
    ];
    for (const search of places) {
      const found = search();
      if (found.length) return found;
    }
    return [];
  }

  private definedIn(file: QueryFile, name: string): Loan[] {
    return (this.offers.get(name) ?? []).filter(({ lender }) => lender === file);
  }

  private importedBy(file: QueryFile, name: string): Loan[] {
    const reached = this.reachedFrom([file], ({ line }) => line.names?.includes(name) ?? true);
    return (this.offers.get(name) ?? []).filter(({ lender }) => reached.has(lender));
  }

  /** Some files, and all that their imports lead to. */
  private reachedFrom(files: QueryFile[], follows: (item: Import) => boolean = () => true): Set<QueryFile> {
    const reached = new Set(files);
    for (const file of reached)
      for (const item of this.imports.get(file) ?? [])
        if (!(item.target instanceof Fault) && follows(item)) reached.add(item.target);
    return reached;
  }

  private brokenIn(file: QueryFile): Gaps['broken'] {
    return (this.imports.get(file) ?? []).flatMap(({ line, target }) => {
      if (target instanceof Fault) return { line, target };
      const absent = line.names?.find((name) => !this.importedBy(target, name).length);
      if (absent === undefined) return [];
      return {
        line,
        target: new Fault(line.place, `${target.name} has no fragment "${absent}". Check the name.`),
      };
    });
  }
}

function differ(a: Loan, b: Loan): boolean {
  return a.node !== b.node && print(a.node) !== print(b.node);
}

function clashOf(name: string, loan: Loan, rival: Loan): Fault {
  const lenders = `${loan.lender.name} and ${rival.lender.name}`;
  const message = `${lenders} define the fragment "${name}" differently. Rename one.`;
  return new Fault(placeOf(rival.lender, rival.node), message);
}
