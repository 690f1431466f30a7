import type { Filter, Operator } from '../meaning/format';
import { rule, valueFor, type Target } from './target';

/**
 * Compares a column with what was typed into a number input. That keeps about 16 digits, so beyond them a grid takes
 * all the values that round to its number for equal.
 */
export function numberRule(target: Target, op: Operator, value: unknown): Filter {
  if (!hasLostDigits(target, value)) return rule(target, op, valueFor(target, value));
  const [least, most] = [lastToRoundTo(value, -1n), lastToRoundTo(value, 1n)];
  if (op === 'eq') return rule(target, 'between', [least, most]);
  return rule(target, op, op === 'lt' || op === 'gte' ? least : most);
}

export function hasLostDigits({ column }: Target, value: unknown): value is number {
  const hasEveryDigit = column.type === 'BigInt' || column.type === 'Decimal';
  return hasEveryDigit && Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** Goes from a number in one direction, by ever smaller steps, as far as whole numbers round to it. */
function lastToRoundTo(number: number, direction: bigint): string {
  let last = BigInt(number);
  for (let step = 2n ** BigInt(last.toString(2).length); step > 0n; step /= 2n)
    if (Number(last + direction * step) === number) last += direction * step;
  return String(last);
}
