import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../../session/bridge.ts';
import { activeTab, reportError } from '../../session/workspace.ts';
import { Dialog, type Closable } from '../../widgets/dialog.tsx';
import { Options, Switch } from './setting-controls.tsx';

export function ExportPdfDialog({ onClose }: Closable): VNode {
  const [isBusy, setBusy] = useState(false);
  function start(): void {
    if (isBusy) return;
    setBusy(true);
    request({ type: 'exportPdf', tab: activeTab.value?.id ?? '' })
      .catch(reportError)
      .finally(onClose);
  }
  return (
    <Dialog title="Export as PDF" onClose={onClose}>
      <div class="dialog-body">
        <Options
          name="paper"
          label="Paper"
          options={{ A4: 'A4', A5: 'A5', Letter: 'Letter', Legal: 'Legal' }}
        />
        <Options
          name="margins"
          label="Margins"
          options={{ narrow: 'Narrow', normal: 'Normal', wide: 'Wide' }}
        />
        <Switch name="isLandscape" label="Landscape" />
        <Switch name="hasPageNumbers" label="Page numbers" />
      </div>
      <p>The PDF has the whole document, without comments.</p>
      <div class="dialog-buttons">
        {isBusy && <progress aria-label="Exporting" />}
        <button class="button primary" autofocus aria-disabled={isBusy} onClick={start}>
          Export…
        </button>
      </div>
    </Dialog>
  );
}
