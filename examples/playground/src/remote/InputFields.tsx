import { Select } from '../Select';
import { literalFor, type Input, type InputType, type Typed } from './inputs';

interface Props {
  inputs: readonly Input[];
  typed: Typed;
  onChange: (typed: Typed) => void;
}

export function InputFields({ inputs, typed, onChange }: Props) {
  return (
    <div className="body fields wide">
      {inputs.map((input) => {
        const { label, type } = input;
        const text = typed[label] ?? '';
        const choices = choicesOf(type);
        const change = (next: string) => onChange({ ...typed, [label]: next });
        return choices ? (
          <Select
            key={label}
            label={label}
            options={['', ...choices]}
            nameOf={(choice) => choice || hintFor(input)}
            value={text}
            onChange={change}
          />
        ) : (
          <label key={label} className="field">
            {label}
            <input
              placeholder={hintFor(input)}
              aria-required={input.isRequired}
              spellCheck={false}
              autoCapitalize="off"
              value={text}
              onChange={({ target }) => change(target.value)}
            />
          </label>
        );
      })}
    </div>
  );
}

function choicesOf(type: InputType): readonly string[] | undefined {
  if (type === 'Boolean') return ['true', 'false'];
  return typeof type === 'object' && 'enum' in type ? type.enum : undefined;
}

function hintFor({ at, type, isRequired, declared }: Input): string {
  if (declared !== undefined) return typeof declared === 'object' ? 'as declared' : `${declared}`;
  if (at[0] === 'search') return 'text to search for';
  return literalFor(type) ?? (isRequired ? 'required' : 'optional');
}
