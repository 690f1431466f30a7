/** Gives a function from a stem to the first name that is not taken: `id`, then `id2`, `id3` and so on. */
export function freeNames(isTaken: (name: string) => boolean): (stem: string) => string {
  // Each stem goes on from its last suffix, or a thousand clashes would take half a million tries.
  const suffixes = new Map<string, number>();
  return (stem) => {
    let name = stem;
    while (isTaken(name)) name = stem + suffixes.set(stem, (suffixes.get(stem) ?? 1) + 1).get(stem)!;
    return name;
  };
}
