import { existsSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { Fault } from '../Fault';
import { isUrl } from './readInput';

/** Replaces each pattern with the files that it matches. The shell of Windows does not, nor any shell within quotes. */
export async function expandPatterns(names: string[]): Promise<string[]> {
  // What stands beside a URL may be a part of a header, which no message must quote.
  if (names.some(isUrl)) return names;
  const files: string[][] = [];
  for (const name of names) files.push(isPattern(name) ? await filesMatching(name) : [name]);
  return files.flat();
}

/** A file may well be called `[id].graphql`. */
function isPattern(name: string): boolean {
  return /[*?[{]/.test(name) && !existsSync(name);
}

async function filesMatching(given: string): Promise<string[]> {
  // The shell of Windows also leaves single quotes on.
  const pattern = given.replace(/^'(.*)'$/, '$1').replaceAll(sep, '/');
  const skipsPackages = !pattern.includes('node_modules');
  const { glob } = await import('tinyglobby');
  const found = await glob(pattern, {
    absolute: isAbsolute(pattern),
    expandDirectories: false,
    ignore: skipsPackages ? ['**/node_modules/**'] : [],
  });
  // `ignore` spares the search through packages, but holds only inside the current folder.
  const files = skipsPackages ? found.filter((file) => !file.includes('/node_modules/')) : found;
  if (!files.length) throw new Fault(given, 'No file matches this pattern.');
  // The order of a schema's files is that of the output, which must be the same on every machine.
  return files.sort();
}
