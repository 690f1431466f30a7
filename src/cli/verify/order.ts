import type { Value } from './rows';

const COLLATORS = [{}, { ignorePunctuation: true }, { numeric: true }].map(
  (options) => new Intl.Collator('en', options),
);

/** The ways in which databases order text. */
const COLLATIONS: readonly ((a: string, b: string) => number)[] = [
  byCodeUnit,
  (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)),
  (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()),
  (a, b) => byCodeUnit(a.toUpperCase(), b.toUpperCase()),
  (a, b) => byCodeUnit(a.trim(), b.trim()),
  ...COLLATORS.map((collator) => (a: string, b: string) => collator.compare(a, b)),
];

/**
 * Below 0 if every server puts `a` first, above 0 if every server puts `b` first, and 0 if they are the same. Where that is
 * the server's own choice, it is `undefined`.
 */
export function sureOrder(type: string, a: Value, b: Value): number | undefined {
  if (a === b) return 0;
  const [left, right] = [String(a), String(b)];
  if (type === 'Date' || type === 'DateTime') return Date.parse(left) - Date.parse(right) || undefined;
  if (['Int', 'Float', 'BigInt', 'Decimal', 'Boolean'].includes(type))
    return Number(a) - Number(b) || undefined;
  // An ID may be sorted as a number, as text, or by a key that it only encodes.
  const isText = type === 'String' || type === 'Citext' || (type === 'ID' && /^\d+$/.test(left + right));
  if (!isText || differsBeyondAscii(left, right)) return undefined;
  const [sign, other] = new Set(COLLATIONS.map((compare) => Math.sign(compare(left, right))));
  return other === undefined ? sign : undefined;
}

/** Languages disagree on where their own letters go. */
function differsBeyondAscii(a: string, b: string): boolean {
  const at = a.split('').findIndex((character, index) => character !== b[index]);
  return /[^ -~]/.test(a.charAt(at) + b.charAt(at));
}

function byCodeUnit(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
