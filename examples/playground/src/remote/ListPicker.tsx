import { useState } from 'react';
import { Select } from '../Select';

interface Props {
  names: readonly string[];
  path: string | undefined;
  onChange: (path: string | undefined) => void;
}

const OTHER = 'Another path…';

/** The lists near the root are offered. One that lies deeper is typed. */
export function ListPicker({ names, path, onChange }: Props) {
  const [isTyped, setIsTyped] = useState(path !== undefined && !names.includes(path));

  function pick(option: string | undefined) {
    setIsTyped(option === OTHER);
    onChange(option === OTHER ? undefined : option);
  }

  return (
    <>
      <Select
        label="List"
        options={[undefined, ...names, OTHER]}
        nameOf={(option) => option ?? 'Pick a list'}
        value={isTyped ? OTHER : path}
        onChange={pick}
      />
      {isTyped && (
        <input
          aria-label="Path"
          placeholder="repository.issue.comments"
          spellCheck={false}
          autoCapitalize="off"
          defaultValue={path}
          onChange={({ target }) => onChange(target.value.trim())}
        />
      )}
    </>
  );
}
