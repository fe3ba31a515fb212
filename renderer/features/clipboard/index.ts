import { activeSession } from '../../session/sessions.ts';
import type { Face } from '../../shell/face.ts';
import { ImageStore } from '../image/store.ts';
import { pasteAsPlainText } from './plain-paste.ts';
import { listenToClipboard } from './transfer.ts';

export const clipboardFace: Face = {
  attach: ({ editor, session, view }) =>
    listenToClipboard(editor, view.page, session.parts.get(ImageStore), view.lifetime),
  states: {
    copyAsMarkdown: () => ({
      isEnabled: !!activeSession.value && !activeSession.value.standIn.value,
      isOn: false,
    }),
  },
  actions: { pasteAndMatchStyle: pasteAsPlainText },
};
