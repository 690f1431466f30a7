/** Where a class keeps the metadata of its standard decorators. The fallback is the one that esbuild uses. */
export function metadataKey(): symbol {
  return (Symbol as { metadata?: symbol }).metadata ?? Symbol.for('Symbol.metadata');
}

// Metadata is all that ties a standard field decorator to its class, and TypeScript passes it only if this symbol
// exists before the class is evaluated. So it cannot wait for a decorator's call. Unlike `=`, this does not throw
// where the symbol is native or `Symbol` is frozen.
Reflect.set(Symbol, 'metadata', metadataKey());
