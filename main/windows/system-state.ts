import { app, nativeTheme } from 'electron';
import type { WindowParts } from './parts.ts';

/** Keeps the parts of the system that main controls in step with the workspace. */
export function followWorkspace({ windows, workspace }: WindowParts): void {
  workspace.watch(
    ({ settings }) => settings.theme,
    (theme) => (nativeTheme.themeSource = theme),
  );
  workspace.watch(
    ({ settings }) => settings.zoom,
    (zoom) => windows.ids.forEach((id) => windows.get(id)?.webContents.setZoomFactor(zoom / 100)),
  );
  app.on('accessibility-support-changed', (_event, isOn) =>
    workspace.update((state) => (state.isScreenReaderOn = isOn)),
  );
  if (process.platform !== 'darwin') return;
  workspace.onPatches(() => {
    for (const id of windows.ids) {
      const info = workspace.state.documents[workspace.activeTab(id)?.document ?? ''];
      windows.get(id)?.setRepresentedFilename(info?.path ?? '');
      windows.get(id)?.setDocumentEdited(info?.status?.isModified ?? false);
    }
  });
}
