import type { Face } from '../../shell/face.ts';
import { ImageStore } from '../image/store.ts';
import { listenToClipboard } from './transfer.ts';

export const clipboardFace: Face = {
  attach: ({ editor, session, view }) =>
    listenToClipboard(editor, view.page, session.parts.get(ImageStore), view.lifetime),
};
