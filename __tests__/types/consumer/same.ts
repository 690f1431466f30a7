/** Identity, which unlike assignability tells `any`, optional keys and `readonly` apart. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are the same. */
export const same = <Actual, Expected>(verdict: Same<Actual, Expected>) => verdict;
