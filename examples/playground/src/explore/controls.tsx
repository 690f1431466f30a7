import type { ActionProps, FullOption, ValueSelectorProps } from 'react-querybuilder';
import { ValueEditor } from './ValueEditor';

/** In place of react-querybuilder's own, which have only a tooltip for a name. */
export const CONTROLS = {
  valueEditor: ValueEditor,
  valueSelector: Selector,
  removeRuleAction: Remove,
  removeGroupAction: Remove,
};

function Selector({ title, options, value, handleOnChange }: ValueSelectorProps) {
  return (
    <select aria-label={title} value={value} onChange={({ target }) => handleOnChange(target.value)}>
      {(options as FullOption[]).map(({ name, label }) => (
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
