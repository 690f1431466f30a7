import { joinWith, useValueEditor, type FullOption, type ValueEditorProps } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';
import { isUnfinished, takesList, takesNoValue, takesRange } from './rules';

const HINTS: Record<string, string> = { date: 'yyyy-mm-dd', 'datetime-local': 'yyyy-mm-dd' };

/** Numbers and dates are typed as text: their own inputs would hand over '' for what they cannot read. */
export function ValueEditor(props: ValueEditorProps) {
  const { rule, operator, value, inputType, values = [], handleOnChange } = props;
  // Told of a number, the hook would silently cut "1,5" to "1".
  const { valueAsArray } = useValueEditor({ ...props, inputType: 'text' });
  const choices = values as FullOption[];
  const hint = HINTS[inputType ?? ''];
  const isList = takesList(operator);

  if (takesNoValue(operator)) return null;
  return (
    <>
      <div className="rule-value">{controls()}</div>
      {isUnfinished(rule) && <p className="unfinished">Unfinished, so this rule is left out.</p>}
    </>
  );

  function controls() {
    if (choices.length && isList) {
      return (
        <Checkboxes
          label="Values"
          options={choices.map(({ name }) => name)}
          nameOf={String}
          chosen={valueAsArray}
          onChange={handleOnChange}
        />
      );
    }
    if (choices.length) {
      return (
        <select
          aria-label="Value"
          value={String(value)}
          onChange={({ target }) => handleOnChange(target.value)}
        >
          {value === '' && <option />}
          {choices.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      );
    }
    if (takesRange(operator)) {
      // The hook trims each item, which would swallow a space as it is typed.
      const [from = '', to = '']: string[] = Array.isArray(value) ? value : valueAsArray;
      return ['From', 'To'].map((end, index) => (
        <input
          key={end}
          aria-label={end}
          placeholder={hint ?? end.toLowerCase()}
          inputMode={inputType === 'number' ? 'decimal' : 'text'}
          value={index ? to : from}
          onChange={({ target }) => handleOnChange([from, to].with(index, target.value))}
        />
      ));
    }
    return (
      <input
        aria-label="Value"
        placeholder={isList ? 'value, value' : (hint ?? 'value')}
        inputMode={inputType === 'number' && !isList ? 'decimal' : 'text'}
        autoCapitalize="off"
        value={Array.isArray(value) ? joinWith(value.filter(Boolean), ', ') : value}
        onChange={({ target }) => handleOnChange(target.value)}
      />
    );
  }
}
