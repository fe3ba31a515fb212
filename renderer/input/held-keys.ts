// Keys that are pressed while the window waits for main would land in a view that is about to change under them. They
// are held back, and pressed again in order once the wait is over.
import { hasMod } from './platform.ts';

/** The browser alone can act on these: they use the clipboard, or belong to an input method. */
const isNative = (event: KeyboardEvent): boolean =>
  event.isComposing ||
  ['Dead', 'Process'].includes(event.key) ||
  (hasMod(event) && /^[cvx]$/i.test(event.key));

export class HeldKeys {
  private readonly held: KeyboardEvent[] = [];
  private waits = 0;
  private over = Promise.resolve();

  constructor() {
    addEventListener('keydown', (event) => this.hold(event), { capture: true });
  }

  /** Holds keys until the work has ended, one way or the other. */
  during(work: Promise<unknown>): void {
    this.waits++;
    // A view that the work has asked for is drawn in a later task.
    const ended = Promise.allSettled([work]).then(() => new Promise((resolve) => setTimeout(resolve)));
    this.over = Promise.all([this.over, ended]).then(() => this.release());
  }

  /** Resolves when no key is held. */
  async drain(): Promise<void> {
    while (this.waits > 0) await this.over;
  }

  private hold(event: KeyboardEvent): void {
    if (this.waits === 0 || isNative(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.held.push(event);
  }

  /** A key may start another wait, and then those after it stay held. */
  private release(): void {
    this.waits--;
    for (let key; this.waits === 0 && (key = this.held.shift());) pressAgain(key);
  }
}

function pressAgain(original: KeyboardEvent): void {
  let target = document.activeElement;
  while (target?.shadowRoot?.activeElement) target = target.shadowRoot.activeElement;
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = original;
  const bubbling = { bubbles: true, cancelable: true, composed: true };
  const init = { key, code, ctrlKey, metaKey, altKey, shiftKey, ...bubbling };
  if (!target?.dispatchEvent(new KeyboardEvent('keydown', init))) return;
  const edit = editOf(original);
  if (edit) target.dispatchEvent(new InputEvent('beforeinput', { ...edit, ...bubbling }));
}

/** The editing event that the browser would have sent after the key. */
function editOf(event: KeyboardEvent): InputEventInit | undefined {
  const { key, shiftKey } = event;
  if (hasMod(event) && !event.getModifierState('AltGraph')) return undefined;
  if (key === 'Enter') return { inputType: shiftKey ? 'insertLineBreak' : 'insertParagraph' };
  return /^.$/u.test(key) ? { inputType: 'insertText', data: key } : undefined;
}
