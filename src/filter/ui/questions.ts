import type { Abilities } from '../list/abilities';
import { group, NO_ROW, not, type Condition } from '../meaning/condition';
import type { TextTest } from '../meaning/enums';
import type { Operator } from '../meaning/format';
import { operatorsFor } from '../meaning/operators';
import { isDay, type Value } from '../meaning/values';
import { samplesOf } from '../write/samples';
import { allows, isKey, isText } from './target';

// A column maker has a table that says, in these words, what each operator of its UI asks of a server.

/** The conditions that an operator comes to for what a user may enter. There are none if it does not suit the column. */
export type Question = (abilities: Abilities, entries: readonly Value[]) => Condition[];

/** A comparison with one value. */
export function compares(op: Operator): Question {
  return (abilities, entries) =>
    operatorsFor(abilities.column).includes(op) ? entries.map((value) => abilities.rule(op, value)) : [];
}

/** A comparison with a list of values, or with the two ends of a range. */
export function comparesWithSeveral(op: Operator): Question {
  return (abilities, entries) =>
    operatorsFor(abilities.column).includes(op)
      ? pairsOf(abilities, entries).map((pair) => abilities.rule(op, pair))
      : [];
}

/** A test of what is typed into a text box. A key is compared whole, and as it is. */
export function testsText(op: TextTest | 'in', { ignoreCase }: { ignoreCase: boolean }): Question {
  return (abilities, entries) => {
    const operands = op === 'in' ? pairsOf(abilities, entries) : entries;
    if (isText(abilities) || (isKey(abilities) && (op === 'eq' || op === 'in')))
      return operands.map((operand) => abilities.rule(op, operand, ignoreCase && isText(abilities)));
    if (!allows(abilities, 'text')) return [];
    // A text may be in one of an enum's values, in none, or in several.
    const several = op === 'eq' || entries.length < 2 ? [] : [abilities.rule('in', entries)];
    return [...entries.map((value) => abilities.rule('eq', value)), NO_ROW, ...several];
  };
}

export const testsNull: Question = (abilities) => [abilities.rule('isNull')];

/** Null, and for text also `''`. */
export const testsEmpty: Question = (abilities) => [
  group('or', [abilities.rule('isNull'), isText(abilities) ? abilities.rule('eq', '') : NO_ROW]),
];

/** The rows that fail, with the nulls. */
export function opposite(question: Question): Question {
  return (abilities, entries) => question(abilities, entries).map(not);
}

/** The rows that fail, without the nulls. */
export function oppositeWithoutNulls(question: Question): Question {
  return (abilities, entries) => {
    const hasValue = abilities.rule('isNull', false);
    return question(abilities, entries).map((condition) => group('and', [not(condition), hasValue]));
  };
}

/** Two conditions in one filter. */
export function joined(kind: 'and' | 'or', first: Question, second: Question): Question {
  return (abilities, entries) => {
    const seconds = second(abilities, partnersOf(abilities, entries));
    return first(abilities, entries).map((condition, index) =>
      group(kind, [condition, seconds[index] ?? condition]),
    );
  };
}

/** For what does not depend on the value. */
export function withOneEntry(question: Question): Question {
  return (abilities, entries) => question(abilities, entries.slice(0, 1));
}

/** For a UI that never asks for a whole day of a DateTime. */
export function withoutWholeDays(question: Question): Question {
  return (abilities, entries) =>
    question(
      abilities,
      abilities.column.type === 'DateTime' ? entries.filter((value) => !isDay(value)) : entries,
    );
}

/** The second value of a list or a range, for each entry. The first differs from its entry, since equal ones may be merged. */
function partnersOf({ column }: Abilities, entries: readonly Value[]): Value[] {
  return entries.map((value, index) => (index === 0 ? (samplesOf(column).later ?? value) : value));
}

function pairsOf(abilities: Abilities, entries: readonly Value[]): Value[][] {
  return partnersOf(abilities, entries).map((partner, index) => [entries[index] ?? partner, partner]);
}
