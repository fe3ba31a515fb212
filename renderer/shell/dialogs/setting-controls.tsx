import type { VNode } from 'preact';
import type { Settings } from '../../../shared/protocol/settings.ts';
import { send, settings } from '../../session/workspace.ts';

type KeysOf<Type> = { [Key in keyof Settings]: Settings[Key] extends Type ? Key : never }[keyof Settings];

export function changeSettings(changed: Partial<Settings>): void {
  send({ type: 'changeSettings', settings: changed });
}

export function Options<Name extends KeysOf<string>>({
  name,
  label,
  options,
}: {
  name: Name;
  label: string;
  options: Record<Settings[Name], string>;
}): VNode {
  return (
    <div class="setting" role="radiogroup" aria-label={label}>
      <span>{label}</span>
      <div class="segments">
        {Object.entries<string>(options).map(([value, text]) => (
          <label>
            <input
              type="radio"
              name={name}
              checked={settings.value[name] === value}
              onChange={() => changeSettings({ [name]: value })}
            />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Switch({
  name,
  label,
  hint,
}: {
  name: KeysOf<boolean>;
  label: string;
  hint?: string;
}): VNode {
  return (
    <label class="setting">
      <span>
        {label}
        <small>{hint}</small>
      </span>
      <input
        type="checkbox"
        role="switch"
        checked={settings.value[name]}
        onChange={(event) => changeSettings({ [name]: event.currentTarget.checked })}
      />
    </label>
  );
}
