import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const library = new URL('../../package.json', import.meta.url);

/** The library's public entries, by specifier, each with its ES module in this clone. */
export const entries = Object.entries(JSON.parse(readFileSync(library, 'utf8')).exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => [`plainql${path.slice(1)}`, target.import]);

export default defineConfig({
  base: './',
  resolve: {
    alias: entries.map(([specifier, file]) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: fileURLToPath(new URL(file, library)),
    })),
    // The library lies outside this package, and would find the copy in the clone's own node_modules.
    dedupe: ['graphql'],
  },
  // The page's Content-Security-Policy allows no data: URLs.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1200 },
  preview: { host: '127.0.0.1' },
});
