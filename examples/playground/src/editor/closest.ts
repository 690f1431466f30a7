import { distance } from 'fastest-levenshtein';

/** Two letters that are swapped count as two edits. */
const MAX_EDITS = 2;

/** The word that a typo was most likely meant to be, if any is near. */
export function closest(typo: string, words: readonly string[]): string | undefined {
  const editsTo = (word: string) => distance(typo.toLowerCase(), word.toLowerCase());
  return words
    .filter((word) => editsTo(word) <= Math.min(MAX_EDITS, word.length / 2))
    .sort((a, b) => editsTo(a) - editsTo(b))[0];
}
