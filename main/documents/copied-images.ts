import { FORMAT_TRAITS } from '../../shared/formats.ts';
import { localImagePath } from '../files/images.ts';
import type { DocumentSource } from '../formats/format.ts';
import type { OpenDocument } from './document.ts';
import { readImage, refersToImage, storeImage } from './images.ts';

/** Where the images of the last copy are. A source means nothing outside its document, which may be closed by then. */
export class CopiedImages {
  private last: { path: string | null; source: DocumentSource; sources: readonly string[] } | undefined;

  remember({ path, source, model }: OpenDocument, sources: readonly string[]): void {
    this.last = { path, source, sources: sources.filter((src) => refersToImage(model, src)) };
  }

  /** Stores the images for another document, and pairs each old source with the new one. */
  async storeFor(target: OpenDocument): Promise<[string, string][]> {
    if (!this.last) return [];
    const { path, source, sources } = this.last;
    const renamed: [string, string][] = [];
    for (const src of sources) {
      const isSameFile =
        !source.embedded?.has(src) && localImagePath(path, src) === localImagePath(target.path, src);
      if (isSameFile && FORMAT_TRAITS[target.format].images !== 'inside') continue;
      const image = await readImage(path, source, src);
      if (!image) continue;
      const dataUrl = `data:${image.type};base64,${Buffer.from(image.bytes).toString('base64')}`;
      renamed.push([src, await storeImage(target, dataUrl)]);
    }
    return renamed;
  }
}
