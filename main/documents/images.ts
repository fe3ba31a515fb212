// Reading and storing the images that a document refers to.
import { mkdir } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { imagesIn, imageSourcesOf } from '../../shared/features/image/sources.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import type { Model } from '../../shared/model/model.ts';
import { hashOf } from '../files/hash.ts';
import { asImage, imageTypeOf, localImagePath, type Image } from '../files/images.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import { carryImages } from '../formats/carried-images.ts';
import type { DocumentSource } from '../formats/format.ts';
import { imageReferencesIn, renameImageReferences } from '../formats/image-references.ts';
import type { Concessions, OpenDocument } from './document.ts';

/** An image that is inside the document, or on this machine. */
export async function readImage(
  documentPath: string | null,
  source: DocumentSource,
  src: string,
): Promise<Image | null> {
  const embedded = source.embedded?.get(src);
  if (embedded) return asImage(embedded.bytes);
  const path = localImagePath(documentPath, src);
  return path === null ? null : asImage(await readRegularFile(path).catch(() => null));
}

const knownSources = new WeakMap<Model, { version: number; sources: Set<string> }>();

/** Whether the document has, or in this session had, an image with this source. */
export function refersToImage(model: Model, src: string): boolean {
  const { version, sources } = knownSources.get(model) ?? { version: -1, sources: new Set<string>() };
  if (!sources.has(src) && version !== model.version)
    knownSources.set(model, { version: model.version, sources: imageSourcesOf(model.root, sources) });
  return sources.has(src);
}

/** Saves a document in its own format under another name, where its images still show. */
export async function saveWithImages(
  document: OpenDocument,
  path: string,
  concessions: Concessions,
): Promise<boolean> {
  const { path: from, format, model } = document;
  const options = { ...concessions, path };
  const place = FORMAT_TRAITS[format].images;
  if (from === null || place === null || place === 'inside') return document.save(options);
  // If that fails, so does the save, which then asks what to do.
  if (!concessions.skipsDrain) await document.whenUpToDate().catch(() => undefined);
  const renamed = await carryImages(imageReferencesIn(model.root), from, path);
  // The new addresses lead nowhere from the old folder, so the document moves first.
  const isSaved = await document.save(options);
  if (!isSaved || renamed.size === 0) return isSaved;
  renameImageReferences(model, renamed);
  return document.save(options);
}

/** Images pasted before a document had a file are inside it. One that cannot be moved out stays there. */
export async function moveImagesBeside(documentPath: string, model: Model): Promise<void> {
  const moved = new Map<unknown, string | null>();
  for (const src of imageSourcesOf(model.root)) {
    if (/^data:image\/[^,]*;base64,/.test(src))
      moved.set(src, await storeImageBeside(documentPath, src).catch(() => null));
  }
  model.change((writer) => {
    for (const image of imagesIn(model.root)) {
      const src = moved.get(image.getAttribute('src'));
      if (src) writer.setAttribute('src', src, image);
    }
  });
}

/** Where there is no folder to put it in, the image stays in the document, and so in its journal. */
export async function storeImage(
  { path, format }: { path: string | null; format: DocumentFormat },
  dataUrl: string,
): Promise<string> {
  return path === null || FORMAT_TRAITS[format].images === 'inside'
    ? dataUrl
    : storeImageBeside(path, dataUrl);
}

/** Puts a pasted image into a folder beside the document, and gives the source to refer to it by. */
async function storeImageBeside(documentPath: string, dataUrl: string): Promise<string> {
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  const extension = imageTypeOf(bytes)?.extension;
  if (!extension) throw new Error('It is not an image of a kind that Deckle can show.');
  const folder = `${parse(documentPath).name}.assets`;
  const name = `image-${hashOf(bytes).slice(0, 12)}.${extension}`;
  await mkdir(join(dirname(documentPath), folder), { recursive: true });
  await safeWrite(join(dirname(documentPath), folder, name), bytes);
  return `${encodeURIComponent(folder)}/${name}`;
}
