import { QueryError } from 'plainql';
import { useRef } from 'react';
import { findPath, QueryBuilder, type Field, type RuleGroupType } from 'react-querybuilder';
import { CONTROLS } from './controls';

interface Props {
  fields: Field[];
  rules: RuleGroupType;
  error: QueryError | undefined;
  onChange: (rules: RuleGroupType) => void;
}

export function RuleBuilder({ fields, rules, error, onChange }: Props) {
  const container = useRef<HTMLDivElement>(null);

  // The button that had the focus is about to go, so the focus moves to the group around it.
  function keepFocus(_: unknown, path: number[]) {
    const group = `.ruleGroup[data-path="${JSON.stringify(path.slice(0, -1))}"]`;
    container.current!.querySelector<HTMLElement>(`${group} .ruleGroup-addRule`)!.focus();
    return true;
  }

  return (
    <div ref={container} className="body">
      <QueryBuilder
        fields={fields}
        query={rules}
        onQueryChange={onChange}
        onRemove={keepFocus}
        validator={() => markFault(rules, error)}
        controlElements={CONTROLS}
        addRuleToNewGroups
        showNotToggle
        listsAsArrays
      />
    </div>
  );
}

export function isRuleError(error: unknown): error is QueryError {
  return error instanceof QueryError && error.path[0] === 'rules';
}

/** The path of an error from `fromQueryBuilder`, such as `rules.1.rules.0.value`, leads to the rule at fault. */
function markFault(rules: RuleGroupType, error: QueryError | undefined): Record<string, boolean> {
  if (!error) return {};
  const indexes = error.path.filter((_, at) => error.path[at - 1] === 'rules').map(Number);
  const id = findPath(indexes, rules)?.id;
  return id ? { [id]: false } : {};
}
