export interface InputKind {
  input?: 'text' | 'number' | 'date' | 'datetime-local';
  /** Makes the input a select box. */
  options?: (string | boolean)[];
}

interface Props extends InputKind {
  label: string;
  filterFn: string;
  value: unknown;
  onChange: (value: unknown) => void;
}

const RANGES = ['inNumberRange', 'inDateRange', 'between', 'betweenInclusive'];

/** The input that gives a TanStack Table's `filterFn` the kind of value that it takes. */
export function FilterInput({ input = 'text', options, label, filterFn, value, onChange }: Props) {
  const takesList = filterFn.startsWith('arr');
  const read = (text: string) => (input === 'number' && text !== '' ? Number(text) : text);

  if (options) {
    return (
      <select
        aria-label={label}
        value={String(value ?? '')}
        onChange={({ target }) => {
          const option = options[target.selectedIndex - 1];
          onChange(takesList && option !== undefined ? [option] : option);
        }}
      >
        <option />
        {options.map((option) => (
          <option key={String(option)}>{String(option)}</option>
        ))}
      </select>
    );
  }
  if (RANGES.includes(filterFn)) {
    const ends: unknown[] = Array.isArray(value) ? value : ['', ''];
    return ['from', 'to'].map((name, index) => (
      <input
        key={name}
        type={input}
        aria-label={`${label} ${name}`}
        placeholder={name}
        defaultValue={String(ends[index] ?? '')}
        onChange={({ target }) => onChange(ends.with(index, read(target.value)))}
      />
    ));
  }
  return (
    <input
      type={input}
      aria-label={label}
      defaultValue={String(value ?? '')}
      onChange={({ target }) =>
        onChange(takesList ? target.value.split(',').filter(Boolean).map(read) : read(target.value))
      }
    />
  );
}
