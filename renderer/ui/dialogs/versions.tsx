import type { VNode } from 'preact';
import { request } from '../bridge.ts';
import { Dialog, type DialogProps } from '../dialog.tsx';
import { moveFocus } from '../roving-focus.ts';
import { activeDocument, activeTab, send } from '../state.ts';
import { useLoaded } from '../use-loaded.ts';

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
const sizeFormat = new Intl.NumberFormat(undefined, {
  style: 'unit',
  unit: 'kilobyte',
  maximumSignificantDigits: 3,
});

export function VersionsDialog({ onClose }: DialogProps): VNode {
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
            <span>Replaced {timeFormat.format(time)}</span>
            <small>{sizeFormat.format(size / 1000)}</small>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
