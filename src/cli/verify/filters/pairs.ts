import type { Inquiry } from '../Inquiry';
import type { Proven } from './RuleChecks';

const MAX_PAIRS = 300;

/** Pairs of rules, each of which finds a row that the other does not. Those that also share a row come first. */
export function pairsOf(
  { sample }: Inquiry,
  firsts: readonly Proven[],
  seconds: readonly Proven[],
): [Proven, Proven][] {
  const overlapping: [Proven, Proven][] = [];
  const apart: [Proven, Proven][] = [];
  const seen = (): number => overlapping.length + apart.length;
  for (const second of seconds) {
    for (const first of firsts) {
      if (seen() === MAX_PAIRS) break;
      const [a, b] = [sample.rowsOf(first.filter), sample.rowsOf(second.filter)];
      const shared = [...a].filter((row) => b.has(row)).length;
      if (shared < a.size && shared < b.size) (shared ? overlapping : apart).push([first, second]);
    }
  }
  return [...overlapping, ...apart];
}
