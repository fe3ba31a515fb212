import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Remark } from '../../../shared/features/comment/names.ts';
import type { PageProps } from '../../session/shown-page.ts';
import { settings } from '../../session/workspace.ts';

interface ComposerProps extends PageProps {
  readonly label: string;
  readonly takesFocus?: boolean;
  /** It then shows only if something has been typed into it. */
  readonly isIdle?: boolean;
  /** Null when cancelled. */
  readonly onDone: (entry: Remark | null) => void;
}

export function Composer({ page, label, takesFocus, isIdle, onDone }: ComposerProps): VNode | null {
  const field = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  useLayoutEffect(() => {
    if (takesFocus) field.current?.focus();
  }, []);

  function finish(isSent: boolean): void {
    onDone(isSent && text.trim() ? { text: text.trim(), author: settings.value.author } : null);
    if (!takesFocus) setText('');
    page.view.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
    event.preventDefault();
    finish(event.key === 'Enter');
  }

  if (isIdle && text === '') return null;
  return (
    <div class="composer">
      <textarea
        ref={field}
        class="field"
        dir="auto"
        aria-label={label}
        placeholder={`${label}…`}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {(takesFocus ?? text !== '') && (
        <div class="form-buttons">
          <button class="button primary" disabled={!text.trim()} onClick={() => finish(true)}>
            {label}
          </button>
          <button class="button" onClick={() => finish(false)}>
            Cancel
          </button>
        </div>
      )}
    </div>
  );
}
