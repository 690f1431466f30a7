import { toArray, type Field, type RuleGroupType, type RuleType } from 'react-querybuilder';

// What the form's rules mean beyond what `fromQueryBuilder` reads. A blank box is no value yet, so empty text has
// operators of its own.

const EMPTY_TESTS = [
  { name: 'isEmpty', label: 'is empty', standsFor: '=' },
  { name: 'isNotEmpty', label: 'is not empty', standsFor: '!=' },
];

const WITHOUT_VALUE = ['null', 'notNull', ...EMPTY_TESTS.map(({ name }) => name)];

export const takesNoValue = (operator: string) => WITHOUT_VALUE.includes(operator);
export const takesList = (operator: string) => operator === 'in' || operator === 'notIn';
export const takesRange = (operator: string) => operator === 'between' || operator === 'notBetween';

/** Adds the tests for empty text to a field of text. */
export function withEmptyTests(field: Field): Field {
  const operators = field.operators as { name: string; label: string }[];
  const has = (operator: string) => operators.some(({ name }) => name === operator);
  return { ...field, operators: [...operators, ...EMPTY_TESTS.filter(({ standsFor }) => has(standsFor))] };
}

export function isUnfinished(part: RuleType | RuleGroupType): boolean {
  if ('rules' in part) return part.rules.every(isUnfinished);
  const { operator, value } = part;
  if (takesNoValue(operator)) return false;
  const items = toArray(value, { retainEmptyStrings: true });
  if (takesRange(operator)) return !items[0] || !items[1];
  return takesList(operator) ? !items.some(Boolean) : value === '';
}

/**
 * The rules for `fromQueryBuilder`, to which an empty group means every row. What is unfinished is muted rather than
 * removed, so that the path of an error still leads to its rule.
 */
export function finishedRules(group: RuleGroupType): RuleGroupType {
  return {
    ...group,
    muted: isUnfinished(group),
    rules: group.rules.map((part) => ('rules' in part ? finishedRules(part) : finishedRule(part))),
  };
}

function finishedRule(rule: RuleType): RuleType {
  const test = EMPTY_TESTS.find(({ name }) => name === rule.operator);
  return test ? { ...rule, operator: test.standsFor, value: '' } : { ...rule, muted: isUnfinished(rule) };
}
