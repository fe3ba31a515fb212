import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { DocumentFormat } from '../../shared/formats.ts';
import type { ViewStatus } from '../editor-view.ts';
import { request } from './bridge.ts';
import { runCommand } from './commands.ts';
import type { MenuItems } from './menu-items.ts';
import { MenuButton } from './menu.tsx';
import { keepFocus } from './roving-focus.ts';
import { activeSession } from './sessions.ts';
import { activeDocument, activeTab, send, settings } from './state.ts';
import { WordCountLabel } from './word-count.tsx';

const FORMAT_NAMES: Record<DocumentFormat, string> = {
  html: 'HTML',
  markdown: 'Markdown',
  docx: 'Word',
  text: 'Plain text',
};
const LINE_ENDINGS: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export const viewStatus = signal<ViewStatus | undefined>(undefined);

export function StatusBar(): VNode {
  const { status, path } = activeDocument.value ?? {};
  const { zoom } = settings.value;
  return (
    <footer class="status-bar" data-area>
      <EditingStatus />
      {zoom !== 100 && (
        <button data-tip="Actual Size" onMouseDown={keepFocus} onClick={() => runCommand('resetZoom')}>
          {zoom}%
        </button>
      )}
      {status?.isModified && <span>Edited</span>}
      {activeSession.value && <WordCountLabel model={activeSession.value.editor.model} />}
      {status?.encoding && (
        <MenuButton
          class="encoding"
          label={`${status.encoding.toUpperCase()}: Reopen with Encoding`}
          disabled={!path}
          items={() => encodingItems(status.encoding)}
        >
          {status.encoding.toUpperCase()}
        </MenuButton>
      )}
      {status?.lineEnding && <span data-tip="Line endings">{LINE_ENDINGS[status.lineEnding]}</span>}
      {status && <span>{FORMAT_NAMES[status.format]}</span>}
    </footer>
  );
}

function EditingStatus(): VNode {
  const { mode, message, caretCount = 1 } = viewStatus.value ?? {};
  return (
    <div class="editing-status" role="status">
      {mode && <strong>{mode}</strong>}
      {caretCount > 1 && <span>{caretCount} selections</span>}
      {message && <span>{message}</span>}
    </div>
  );
}

async function encodingItems(current: string | null): Promise<MenuItems> {
  const tab = activeTab.value?.id ?? '';
  return (await request({ type: 'listEncodings' })).map(({ id: encoding, label }) => ({
    label,
    isOn: encoding === current,
    run: () => send({ type: 'reopenWithEncoding', tab, encoding }),
  }));
}
