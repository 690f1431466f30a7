/** The first result that `make` gives. The later items are not tried. */
export function firstOf<Item, T>(items: readonly Item[], make: (item: Item) => T | undefined): T | undefined {
  for (const item of items) {
    const result = make(item);
    if (result !== undefined) return result;
  }
  return undefined;
}
