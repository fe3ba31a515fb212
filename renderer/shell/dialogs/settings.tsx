import type { VNode } from 'preact';
import { Dialog, type Closable } from '../../widgets/dialog.tsx';
import { Slot } from '../faces.tsx';
import { Options, Switch } from './setting-controls.tsx';

export function SettingsDialog({ onClose }: Closable): VNode {
  return (
    <Dialog title="Settings" class="settings" onClose={onClose}>
      <div class="dialog-body" tabIndex={-1} autofocus>
        <Options name="theme" label="Theme" options={{ system: 'System', light: 'Light', dark: 'Dark' }} />
        <Options name="font" label="Font" options={{ serif: 'Serif', sans: 'Sans', mono: 'Mono' }} />
        <Options
          name="pageWidth"
          label="Page width"
          options={{ narrow: 'Narrow', medium: 'Medium', wide: 'Wide', full: 'Full' }}
        />
        <Switch name="autosave" label="Autosave" hint="Saves a file two seconds after you change it." />
        <Slot name="settings" props={{}} />
      </div>
    </Dialog>
  );
}
