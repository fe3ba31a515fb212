import type { VNode } from 'preact';
import { request } from '../../session/bridge.ts';
import { useLoaded } from '../../session/use-loaded.ts';
import { activeDocument, activeTab, send } from '../../session/workspace.ts';
import { Dialog, type Closable } from '../../widgets/dialog.tsx';
import { moveFocus } from '../../widgets/roving-focus.ts';

const TIME_FORMAT = { dateStyle: 'medium', timeStyle: 'medium' } as const;
const SIZE_FORMAT = { style: 'unit', unit: 'kilobyte', maximumSignificantDigits: 3 } as const;

export function VersionsDialog({ onClose }: Closable): VNode {
  const tab = activeTab.value?.id ?? '';
  const versions = useLoaded(() => request({ type: 'listVersions', tab }));
  return (
    <Dialog title={`Earlier Versions of “${activeDocument.value?.name ?? ''}”`} onClose={onClose}>
      <p>
        {versions?.length === 0
          ? 'There are none yet. Each save keeps the version that it replaces.'
          : 'A version opens as a separate document, and the file stays as it is.'}
      </p>
      <div class="dialog-body" onKeyDown={(event) => moveFocus(event, 'button', 'vertical')}>
        {versions?.map(({ time, size }) => (
          <button
            class="menu-item"
            onClick={() => {
              onClose();
              send({ type: 'openVersion', tab, time });
            }}
          >
            <span>Replaced {new Date(time).toLocaleString(undefined, TIME_FORMAT)}</span>
            <small>{(size / 1000).toLocaleString(undefined, SIZE_FORMAT)}</small>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
