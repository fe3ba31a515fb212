import { signal } from '@preact/signals';
import { imageAddress, isRemote } from '../../shared/protocol/addresses.ts';
import type { ImageStore } from '../input/clipboard.ts';
import { request } from './bridge.ts';
import { activeSession, type Session } from './sessions.ts';
import { documents, reportError, send } from './state.ts';

/** The documents in which an image from the web has been held back. */
export const withBlockedImages = signal<ReadonlySet<string>>(new Set());

export function resolveImage({ document }: Session, src: string): string | null {
  if (/^data:image\//i.test(src)) return src;
  if (!isRemote(src) || documents.peek()[document]?.allowsRemoteImages) return imageAddress(document, src);
  const blocked = withBlockedImages.peek();
  if (!blocked.has(document)) withBlockedImages.value = new Set(blocked).add(document);
  return null;
}

export function imageStoreOf(session: Session): ImageStore {
  const { tab, document } = session;
  return {
    id: document,
    add: (file) => storeImage(session, file),
    offer: (sources) => send({ type: 'copyImages', tab, sources }),
    take: () =>
      request({ type: 'pasteImages', tab }).then(
        (renamed) => Object.fromEntries(renamed),
        (error: unknown) => {
          reportError(error);
          return {};
        },
      ),
  };
}

/** Gives the source by which the document can refer to the image. The user hears if that fails. */
function storeImage(session: Session, file: File): Promise<string | null> {
  return sendImage(session, file).catch((error: unknown) => {
    reportError(error);
    return null;
  });
}

async function sendImage({ tab }: Session, file: File): Promise<string> {
  const dataUrl = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`Could not read “${file.name}”.`));
    reader.readAsDataURL(file);
  });
  if (!dataUrl.startsWith('data:image/')) throw new Error(`“${file.name}” is not an image.`);
  return request({ type: 'storeImage', tab, dataUrl });
}

export function chooseImage(): void {
  const session = activeSession.value;
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*' });
  input.onchange = () => {
    const file = input.files?.[0];
    if (!file || !session) return;
    void storeImage(session, file).then(
      (src) => src !== null && session.editor.execute('insertImage', { src }),
    );
  };
  input.click();
}
