import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { Fault } from '../Fault';
import type { ImportLine } from './importLines';
import { isJson } from './Input';
import { graphQLFile, type QueryFile } from './QueryFile';
import { readFile } from './readInput';

/** What an import line leads to: a file, or the reason why there is none. */
export interface Import {
  readonly line: ImportLine;
  readonly target: QueryFile | Fault;
}

/** The imports of every file that was given or has been reached. */
export type Imports = ReadonlyMap<QueryFile, readonly Import[]>;

/** Reads what some files import, and what those do. Each file is read once, so a cycle ends. */
export async function followImports(given: readonly QueryFile[]): Promise<Imports> {
  const byPath = new Map<string, QueryFile | Fault>(given.map((file) => [pathOf(file), file]));
  const imports = new Map<QueryFile, Import[]>(given.map((file) => [file, []]));

  async function follow(from: QueryFile, { place, path }: ImportLine): Promise<QueryFile | Fault> {
    if (!path) return new Fault(place, 'This is not an import. Write it like #import "./bits.graphql".');
    const found = findFile(path, pathOf(from));
    if (!found) {
      const wayOut = isPath(path) ? 'Check the path' : "If it is a bundler's alias, use a relative path";
      return new Fault(place, `There is no file "${path}" to import. ${wayOut}.`);
    }
    const target = byPath.get(found) ?? (await readImported(found));
    byPath.set(found, target);
    return target;
  }

  // A Map also iterates over what is added on the way.
  for (const [file, list] of imports) {
    for (const line of file.importLines) {
      const target = await follow(file, line);
      list.push({ line, target });
      if (!(target instanceof Fault) && !imports.has(target)) imports.set(target, []);
    }
  }
  return imports;
}

/** Whether an import can only mean a path. Any other may name a package, or an alias that only a bundler knows. */
export function isPath(path: string | undefined): boolean {
  return !!path && (/^\.\.?[/\\]/.test(path) || isAbsolute(path));
}

/** Imports start from where a file really is, as they do in Node. For a pipe, that is the current folder. */
function pathOf({ name }: QueryFile): string {
  return realFile(name) ?? resolve('<stdin>');
}

/** Looks beside the importing file, and then among the packages. */
function findFile(path: string, from: string): string | undefined {
  const beside = realFile(resolve(dirname(from), path));
  if (beside || isPath(path)) return beside;
  try {
    return realFile(createRequire(from).resolve(path.replace(/^require:/, '')));
  } catch {
    return undefined;
  }
}

/** The real path of an ordinary file. A device or a named pipe might never end. */
function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

async function readImported(path: string): Promise<QueryFile | Fault> {
  try {
    const input = await readFile(relative('.', path));
    if (isJson(input)) return new Fault(`${input.name}:1:1`, 'This is JSON. Only GraphQL can be imported.');
    return { ...graphQLFile(input), isOnlyImported: true };
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}
