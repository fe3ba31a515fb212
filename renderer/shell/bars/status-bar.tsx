import type { VNode } from 'preact';
import { FORMAT_TRAITS } from '../../../shared/formats.ts';
import { request } from '../../session/bridge.ts';
import { activeSession, shown } from '../../session/sessions.ts';
import { activeDocument, activeTab, send, settings } from '../../session/workspace.ts';
import { MenuButton, type MenuItems } from '../../widgets/menu.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { runCommand } from '../commands.ts';
import { Slot } from '../faces.tsx';

const LINE_ENDINGS: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export function StatusBar(): VNode {
  const { status, path } = activeDocument.value ?? {};
  const session = activeSession.value;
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
      {session && <Slot name="status" props={{ session }} />}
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
      {status && <span>{FORMAT_TRAITS[status.format].shortName}</span>}
    </footer>
  );
}

function EditingStatus(): VNode {
  const page = shown.value;
  const [mode, message, caretCount = 1] = [page?.mode.value, page?.message.value, page?.regionCount.value];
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
