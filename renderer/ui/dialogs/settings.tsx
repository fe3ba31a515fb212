import type { VNode } from 'preact';
import type { Settings } from '../../../shared/protocol/settings.ts';
import { Dialog, type DialogProps } from '../dialog.tsx';
import { send, settings } from '../state.ts';

type KeysOf<Type> = { [Key in keyof Settings]: Settings[Key] extends Type ? Key : never }[keyof Settings];

export default function SettingsDialog({ onClose }: DialogProps): VNode {
  return (
    <Dialog title="Settings" class="settings" onClose={onClose}>
      <Options name="theme" label="Theme" options={{ system: 'System', light: 'Light', dark: 'Dark' }} />
      <Options name="font" label="Font" options={{ serif: 'Serif', sans: 'Sans', mono: 'Mono' }} />
      <Options
        name="pageWidth"
        label="Page width"
        options={{ narrow: 'Narrow', medium: 'Medium', wide: 'Wide', full: 'Full' }}
      />
      <Switch name="autosave" label="Autosave" hint="Saves a file two seconds after you change it." />
      <Switch name="vim" label="Vim keys" hint="Documents open in normal mode." />
    </Dialog>
  );
}

function change(name: keyof Settings, value: string | boolean): void {
  send({ type: 'changeSettings', settings: { [name]: value } });
}

function Options<Name extends KeysOf<string>>({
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
              onChange={() => change(name, value)}
            />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

function Switch({ name, label, hint }: { name: KeysOf<boolean>; label: string; hint: string }): VNode {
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
        onChange={(event) => change(name, event.currentTarget.checked)}
      />
    </label>
  );
}
