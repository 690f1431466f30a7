import { ownValue } from '../../../../walk/objects';
import type { Path } from '../../../../walk/QueryError';
import type { Rule } from '../../../meaning/format';

/** A rule as the user wrote it, before it was merged with others or put in other words. */
export interface WrittenRule extends Omit<Rule, 'field'> {
  /** Its path from the list's own row. */
  readonly field: string;
  /** Whether the `not`s around it turn it into its opposite. */
  readonly negated?: boolean;
  /** The operator of the rule on a relation that holds it. */
  readonly within?: string;
}

/** The rule of a filter that the path of a refusal leads to. The rules that a search comes to were written by nobody. */
export function findWrittenRule(filter: unknown, [start, ...keys]: Path): WrittenRule | undefined {
  if (start !== 'filter') return undefined;
  let part = filter;
  let outer: WrittenRule | undefined;
  let negated = false;
  for (const key of keys) {
    if (key === 'value') outer = asWrittenRule(part, outer, negated);
    negated = key === 'value' ? false : negated !== (key === 'not');
    part = Array.isArray(part) ? part[Number(key)] : ownValue(part, String(key));
  }
  return asWrittenRule(part, outer, negated);
}

/** Such as `not contains with ignoreCase on labels.title inside "every"`. */
export function describeRule({ field, op, value, ignoreCase, negated, within }: WrittenRule): string {
  const operator = op === 'isNull' && String(value) === 'false' ? 'isNull false' : op;
  const inCase = String(ignoreCase) === 'true' ? ' with ignoreCase' : '';
  return `${negated ? 'not ' : ''}${operator}${inCase} on ${field}${within ? ` inside "${within}"` : ''}`;
}

export function hasDay({ value }: WrittenRule): boolean {
  return [value]
    .flat()
    .some((one) => typeof one === 'string' && /^(\d{4}-\d\d-\d\d$|today)/.test(one.trim()));
}

function asWrittenRule(
  part: unknown,
  outer: WrittenRule | undefined,
  negated: boolean,
): WrittenRule | undefined {
  if (typeof ownValue(part, 'field') !== 'string') return undefined;
  const { field, op, value, ignoreCase } = part as Rule;
  return {
    field: outer ? `${outer.field}.${field}` : field,
    op,
    value,
    ignoreCase,
    negated,
    within: outer?.op,
  };
}
