import type { Face } from '../../shell/face.ts';

const MOVES_CARET = /^(?:Arrow|Home|End|Page)/;

/** Marks that the caret has left are formatted once the move is over, so that no text shifts under a drag. */
export const autoformatFace: Face = {
  attach({ editor, session, parts, view: { page, lifetime: signal } }) {
    const settle = (isPause = false): void => {
      if (page.isComposing) return;
      page.sync();
      editor.execute('settleTyping', isPause);
    };
    const { dom } = page.surface;
    dom.addEventListener('click', () => settle(), { signal });
    dom.addEventListener('keyup', ({ key }) => MOVES_CARET.test(key) && settle(), { signal });
    dom.addEventListener('keydown', ({ key }) => key === 'Tab' && settle(true), { signal, capture: true });
    // An address that is not yet a link would be saved with a backslash, to keep it text.
    const settleForSave = (): Promise<void> => {
      if (!page.isComposing) editor.execute('settleTyping', true);
      return session.replica.drain();
    };
    session.drains.add(settleForSave);
    parts.onDispose(() => {
      session.drains.delete(settleForSave);
      editor.execute('settleTyping', true);
    });
  },
};
