import type { FunctionComponent, VNode } from 'preact';
import type { Question } from '../../shared/protocol/workspace.ts';
import { Dialog, type DialogProps } from './dialog.tsx';
import { AboutDialog } from './dialogs/about.tsx';
import { Palette, PickerDialog } from './dialogs/chooser.tsx';
import { ExportPdfDialog } from './dialogs/export-pdf.tsx';
import { SettingsDialog } from './dialogs/settings.tsx';
import { ShortcutsDialog } from './dialogs/shortcuts.tsx';
import { VersionsDialog } from './dialogs/versions.tsx';
import { openDialog, openPicker, type DialogName } from './panels.ts';
import { moveFocus } from './roving-focus.ts';
import { question, send } from './state.ts';

const DIALOGS: Record<DialogName, FunctionComponent<DialogProps>> = {
  about: AboutDialog,
  earlierVersions: VersionsDialog,
  exportPdf: ExportPdfDialog,
  palette: Palette,
  settings: SettingsDialog,
  shortcuts: ShortcutsDialog,
};

export function DialogHost(): VNode {
  const name = openDialog.value;
  const Current = name && DIALOGS[name];
  return (
    <>
      {Current && <Current onClose={() => openDialog.value === name && (openDialog.value = null)} />}
      {openPicker.value && <PickerDialog name={openPicker.value} onClose={() => (openPicker.value = null)} />}
      {question.value && <QuestionDialog key={question.value.id} question={question.value} />}
    </>
  );
}

function QuestionDialog({ question: { id, title, detail, choices } }: { question: Question }): VNode {
  const answer = (choice: number | null): void => send({ type: 'answer', question: id, choice });
  return (
    <Dialog title={title} isQuestion onClose={() => answer(null)}>
      <p>{detail}</p>
      <div class="dialog-buttons" onKeyDown={(event) => moveFocus(event, 'button', 'horizontal')}>
        {choices.map((label, index) => (
          <button class={index === 0 ? 'button primary' : 'button'} onClick={() => answer(index)}>
            {label}
          </button>
        ))}
        <button class="button" onClick={() => answer(null)}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
