import { useId } from 'react';

interface Props<T> {
  label: string;
  options: readonly T[];
  nameOf: (option: T) => string;
  value: T;
  onChange: (option: T) => void;
}

/** A labelled choice among values of any type. */
export function Select<T>({ label, options, nameOf, value, onChange }: Props<T>) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={options.indexOf(value)}
        onChange={({ target }) => onChange(options[+target.value]!)}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </div>
  );
}
