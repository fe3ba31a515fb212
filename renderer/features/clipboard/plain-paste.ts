// A paste event does not say which command caused it, so Paste as Plain Text starts here and leaves word.
import { send } from '../../session/workspace.ts';

let isAsked = false;

export function pasteAsPlainText(): void {
  isAsked = true;
  // The window hears of a paste last, and also of one that went to a text field.
  addEventListener('paste', () => (isAsked = false), { once: true });
  send({ type: 'action', action: 'pasteAndMatchStyle' });
}

export function isPlainPaste(): boolean {
  return isAsked;
}
