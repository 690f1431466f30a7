import type { Fields } from 'plainql/filter';
import { useState } from 'react';
import { fieldsBehind, namesIn } from './paths';

interface Props {
  fields: Fields;
  onPick: (path: string) => void;
}

/** One select box for each step of a path. Choosing a relation opens the next. */
export function PathPicker({ fields, onPick }: Props) {
  const [steps, setSteps] = useState<readonly string[]>([]);
  const levels = levelsAlong(fields, steps);
  const isColumn = steps.length === levels.length;

  return (
    <div role="group" aria-label="Another column" className="path">
      {levels.map((level, depth) => {
        const { columns, relations } = namesIn(level);
        return (
          <select
            key={depth}
            aria-label={depth ? `Field of ${steps.slice(0, depth).join('.')}` : 'Column or relation'}
            value={steps[depth] ?? ''}
            onChange={({ target }) => setSteps([...steps.slice(0, depth), target.value])}
          >
            <option value="" disabled>
              {depth ? 'Its field' : 'Another column'}
            </option>
            <Options label="Relations" names={relations} />
            <Options label="Columns" names={columns} />
          </select>
        );
      })}
      <button aria-disabled={!isColumn} onClick={() => isColumn && onPick(steps.join('.'))}>
        Add column
      </button>
    </div>
  );
}

function Options({ label, names }: { label: string; names: readonly string[] }) {
  if (!names.length) return null;
  return (
    <optgroup label={label}>
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </optgroup>
  );
}

/** The row's own fields, and those behind each relation among the steps. */
function levelsAlong(fields: Fields, [step, ...rest]: readonly string[]): Fields[] {
  const behind = step === undefined ? undefined : fieldsBehind(fields, step);
  return behind ? [fields, ...levelsAlong(behind, rest)] : [fields];
}
