// The commands that are the shell's own.
import { activeSession, shown } from '../session/sessions.ts';
import { canReopenTab, recentFiles, settings } from '../session/workspace.ts';
import { AboutDialog } from './dialogs/about.tsx';
import { Palette } from './dialogs/chooser.tsx';
import { ExportPdfDialog } from './dialogs/export-pdf.tsx';
import { openDialog } from './dialogs/open.ts';
import { SettingsDialog } from './dialogs/settings.tsx';
import { ShortcutsDialog } from './dialogs/shortcuts.tsx';
import { VersionsDialog } from './dialogs/versions.tsx';
import type { Face } from './face.ts';

const FOCUSABLE = ':is(input, textarea, button:enabled, [tabindex="0"])';

export const shellFace: Face = {
  actions: {
    settings: () => (openDialog.value = SettingsDialog),
    shortcuts: () => (openDialog.value = ShortcutsDialog),
    about: () => (openDialog.value = AboutDialog),
    palette: () => (openDialog.value = Palette),
    earlierVersions: () => (openDialog.value = VersionsDialog),
    exportPdf: () => (openDialog.value = ExportPdfDialog),
    focusToolbar: () => document.querySelector<HTMLElement>('.toolbar button:enabled')?.focus(),
    focusNextArea,
  },
  states: {
    reopenTab: () => ({ isEnabled: canReopenTab.value }),
    clearRecent: () => ({ isEnabled: recentFiles.value.length > 0 }),
    toggleAutosave: () => ({ isOn: settings.value.autosave }),
  },
};

/** From the document through the controls on it, the panels and the bars, and back. */
function focusNextArea(): void {
  const areas = [...document.querySelectorAll('[data-area]')].filter((area) =>
    area.querySelector(FOCUSABLE)?.checkVisibility(),
  );
  const onPage = areas.filter((area) => area.closest('main'));
  const ordered = [...new Set([...onPage.filter((area) => area.closest('.overlay')), ...onPage, ...areas])];
  const next = ordered[ordered.findIndex((area) => area.contains(document.activeElement)) + 1];
  const control = next?.querySelector<HTMLElement>(FOCUSABLE);
  if (control) control.focus({ preventScroll: true });
  else (activeSession.value?.standIn.value ?? shown.value?.view)?.focus();
}
