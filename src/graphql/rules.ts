import {
  FieldsOnCorrectTypeRule,
  GraphQLError,
  KnownArgumentNamesRule,
  KnownFragmentNamesRule,
  NoFragmentCyclesRule,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  OverlappingFieldsCanBeMergedRule,
  specifiedRules,
  ValuesOfCorrectTypeRule,
  type ASTVisitor,
  type ValidationContext,
  type ValidationRule,
} from 'graphql';
import type { QueryErrorCode } from '../notation/QueryError';

/** graphql-js's rules, grouped by the code of their errors. A fragment on its own need not be used. */
export function rulesByCode(isFragment: boolean): [QueryErrorCode, ValidationRule[]][] {
  const groups: [QueryErrorCode, ValidationRule[]][] = [
    ['UNKNOWN_FIELD', [FieldsOnCorrectTypeRule, KnownArgumentNamesRule]],
    ['INVALID_VALUE', [ValuesOfCorrectTypeRule]],
    ['MISSING_VARIABLE', [NoUndefinedVariablesRule]],
    ['MISSING_FRAGMENT', [KnownFragmentNamesRule]],
    ['CYCLE', [NoFragmentCyclesRule]],
    ['CONFLICT', [OverlappingFieldsCanBeMergedRule]],
  ];
  const taken = groups.flatMap(([, rules]) => rules).concat(isFragment ? NoUnusedFragmentsRule : []);
  return [
    ...groups,
    ['INVALID_QUERY', [...specifiedRules.filter((rule) => !taken.includes(rule)), operationsRule]],
  ];
}

/** What graphql-js leaves to its parser, or checks only from version 17. */
function operationsRule(context: ValidationContext): ASTVisitor {
  const isChecked = specifiedRules.some(({ name }) => name === 'KnownOperationTypesRule');
  return {
    OperationDefinition(node) {
      const report = (message: string): void =>
        context.reportError(new GraphQLError(message, { nodes: node }));
      if (!node.selectionSet.selections.length) report('Nothing is selected. Select a field.');
      if (!isChecked && !context.getSchema().getRootType(node.operation))
        report(`The ${node.operation} operation is not supported by the schema.`);
    },
  };
}
