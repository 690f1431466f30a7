import {
  FieldsOnCorrectTypeRule,
  FragmentsOnCompositeTypesRule,
  GraphQLError,
  KnownArgumentNamesRule,
  KnownFragmentNamesRule,
  KnownTypeNamesRule,
  NoFragmentCyclesRule,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  OverlappingFieldsCanBeMergedRule,
  ScalarLeafsRule,
  SingleFieldSubscriptionsRule,
  specifiedRules,
  ValuesOfCorrectTypeRule,
  type ASTVisitor,
  type ValidationContext,
  type ValidationRule,
} from 'graphql';
import type { QueryErrorCode } from '../walk/QueryError';

/** Rules, grouped by the code of their errors. */
export type Rules = readonly (readonly [QueryErrorCode, readonly ValidationRule[]])[];

/** The rules that a query must keep for its literals to be lifted. */
export function liftingRules(): Rules {
  const rootRule = specifiedRules.find(({ name }) => name === 'KnownOperationTypesRule') ?? knownRootRule;
  return [
    ['UNKNOWN_FIELD', [FieldsOnCorrectTypeRule, KnownArgumentNamesRule]],
    ['INVALID_VALUE', [ValuesOfCorrectTypeRule]],
    ['CONFLICT', [OverlappingFieldsCanBeMergedRule]],
    ['INVALID_QUERY', [KnownTypeNamesRule, FragmentsOnCompositeTypesRule, ScalarLeafsRule, rootRule]],
  ];
}

/** All of graphql-js's rules, except that a fragment on its own need not be used. */
export function allRules(isFragment: boolean): Rules {
  const groups: Rules = [
    ...liftingRules(),
    ['MISSING_VARIABLE', [NoUndefinedVariablesRule]],
    ['MISSING_FRAGMENT', [KnownFragmentNamesRule]],
    ['CYCLE', [NoFragmentCyclesRule]],
    // In graphql 16 it may throw, which must not silence the others.
    ['INVALID_QUERY', [SingleFieldSubscriptionsRule]],
  ];
  const taken = groups.flatMap(([, rules]) => rules).concat(isFragment ? NoUnusedFragmentsRule : []);
  return [...groups, ['INVALID_QUERY', specifiedRules.filter((rule) => !taken.includes(rule))]];
}

/** graphql 16 lacks this rule. */
function knownRootRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      const message = `The ${node.operation} operation is not supported by the schema.`;
      if (!context.getSchema().getRootType(node.operation))
        context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}
