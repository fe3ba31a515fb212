import { X } from 'lucide';
import type { VNode } from 'preact';
import { request } from '../bridge.ts';
import { Dialog, type DialogProps } from '../dialog.tsx';
import { personalWords, send, settings } from '../state.ts';
import { ToolButton } from '../tool-button.tsx';
import { useLoaded } from '../use-loaded.ts';
import { changeSettings, Options, Switch } from './setting-controls.tsx';

export function SettingsDialog({ onClose }: DialogProps): VNode {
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
        <Switch name="vim" label="Vim keys" hint="Documents open in normal mode." />
        <label class="setting">
          <span>
            Your name<small>Signs your comments.</small>
          </span>
          <input
            class="field"
            defaultValue={settings.value.author}
            onInput={(event) => changeSettings({ author: event.currentTarget.value.trim() })}
          />
        </label>
        <Switch name="spelling" label="Check spelling" hint="Nothing leaves this computer." />
        {settings.value.spelling && <Spelling />}
      </div>
    </Dialog>
  );
}

function Spelling(): VNode {
  const { dictionaries } = settings.value;
  const available = useLoaded(() => request({ type: 'listDictionaries' }), [dictionaries]);
  const use = (id: string, isUsed: boolean): void =>
    changeSettings({ dictionaries: dictionaries.filter((other) => other !== id).concat(isUsed ? id : []) });
  return (
    <>
      <div class="chips" role="group" aria-label="Dictionaries">
        {available?.map((id) => (
          <label key={id} class="chip">
            <input
              type="checkbox"
              checked={dictionaries.includes(id)}
              onChange={(event) => use(id, event.currentTarget.checked)}
            />
            {languageName(id)}
          </label>
        ))}
        <button class="chip" onClick={() => send({ type: 'addDictionary' })}>
          Add a Hunspell Dictionary…
        </button>
      </div>
      {personalWords.value.length > 0 && (
        <details>
          <summary>Your words ({personalWords.value.length})</summary>
          <div class="chips">
            {personalWords.value.map((word) => (
              <span key={word} class="chip">
                {word}
                <ToolButton
                  label={`Remove ${word}`}
                  icon={X}
                  onClick={() => send({ type: 'setPersonalWord', word, isKnown: false })}
                />
              </span>
            ))}
          </div>
        </details>
      )}
    </>
  );
}

function languageName(id: string): string {
  return (
    (/^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(id) && new Intl.DisplayNames('en', { type: 'language' }).of(id)) || id
  );
}
