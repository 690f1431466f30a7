import { UsageError, type Fault } from '../Fault';
import { warn } from '../report';
import { followImports, isPath } from './followImports';
import { isJson } from './Input';
import { Library, type Gaps } from './Library';
import { graphQLFile, plainDataFile, type QueryFile } from './QueryFile';
import { readEach } from './readInput';

interface Linked {
  /** What each of the files still lacks. */
  readonly gaps: Gaps[];
  /** The names of the files that were read only for an import. */
  readonly imported: string[];
}

/** Reads GraphQL and plain-data files, and finds for each the fragments that it imports or that others define. */
export async function readQueryFiles(
  names: string[],
): Promise<{ files: QueryFile[]; imported: string[]; faults: Fault[] }> {
  const { results: files, faults } = await readEach(names, (input) =>
    isJson(input) ? plainDataFile(input) : graphQLFile(input),
  );
  const { gaps, imported } = await link(files);
  for (const { clashes, missing, broken } of gaps)
    faults.push(...clashes, ...(missing.size ? broken.map(({ target }) => target) : []));
  return { files, imported, faults };
}

/** Lends some files their fragments. An import that fails is no fault while no fragment is missing. */
export async function link(files: readonly QueryFile[]): Promise<Linked> {
  const imports = await followImports(files);
  const library = new Library(imports);
  const gaps = files.map((file) => library.lendTo(file));
  const needed = new Set(
    gaps.flatMap(({ missing, broken }) => (missing.size ? broken : [])).map(({ line }) => line),
  );
  // Projects with a bundler's aliases have them in every file, and name their fragments on the command line.
  const stale = gaps
    .flatMap(({ broken }) => broken)
    .filter(({ line }) => isPath(line.path) && !needed.has(line));
  warn(stale.map(({ target }) => target));
  return { gaps, imported: [...imports.keys()].flatMap((file) => (file.isOnlyImported ? file.name : [])) };
}

export function expectFiles(names: string[]): void {
  if (!names.length) throw new UsageError('Give at least one file, or - for standard input.');
}
