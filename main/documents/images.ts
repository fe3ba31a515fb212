// Finding, checking and storing the images that a document refers to.
import { mkdir } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { imagesIn, imageSourcesOf } from '../../shared/features/image/sources.ts';
import type { Model } from '../../shared/model/model.ts';
import { hashOf } from '../files/hash.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import type { DocumentSource } from '../formats/format.ts';

/** Matched against a file's first bytes, read as Latin-1. */
const IMAGE_TYPES = [
  { type: 'image/png', extension: 'png', start: /^\x89PNG/ },
  { type: 'image/jpeg', extension: 'jpg', start: /^\xff\xd8\xff/ },
  { type: 'image/gif', extension: 'gif', start: /^GIF8[79]a/ },
  { type: 'image/webp', extension: 'webp', start: /^RIFF.{4}WEBP/s },
  { type: 'image/avif', extension: 'avif', start: /^.{4}ftypavi[fs]/s },
  { type: 'image/bmp', extension: 'bmp', start: /^BM.{4}\0{4}/s },
  { type: 'image/x-icon', extension: 'ico', start: /^\0\0[^\0]\0[^\0]\0/ },
  { type: 'image/svg+xml', extension: 'svg', start: /^(\xef\xbb\xbf)?\s*(<[?!][^]*)?<svg[\s>]/ },
];
const SNIFFED_BYTES = 4096;

/** Goes by content, so that a document cannot get at another kind of file by calling it an image. */
export function imageTypeOf(bytes: Uint8Array): { type: string; extension: string } | undefined {
  const start = Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString('latin1');
  return IMAGE_TYPES.find((candidate) => candidate.start.test(start));
}

export interface Image {
  readonly bytes: Uint8Array;
  readonly type: string;
}

export function asImage(bytes: Uint8Array | null): Image | null {
  const type = bytes && imageTypeOf(bytes)?.type;
  return bytes && type ? { bytes, type } : null;
}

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

/** Null for whatever is not on this machine: Windows would reach out to the host in `\\host\share`. */
export function localImagePath(documentPath: string | null, src: string): string | null {
  try {
    const base = documentPath === null ? undefined : pathToFileURL(documentPath);
    const url = /^[a-z]:[\\/]/i.test(src)
      ? pathToFileURL(src)
      : new URL(src.replace(/%(?![\da-f]{2})/gi, '%25'), base);
    const isLocal =
      url.protocol === 'file:' && url.host === (base?.host ?? '') && !url.pathname.startsWith('//');
    return isLocal ? fileURLToPath(url) : null;
  } catch {
    return null;
  }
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
  { path, format }: { path: string | null; format: string },
  dataUrl: string,
): Promise<string> {
  return path === null || format === 'docx' ? dataUrl : storeImageBeside(path, dataUrl);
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
