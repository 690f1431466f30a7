import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import config from '../vite.config.js';

/** Imports a module of src/ into Node, or an entry of the library as src/ sees it. */
export async function importSource(id) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  return (await runnerImport(id, { root, resolve: config.resolve })).module;
}
