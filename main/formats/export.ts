// Writing a document to a new file in any format, together with its images.
import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import type { ElementJSON } from '../../shared/model/element.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import { textOf } from '../../shared/values.ts';
import { imageTypeOf, localImagePath } from '../files/images.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import type { DocumentSource, Resource, WriteOptions } from './format.ts';
import { convertDocument } from './index.ts';
import { childElementsOf } from './nodes.ts';

export interface ExportJob extends Pick<WriteOptions, 'encoding' | 'onMisread'> {
  readonly snapshot: Snapshot;
  readonly source: DocumentSource;
  /** The document's own file, which relative addresses of images start from. */
  readonly from: string | null;
  /** The new file. Without one, images stay inside the text. */
  readonly to: string | null;
  readonly format: DocumentFormat;
}

/** Gives the new file's bytes, after putting the images that it refers to in a folder beside it. */
export async function exportDocument(job: ExportJob): Promise<{ bytes: Uint8Array; losses: string[] }> {
  const { snapshot, source, from, to, format, encoding, onMisread } = job;
  const place = FORMAT_TRAITS[format].images;
  const local = place === 'inside' ? await readLocalImages(snapshot.root, from) : undefined;
  const folder = `${parse(to ?? '').name}.assets`;
  const files = new Map<string, Uint8Array>();
  const storeImage = ({ bytes, mediaType }: Resource): string => {
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
    const name = `image-${hash}.${imageTypeOf(bytes)?.extension ?? /[a-z]*$/.exec(mediaType)?.[0] ?? 'bin'}`;
    files.set(name, bytes);
    return `${encodeURIComponent(folder)}/${name}`;
  };
  const result = convertDocument(snapshot, source, format, {
    encoding,
    onMisread,
    title: parse(to ?? from ?? 'Untitled').name,
    images: local,
    storeImage: place === 'beside' && to !== null ? storeImage : undefined,
  });
  for (const [name, bytes] of files) {
    await mkdir(join(dirname(to ?? ''), folder), { recursive: true });
    await safeWrite(join(dirname(to ?? ''), folder, name), bytes);
  }
  return result;
}

/** Only images on this machine are read. One that is missing stays a link. */
async function readLocalImages(root: ElementJSON, from: string | null): Promise<Map<string, Resource>> {
  const sources = new Set<string>();
  const collect = (element: ElementJSON): void => {
    const src = textOf(element.attributes?.src);
    if (src !== undefined) sources.add(src);
    childElementsOf(element).forEach(collect);
  };
  collect(root);
  const images = new Map<string, Resource>();
  for (const src of sources) {
    const path = localImagePath(from, src);
    const bytes = path === null ? null : await readRegularFile(path).catch(() => null);
    const mediaType = bytes && imageTypeOf(bytes)?.type;
    if (bytes && mediaType) images.set(src, { bytes, mediaType });
  }
  return images;
}
