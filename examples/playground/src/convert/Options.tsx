import { Checkboxes } from '../Checkboxes';
import { Panel } from '../Panel';
import { Select } from '../Select';
import type { Settings } from './settings';

const SWITCHES = ['format', 'pretty', 'includeFalsyKeys', 'unsafeRawText'] as const;

const TEXTS = [
  { name: 'ignoreFields', placeholder: 'key, key', inputMode: 'text' },
  { name: 'ignoreArgs', placeholder: 'key, key', inputMode: 'text' },
  { name: 'maxDepth', placeholder: '256', inputMode: 'numeric' },
  { name: 'maxNodes', placeholder: '5000000', inputMode: 'numeric' },
] as const;

export function Options({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (settings: Settings) => void;
}) {
  return (
    <Panel
      title="Options"
      aside={
        <code className="note">{settings.format ? 'format' : 'jsonToGraphQLQuery'}(object, options)</code>
      }
    >
      <div className="body">
        <Checkboxes
          label="Switches"
          options={SWITCHES}
          nameOf={String}
          chosen={SWITCHES.filter((name) => settings[name])}
          onChange={(chosen) => onChange(withSwitches(settings, chosen))}
        />
        <div className="fields">
          {TEXTS.map(({ name, ...hints }) => (
            <label key={name} className="field">
              {name}
              <input
                {...hints}
                spellCheck={false}
                autoCapitalize="off"
                value={settings[name]}
                onChange={({ target }) => onChange({ ...settings, [name]: target.value })}
              />
            </label>
          ))}
          <Select
            label="undefinedArgs"
            options={[undefined, 'omit', 'error'] as const}
            nameOf={(rule) => rule ?? 'by operation'}
            value={settings.undefinedArgs}
            onChange={(undefinedArgs) => onChange({ ...settings, undefinedArgs })}
          />
        </div>
      </div>
    </Panel>
  );
}

function withSwitches(settings: Settings, chosen: readonly string[]): Settings {
  const next = { ...settings, ...Object.fromEntries(SWITCHES.map((name) => [name, chosen.includes(name)])) };
  // They are two layouts, so the one that has just been switched on replaces the other.
  return next.format && next.pretty ? { ...next, format: !settings.format, pretty: !settings.pretty } : next;
}
