import { randomFrom } from '../fuzz/random.mjs';

/** The choices that make one input. A seed repeats them, so that each build gets the same input, made of its own markers. */
export function drawFrom(seed, library) {
  const { below, pick } = randomFrom(seed);
  const chance = (percent) => below(100) < percent;
  // Most inputs are sound throughout, as one fault hides all the rest. Small ones make readable reports.
  const faultRate = pick([0, 0, 0, 1, 4]);
  const oddRate = pick([0, 5, 15, 35]);
  const size = pick([1, 1, 2, 2, 3, 4]);
  let faults = 0;

  return {
    library,
    size,
    below,
    pick,
    chance,
    /** Whether to write something that is wrong. */
    isFault() {
      const isDrawn = chance(faultRate);
      if (isDrawn) faults++;
      return isDrawn;
    },
    /** Counts a second fault in one place. */
    addFault: () => faults++,
    /** How many faults the input has been given. */
    faults: () => faults,
    /** Whether to write something that is right, but unusual. */
    isOdd: () => chance(oddRate),
    oneOf: (...makers) => pick(makers)(),
    listOf: (make, least = 0, most = size) => Array.from({ length: least + below(most + 1) }, () => make()),
    /** An object that has each of these keys by chance. */
    someOf: (percent, makers) =>
      Object.fromEntries(
        Object.entries(makers).flatMap(([key, make]) => (chance(percent) ? [[key, make()]] : [])),
      ),
    shuffled(list) {
      const rest = [...list];
      return list.map(() => rest.splice(below(rest.length), 1)[0]);
    },
  };
}
