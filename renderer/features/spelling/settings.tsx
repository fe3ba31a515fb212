import { X } from 'lucide';
import type { VNode } from 'preact';
import { request } from '../../session/bridge.ts';
import { useLoaded } from '../../session/use-loaded.ts';
import { personalWords, send, settings } from '../../session/workspace.ts';
import { changeSettings, Switch } from '../../shell/dialogs/setting-controls.tsx';
import { ToolButton } from '../../widgets/tool-button.tsx';

export function SpellingSettings(): VNode {
  return (
    <>
      <Switch name="spelling" label="Check spelling" hint="Nothing leaves this computer." />
      {settings.value.spelling && <Dictionaries />}
    </>
  );
}

function Dictionaries(): VNode {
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
