const { gzipSync } = require('node:zlib');
const { buildSync } = require('esbuild');

/** The minified and gzipped size in bytes of what a module takes from the built package. */
module.exports = function bundleSize(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    minify: true,
    external: ['graphql'],
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
};
