const { resolve } = require('node:path');

const CHECK = resolve(__dirname, '../src/graphql/checkVersion.ts');

/**
 * A rollup plugin that lets plainql/graphql say which version of graphql it needs.
 *
 * An ES module that imports a name which an old graphql lacks fails to link, before any of its code can run. So the
 * build reads `import { parse } from 'graphql'` as `graphql.parse`, from the namespace that checkVersion.ts has
 * checked. Bundlers still leave out the parts of graphql that are not used.
 */
module.exports = function checkedGraphql() {
  return {
    name: 'checked-graphql',
    // Rollup asks no plugin about a module that is listed as external.
    options: (options) => ({ ...options, external: options.external.filter((id) => id !== 'graphql') }),
    resolveId(source, importer) {
      if (source !== 'graphql') return null;
      return importer === CHECK
        ? { id: source, external: true }
        : { id: CHECK, syntheticNamedExports: 'graphql' };
    },
  };
};
