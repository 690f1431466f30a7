import type { Column } from './fields';
import { decimalParts, isNumeral, type Value } from './values';

/** Below 0 if `a` comes first, 0 if the two are equal, and above 0 if `b` comes first. */
export function compare(type: Column['type'], a: Value, b: Value): number {
  if (typeof a !== 'string' || typeof b !== 'string') return Number(a) - Number(b);
  if (type === 'BigInt' || type === 'Decimal') return compareDigits(a, b);
  // Without its Z, an instant with fewer digits is a prefix of a later one.
  return type === 'DateTime' ? compareText(a.slice(0, -1), b.slice(0, -1)) : compareText(a, b);
}

export function compareDigits(a: string, b: string): number {
  const [[left, leftPower], [right, rightPower]] = [decimalParts(a), decimalParts(b)];
  const least = Math.min(leftPower, rightPower);
  return Number(left * powerOfTen(leftPower - least) - right * powerOfTen(rightPower - least));
}

/** It does without `**`, which Babel turns into `Math.pow`. That throws on a bigint. */
export function powerOfTen(exponent: number): bigint {
  return BigInt('1'.padEnd(exponent + 1, '0'));
}

/** The number that digits stand for, if a double holds it exactly enough to give the same digits back. */
export function asDouble(digits: string): number | undefined {
  const number = isNumeral(digits) ? Number(digits) : NaN;
  return Number.isFinite(number) && compareDigits(String(number), digits) === 0 ? number : undefined;
}

/** By code point, as a database's C collation does. JavaScript's `<` differs beyond U+FFFF. */
function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
