import fc from 'fast-check';

/** Checks a property on seeded input. SEED picks other input, and RUNS multiplies its amount. */
export function holds<T>(input: fc.Arbitrary<T>, check: (value: T) => void, runs = 1000) {
  fc.assert(fc.property(input, check), settings(runs));
}

export function settings(runs: number) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) };
}
