// What the commands do that are the window's own.
import type { WindowAction } from '../../shared/protocol/command.ts';
import { findNext, openFind } from './find/state.ts';
import { chooseImage } from './images.ts';
import { isDraftingComment, openDialog, openForm } from './panels.ts';
import { activeSession, shown } from './sessions.ts';
import { shownSource } from './source/source-link.ts';

const FOCUSABLE = ':is(input, textarea, button:enabled, [tabindex="0"])';

export const WINDOW_ACTIONS: Record<WindowAction, () => unknown> = {
  settings: () => (openDialog.value = 'settings'),
  shortcuts: () => (openDialog.value = 'shortcuts'),
  about: () => (openDialog.value = 'about'),
  palette: () => (openDialog.value = 'palette'),
  earlierVersions: () => (openDialog.value = 'earlierVersions'),
  exportPdf: () => (openDialog.value = 'exportPdf'),

  editLink: () => (openForm.value = 'link'),
  describeImage: () => (openForm.value = 'imageText'),
  inlineMath: () => (openForm.value = 'inlineMath'),
  blockMath: () => (openForm.value = 'blockMath'),
  styleCells: () => (openForm.value = 'cellStyle'),
  chooseImage,

  find: () => (shownSource.value ? shownSource.value.editor?.find(0) : openFind(false)),
  replace: () => (shownSource.value ? shownSource.value.editor?.find(0) : openFind(true)),
  findNext: () => (shownSource.value ? shownSource.value.editor?.find(1) : findNext(1)),
  findPrevious: () => (shownSource.value ? shownSource.value.editor?.find(-1) : findNext(-1)),

  toggleSource: () => activeSession.value?.source.toggle(),
  toggleComments() {
    const { showsComments } = activeSession.value ?? {};
    if (showsComments) showsComments.value = !showsComments.value;
    isDraftingComment.value = false;
    shown.value?.view.focus();
  },
  addComment() {
    const { showsComments } = activeSession.value ?? {};
    if (showsComments) showsComments.value = isDraftingComment.value = true;
  },

  focusToolbar: () => document.querySelector<HTMLElement>('.toolbar button:enabled')?.focus(),
  focusNextArea,
};

/** From the document through the controls on it, the panels and the bars, and back. */
function focusNextArea(): void {
  const editable =
    shown.value?.view.dom ??
    document.querySelector('.source')?.shadowRoot?.querySelector<HTMLElement>('[role=textbox]');
  const areas = [...document.querySelectorAll('[data-area]')].filter((area) =>
    area.querySelector(FOCUSABLE)?.checkVisibility(),
  );
  const onPage = areas.filter((area) => area.closest('main'));
  const ordered = [...new Set([...onPage.filter((area) => area.closest('.overlay')), ...onPage, ...areas])];
  const next = ordered[ordered.findIndex((area) => area.contains(document.activeElement)) + 1];
  (next?.querySelector<HTMLElement>(FOCUSABLE) ?? editable)?.focus({ preventScroll: true });
}
