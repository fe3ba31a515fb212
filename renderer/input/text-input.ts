import type { Editor } from '../../shared/editor.ts';
import type { CommandCall } from '../../shared/names.ts';
import { Region } from '../../shared/selection/region.ts';
import type { Page } from '../dom/page.ts';
import type { InputHooks } from './hooks.ts';

/** Typing that goes on after a pause this long is undone apart from what came before. */
const PAUSE_MS = 3000;

/** The commands that the browser's editing events stand for in every document. */
export const INPUT_TYPES: readonly (readonly [inputType: string, call: CommandCall])[] = [
  ['insertParagraph', ['enter']],
  ['insertLineBreak', ['softBreak']],
  ['deleteContentBackward', ['backspace']],
  ['deleteContentForward', ['delete']],
  ['deleteWordBackward', ['backspace', 'word']],
  ['deleteWordForward', ['delete', 'word']],
  ['deleteSoftLineBackward', ['backspace', 'row']],
  ['deleteHardLineBackward', ['backspace', 'row']],
  ['deleteSoftLineForward', ['delete', 'row']],
  ['deleteHardLineForward', ['delete', 'row']],
  ['historyUndo', ['undo']],
  ['historyRedo', ['redo']],
];

/**
 * The browser only says what the user means, and the model does it. A composition cannot be stopped, so it has
 * the DOM to itself until it ends; then its text is typed like any other, and rendering puts the DOM right.
 */
export function listenToText(editor: Editor, page: Page, hooks: InputHooks, signal: AbortSignal): void {
  const { dom } = page.surface;
  let lastTime = 0;
  let isFirstUpdate = false;

  /** A spelling suggestion, or an input method that goes back over a word, says what it replaces. */
  function selectTargetOf(event: InputEvent): void {
    const [range] = event.getTargetRanges();
    if (!range || range.collapsed) return;
    const start = page.surface.toModel({ node: range.startContainer, offset: range.startOffset });
    const end = page.surface.toModel({ node: range.endContainer, offset: range.endOffset });
    if (start && end && !start.isEqual(end))
      editor.model.change((writer) => writer.setSelection(new Region(start, end)));
  }

  function onBeforeInput(event: InputEvent): void {
    const { inputType, data, timeStamp } = event;
    if (inputType === 'insertCompositionText') {
      if (isFirstUpdate && hooks.keyboard.takesText()) selectTargetOf(event);
      isFirstUpdate = false;
      return;
    }
    event.preventDefault();
    if (!hooks.keyboard.takesText() || page.isComposing) return;
    page.sync();
    if (timeStamp - lastTime > PAUSE_MS) editor.model.undoGrouping.end();
    lastTime = timeStamp;
    const command = hooks.inputTypes.get(inputType);
    if (inputType === 'insertReplacementText') selectTargetOf(event);
    if (command) hooks.keyboard.run(...command);
    else if (inputType === 'insertText' || inputType === 'insertReplacementText') {
      hooks.keyboard.run('input', data ?? event.dataTransfer?.getData('text/plain') ?? '');
    }
  }

  function onCompositionStart(): void {
    page.sync();
    // The browser must find a caret in text, or it would delete and join elements by its own rules.
    if (hooks.keyboard.takesText() && !editor.model.selection.isCollapsed) hooks.keyboard.run('input', '');
    page.flush();
    page.hold('composition');
    isFirstUpdate = true;
  }

  function onCompositionEnd({ data, timeStamp }: CompositionEvent): void {
    page.hold(null);
    lastTime = timeStamp;
    if (data && hooks.keyboard.takesText()) hooks.keyboard.run('input', data);
    else hooks.keyboard.offerText(data);
    page.flush();
  }

  dom.addEventListener('beforeinput', onBeforeInput, { signal });
  dom.addEventListener('compositionstart', onCompositionStart, { signal });
  dom.addEventListener('compositionend', onCompositionEnd, { signal });
}
