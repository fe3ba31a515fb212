import type { Face } from '../../shell/face.ts';

const MOVES_CARET = /^(?:Arrow|Home|End|Page)/;

/** Marks that the caret has left are formatted once the move is over, so that no text shifts under a drag. */
export const autoformatFace: Face = {
  attach({ editor, view: { page, lifetime: signal } }) {
    const settle = (): void => {
      if (page.isComposing) return;
      page.sync();
      editor.execute('settleTyping');
    };
    const { dom } = page.surface;
    dom.addEventListener('click', settle, { signal });
    dom.addEventListener('keyup', ({ key }) => MOVES_CARET.test(key) && settle(), { signal });
  },
};
