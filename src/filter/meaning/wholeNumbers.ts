import { powerOfTen } from './compare';
import { hasValue, NO_ROW, test, type Condition, type Subject, type TestOperator } from './condition';
import { decimalParts, type Value } from './values';

/**
 * Compares a column of whole numbers with any number, in terms of a number that the column can hold. So `gt 2.5` becomes
 * `gte 3`, and in 32 bits `lt 9999999999` becomes "is not null".
 */
export function wholeTest(
  subject: Subject,
  op: TestOperator,
  value: Value,
  bits: number | undefined,
): Condition {
  const { floor, isExact } = roundDown(String(value));
  if (op === 'eq' && !isExact) return NO_ROW;
  const wantsLess = op === 'lt' || op === 'lte';
  const wantsMore = op === 'gt' || op === 'gte';
  const bound = wantsMore && !isExact ? floor + 1n : floor;

  if (bits !== undefined && BigInt.asIntN(bits, bound) !== bound) {
    const everyValuePasses = bound > 0n ? wantsLess : wantsMore;
    return everyValuePasses ? hasValue(subject) : NO_ROW;
  }
  const inclusive = wantsLess ? 'lte' : 'gte';
  return test(
    subject,
    isExact ? op : inclusive,
    subject.column.type === 'Int' ? Number(bound) : String(bound),
  );
}

function roundDown(digits: string): { floor: bigint; isExact: boolean } {
  const [whole, power] = decimalParts(digits);
  if (power >= 0) return { floor: whole * powerOfTen(power), isExact: true };
  const unit = powerOfTen(-power);
  const isExact = whole % unit === 0n;
  // Division rounds towards zero.
  return { floor: whole / unit - (whole < 0n && !isExact ? 1n : 0n), isExact };
}
