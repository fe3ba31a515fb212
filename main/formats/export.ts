// Writing a document to a new file in any format, together with its images.
import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { dirname, join, parse, resolve } from 'node:path';
import { createEditor } from '../../shared/features/index.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import { ModelElement } from '../../shared/model/element.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import { carryImages } from './carried-images.ts';
import { imageReferencesIn, renameImageReferences } from './image-references.ts';
import { imageTypeOf, localImagePath } from '../files/images.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import type { DocumentSource, Resource, WriteOptions } from './format.ts';
import { convertDocument, publicationOf } from './index.ts';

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
  const { source, from, to, format, encoding, onMisread } = job;
  const publication = publicationOf(job.snapshot, source, format);
  const place = FORMAT_TRAITS[format].images;
  const local = place === 'inside' ? await readLocalImages(publication.snapshot, from) : undefined;
  const snapshot =
    place === null || place === 'inside'
      ? publication.snapshot
      : await withImagesCarried(publication.snapshot, job);
  const folder = `${parse(to ?? '').name}.assets`;
  const files = new Map<string, Uint8Array>();
  const storeImage = ({ bytes, mediaType }: Resource): string => {
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
    const name = `image-${hash}.${imageTypeOf(bytes)?.extension ?? /[a-z]*$/.exec(mediaType)?.[0] ?? 'bin'}`;
    files.set(name, bytes);
    return `${encodeURIComponent(folder)}/${name}`;
  };
  const result = convertDocument({ ...publication, snapshot }, format, {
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

async function withImagesCarried(snapshot: Snapshot, { source, from, to }: ExportJob): Promise<Snapshot> {
  if (from === null || to === null || dirname(from) === dirname(resolve(to))) return snapshot;
  const renamed = await carryImages(imageReferencesIn(ModelElement.fromJSON(snapshot.root)), from, to);
  if (renamed.size === 0) return snapshot;
  const { model } = createEditor(source.format, snapshot);
  renameImageReferences(model, renamed);
  return model.toSnapshot();
}

/** Only images on this machine are read. One that is missing stays a link. */
async function readLocalImages({ root }: Snapshot, from: string | null): Promise<Map<string, Resource>> {
  const images = new Map<string, Resource>();
  for (const src of imageReferencesIn(ModelElement.fromJSON(root))) {
    const path = localImagePath(from, src);
    const bytes = path === null ? null : await readRegularFile(path).catch(() => null);
    const mediaType = bytes && imageTypeOf(bytes)?.type;
    if (bytes && mediaType) images.set(src, { bytes, mediaType });
  }
  return images;
}
