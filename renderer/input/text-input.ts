import type { Editor } from '../../shared/editor.ts';
import type { JsonValue } from '../../shared/json.ts';
import { Region } from '../../shared/selection/region.ts';
import type { Page } from '../dom/page.ts';

/** Typing that goes on after a pause this long is undone apart from what came before. */
const PAUSE_MS = 3000;

const COMMANDS: Readonly<Record<string, readonly [name: string, argument?: JsonValue]>> = {
  insertParagraph: ['enter'],
  insertLineBreak: ['softBreak'],
  deleteContentBackward: ['backspace'],
  deleteContentForward: ['delete'],
  deleteWordBackward: ['backspace', 'word'],
  deleteWordForward: ['delete', 'word'],
  deleteSoftLineBackward: ['backspace', 'row'],
  deleteHardLineBackward: ['backspace', 'row'],
  deleteSoftLineForward: ['delete', 'row'],
  deleteHardLineForward: ['delete', 'row'],
  historyUndo: ['undo'],
  historyRedo: ['redo'],
  formatBold: ['bold'],
  formatItalic: ['italic'],
  formatUnderline: ['underline'],
};

export interface TextTarget {
  /** False while keys are commands, as in Vim's normal mode. */
  takesText(): boolean;
  /** Gets what was composed meanwhile. */
  offerText(text: string): void;
  /** Runs a command that a key stands for. */
  run(name: string, argument?: JsonValue): void;
}

/**
 * The browser only says what the user means, and the model does it. A composition cannot be stopped, so it has
 * the DOM to itself until it ends; then its text is typed like any other, and rendering puts the DOM right.
 */
export function listenToText(editor: Editor, page: Page, target: TextTarget, signal: AbortSignal): void {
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
      if (isFirstUpdate && target.takesText()) selectTargetOf(event);
      isFirstUpdate = false;
      return;
    }
    event.preventDefault();
    if (!target.takesText() || page.isComposing) return;
    page.sync();
    if (timeStamp - lastTime > PAUSE_MS) editor.model.undoGrouping.end();
    lastTime = timeStamp;
    const command = COMMANDS[inputType];
    if (inputType === 'insertReplacementText') selectTargetOf(event);
    if (command) target.run(...command);
    else if (inputType === 'insertText' || inputType === 'insertReplacementText') {
      target.run('input', data ?? event.dataTransfer?.getData('text/plain') ?? '');
    }
  }

  function onCompositionStart(): void {
    page.sync();
    // The browser must find a caret in text, or it would delete and join elements by its own rules.
    if (target.takesText() && !editor.model.selection.isCollapsed) target.run('input', '');
    page.flush();
    page.hold('composition');
    isFirstUpdate = true;
  }

  function onCompositionEnd({ data, timeStamp }: CompositionEvent): void {
    page.hold(null);
    lastTime = timeStamp;
    if (data && target.takesText()) target.run('input', data);
    else target.offerText(data);
    page.flush();
  }

  dom.addEventListener('beforeinput', onBeforeInput, { signal });
  dom.addEventListener('compositionstart', onCompositionStart, { signal });
  dom.addEventListener('compositionend', onCompositionEnd, { signal });
}
