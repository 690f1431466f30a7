import type { ComponentProps } from 'react';
import {
  RuleGroupBodyComponents,
  type ActionProps,
  type FullOption,
  type ValueSelectorProps,
} from 'react-querybuilder';
import { ValueEditor } from './ValueEditor';

/** In place of react-querybuilder's own, which have only a tooltip for a name. */
export const CONTROLS = {
  valueEditor: ValueEditor,
  valueSelector: Selector,
  removeRuleAction: Remove,
  removeGroupAction: Remove,
  ruleGroupBodyElements: GroupBody,
};

function Selector({ title, options, value, handleOnChange }: ValueSelectorProps) {
  const choices = options as FullOption[];
  return (
    <select aria-label={title} value={value} onChange={({ target }) => handleOnChange(target.value)}>
      {/* A rule outlasts a change of the list, and must still show what it asks for. */}
      {!choices.some(({ name }) => name === value) && <option>{value}</option>}
      {choices.map(({ name, label }) => (
        <option key={name} value={name}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Remove({ title, handleOnClick }: ActionProps) {
  return (
    <button className="remove" aria-label={title} title={title} onClick={handleOnClick}>
      ×
    </button>
  );
}

function GroupBody(props: ComponentProps<typeof RuleGroupBodyComponents>) {
  const isEmpty = props.path.length > 0 && !props.ruleGroup.rules.length;
  if (isEmpty) return <p className="unfinished">Unfinished, so this group is left out.</p>;
  return <RuleGroupBodyComponents {...props} />;
}
