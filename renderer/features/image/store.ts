import { signal } from '@preact/signals';
import { imageAddress, isRemote } from '../../../shared/protocol/addresses.ts';
import { request } from '../../session/bridge.ts';
import type { Session } from '../../session/session.ts';
import { documents, reportError, send } from '../../session/workspace.ts';

/** A tab's way to its document's images, which main holds. */
export class ImageStore {
  /** Whether an image from the web has been held back. */
  readonly hasBlocked = signal(false);

  constructor(private readonly session: Session) {}

  /** Tells one document's store from another's. */
  get id(): string {
    return this.session.document;
  }

  addressOf(src: string): string | null {
    if (/^data:image\//i.test(src)) return src;
    if (!isRemote(src) || documents.peek()[this.id]?.allowsRemoteImages) return imageAddress(this.id, src);
    this.hasBlocked.value = true;
    return null;
  }

  /** Gives the source by which the document can refer to the image. If that fails, the user hears and it gives null. */
  async add(file: File): Promise<string | null> {
    try {
      const [{ tab }, dataUrl] = [this.session, await dataUrlOf(file)];
      return (
        (await window.deckle.addressInProject(tab, file)) ??
        (await request({ type: 'storeImage', tab, dataUrl }))
      );
    } catch (error) {
      reportError(error);
      return null;
    }
  }

  /** Offers copied images to the stores of other documents. */
  offer(sources: string[]): void {
    send({ type: 'copyImages', tab: this.session.tab, sources });
  }

  /** Takes the images on offer, and gives their new sources by their old ones. */
  async take(): Promise<Record<string, string>> {
    try {
      return Object.fromEntries(await request({ type: 'pasteImages', tab: this.session.tab }));
    } catch (error) {
      reportError(error);
      return {};
    }
  }
}

async function dataUrlOf(file: File): Promise<string> {
  const dataUrl = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`Could not read “${file.name}”.`));
    reader.readAsDataURL(file);
  });
  if (!dataUrl.startsWith('data:image/')) throw new Error(`“${file.name}” is not an image.`);
  return dataUrl;
}
