interface Props<T> {
  label: string;
  options: readonly T[];
  nameOf: (option: T) => string;
  chosen: readonly T[];
  /** Gets the chosen options, in the order of `options`. */
  onChange: (chosen: T[]) => void;
}

export function Checkboxes<T>({ label, options, nameOf, chosen, onChange }: Props<T>) {
  return (
    <div role="group" aria-label={label} className="chips">
      {options.map((option) => (
        <label key={nameOf(option)}>
          <input
            type="checkbox"
            checked={chosen.includes(option)}
            onChange={({ target }) =>
              onChange(
                options.filter((other) => (other === option ? target.checked : chosen.includes(other))),
              )
            }
          />
          {nameOf(option)}
        </label>
      ))}
    </div>
  );
}
