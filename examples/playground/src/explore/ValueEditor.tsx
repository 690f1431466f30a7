import { useValueEditor, type FullOption, type ValueEditorProps } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';

const HINTS: Record<string, string> = { date: 'yyyy-mm-dd', 'datetime-local': 'yyyy-mm-dd' };

/** Numbers and dates are typed as text: their own inputs would hand over '' for what they cannot read. */
export function ValueEditor(props: ValueEditorProps) {
  const { operator, value, inputType, values = [], handleOnChange } = props;
  // Told of a number, the hook would silently cut "1,5" to "1".
  const { valueAsArray, multiValueHandler } = useValueEditor({ ...props, inputType: 'text' });
  const choices = values as FullOption[];
  const hint = HINTS[inputType ?? ''];
  const isList = operator === 'in' || operator === 'notIn';

  if (operator === 'null' || operator === 'notNull') return null;
  return <div className="rule-value">{controls()}</div>;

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
    if (operator === 'between' || operator === 'notBetween') {
      return ['From', 'To'].map((end, index) => (
        <input
          key={end}
          aria-label={end}
          placeholder={hint ?? end.toLowerCase()}
          inputMode={inputType === 'number' ? 'decimal' : 'text'}
          value={valueAsArray[index] ?? ''}
          onChange={({ target }) => multiValueHandler(target.value, index)}
        />
      ));
    }
    return (
      <input
        aria-label="Value"
        placeholder={isList ? 'value, value' : (hint ?? 'value')}
        inputMode={inputType === 'number' && !isList ? 'decimal' : 'text'}
        autoCapitalize="off"
        value={value}
        onChange={({ target }) => handleOnChange(target.value)}
      />
    );
  }
}
