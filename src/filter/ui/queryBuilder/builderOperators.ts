import type { TextOperator } from '../../meaning/format';
import {
  compares,
  comparesWithSeveral,
  joined,
  opposite,
  oppositeWithoutNulls,
  testsNull,
  testsText,
  type Question,
} from '../questions';

/** Each operator's label, and what it asks of a server. The first that a field has is the one that a new rule gets. */
export function builderOperators(): Record<string, readonly [label: string, Question]> {
  const text = (op: TextOperator): Question => testsText(op, { ignoreCase: false });
  return {
    contains: ['contains', text('contains')],
    '=': ['=', compares('eq')],
    '!=': ['!=', oppositeWithoutNulls(compares('eq'))],
    '<': ['<', compares('lt')],
    '>': ['>', compares('gt')],
    '<=': ['<=', compares('lte')],
    '>=': ['>=', compares('gte')],
    beginsWith: ['begins with', text('startsWith')],
    endsWith: ['ends with', text('endsWith')],
    doesNotContain: ['does not contain', oppositeWithoutNulls(text('contains'))],
    doesNotBeginWith: ['does not begin with', oppositeWithoutNulls(text('startsWith'))],
    doesNotEndWith: ['does not end with', oppositeWithoutNulls(text('endsWith'))],
    between: ['between', comparesWithSeveral('between')],
    notBetween: ['not between', joined('or', compares('lt'), compares('gt'))],
    in: ['in', comparesWithSeveral('in')],
    notIn: ['not in', oppositeWithoutNulls(comparesWithSeveral('in'))],
    null: ['is null', testsNull],
    notNull: ['is not null', opposite(testsNull)],
  };
}

/** The same for an array, where a rule asks for whole items. */
export function arrayOperators(): Record<string, readonly [label: string, Question]> {
  const hasOne: Question = (abilities, entries) => entries.map((value) => abilities.rule('hasAny', [value]));
  return {
    contains: ['has', hasOne],
    doesNotContain: ['does not have', oppositeWithoutNulls(hasOne)],
    in: ['has any of', comparesWithSeveral('hasAny')],
    notIn: ['has none of', oppositeWithoutNulls(comparesWithSeveral('hasAny'))],
    null: ['is null', testsNull],
    notNull: ['is not null', opposite(testsNull)],
  };
}
