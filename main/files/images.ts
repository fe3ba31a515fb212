// Telling images by their content, and finding them on this machine.
import { fileURLToPath, pathToFileURL } from 'node:url';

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
