import { useValueEditor, type ValueEditorProps } from 'react-querybuilder';
import { Checkboxes } from '../Checkboxes';
import { RIGS } from '../server/boats';
import { COLUMNS } from './columns';

const ANSWERS = { true: 'yes', false: 'no' };

/** Numbers are typed as text: a number input would hand over '' for what it cannot read. */
export function ValueEditor(props: ValueEditorProps) {
  const { field, operator, value, handleOnChange } = props;
  const { valueAsArray, multiValueHandler } = useValueEditor(props);
  const { kind } = COLUMNS.find(({ name }) => name === field)!;
  const isList = operator === 'in' || operator === 'notIn';

  if (operator === 'null' || operator === 'notNull') return null;
  return <div className="rule-value">{controls()}</div>;

  function controls() {
    if (kind === 'choice' && isList) {
      return (
        <Checkboxes
          label="Values"
          options={RIGS}
          nameOf={String}
          chosen={valueAsArray}
          onChange={handleOnChange}
        />
      );
    }
    if (kind === 'choice' || kind === 'switch') {
      const options = kind === 'switch' ? Object.entries(ANSWERS) : RIGS.map((rig) => [rig, rig]);
      return (
        <select aria-label="Value" value={value} onChange={({ target }) => handleOnChange(target.value)}>
          {value === '' && <option />}
          {options.map(([option, name]) => (
            <option key={option} value={option}>
              {name}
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
          placeholder={end.toLowerCase()}
          inputMode="decimal"
          value={valueAsArray[index] ?? ''}
          onChange={({ target }) => multiValueHandler(target.value, index)}
        />
      ));
    }
    return (
      <input
        aria-label="Value"
        placeholder={isList ? 'value, value' : 'value'}
        inputMode={kind === 'number' && !isList ? 'decimal' : 'text'}
        autoCapitalize="off"
        value={value}
        onChange={({ target }) => handleOnChange(target.value)}
      />
    );
  }
}
