import { extname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { EngineError } from '../../shared/errors.ts';
import { createEditor } from '../../shared/features/index.ts';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import { MAX_NESTING } from '../../shared/html/parser.ts';
import { ModelElement } from '../../shared/model/element.ts';
import { Model } from '../../shared/model/model.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import { convert } from './convert/index.ts';
import { describeInvalidBytes } from './convert/invalid-bytes.ts';
import { describeLosses, type Loss } from './convert/losses.ts';
import { docxFormat } from './docx/index.ts';
import { FormatError } from './format-error.ts';
import type {
  Content,
  DocumentSource,
  Format,
  ReadOptions,
  ReadResult,
  Resource,
  WriteOptions,
} from './format.ts';
import { htmlFormat } from './html/index.ts';
import { markdownFormat } from './markdown/index.ts';
import { TextFormat, type TextSource } from './source/text-format.ts';
import { textFormat } from './text/index.ts';

export { FormatError } from './format-error.ts';
export type { DocumentSource, ReadOptions, ReadResult, WriteOptions } from './format.ts';

export const MAX_FILE_BYTES = 128 * 1024 * 1024;

export const FORMATS: ReadonlyMap<DocumentFormat, Format> = new Map<DocumentFormat, Format>([
  ['markdown', markdownFormat],
  ['html', htmlFormat],
  ['docx', docxFormat],
  ['text', textFormat],
]);

/** By the extension, in any letter case. Any other file is taken for text. */
export function formatOfPath(path: string): DocumentFormat {
  const extension = extname(path).slice(1).toLowerCase();
  // The reader tells a file of an older kind from a renamed new one, and says what to do about it.
  const found = [...FORMATS].find(
    ([name, { predecessor }]) =>
      FORMAT_TRAITS[name].extensions.includes(extension) || predecessor?.extension === extension,
  );
  return found?.[0] ?? 'text';
}

/** Ask before reading a file into memory. */
export function assertReadableSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1024 / 1024);
  throw new FormatError(
    'too-large',
    `The file has ${megabytes(byteCount)} MB. Deckle opens files of up to ${megabytes(MAX_FILE_BYTES)} MB.`,
  );
}

export function readDocument(
  bytes: Uint8Array,
  format: DocumentFormat,
  options: ReadOptions = {},
): ReadResult {
  assertReadableSize(bytes.length);
  return withinLimits(() => formatNamed(format).read(bytes, options));
}

/** With the source that the model was read from, and in the same format, only what was edited is rewritten. */
export function writeDocument(
  model: Model,
  format: DocumentFormat,
  source: DocumentSource | undefined,
  options: WriteOptions = {},
): Uint8Array {
  if (source?.format !== format)
    return convertDocument(publicationOf(model.toSnapshot(), source, format), format, options).bytes;
  return withinLimits(() => formatNamed(format).write(contentOf(model), source, options));
}

/** Makes the first save as quick as later ones. It gives way to other work, and the model may change meanwhile. */
export async function prepareSave({ root }: Model, source: DocumentSource): Promise<void> {
  const steps = formatNamed(source.format).prepare?.(root, source)[Symbol.iterator]();
  while (steps && !steps.next().done) await setImmediate();
}

/** A document on its way out of its own format, and what has been left out so far. */
export interface Publication {
  readonly snapshot: Snapshot;
  readonly source: DocumentSource | undefined;
  readonly lost: ReadonlySet<Loss>;
}

/** What a file in that format is made from: without what the author hid, unless it is a copy in the same format. */
export function publicationOf(
  snapshot: Snapshot,
  source: DocumentSource | undefined,
  format: DocumentFormat | 'pdf',
): Publication {
  const lost = new Set<Loss>();
  if (!source || source.format === format) return { snapshot, source, lost };
  const publishing = { lost, keepsLook: format === 'pdf' };
  return {
    snapshot: withinLimits(() => formatNamed(source.format).publish(snapshot, source, publishing)),
    source,
    lost,
  };
}

/** Writes a document in any format, and tells what that format cannot hold. */
export function convertDocument(
  publication: Publication,
  format: DocumentFormat,
  options: WriteOptions = {},
): { bytes: Uint8Array; losses: string[] } {
  const { snapshot, source } = publication;
  const writer = formatNamed(format);
  if (source?.format === format)
    return {
      bytes: withinLimits(() => writer.write(contentOfSnapshot(snapshot), source, options)),
      losses: [],
    };
  const { storeImage = dataUrlOf } = options;
  const placeImage = (src: string): string => {
    const image = source?.embedded?.get(src);
    return image ? storeImage(image) : src;
  };
  const lost = new Set(publication.lost);
  const content = convert(snapshot, format, writer.target, placeImage, lost);
  const titled = { ...options, title: content.properties?.title ?? options.title };
  return {
    bytes: withinLimits(() => writer.write(content, undefined, titled)),
    losses: described(lost, source),
  };
}

/** What the document has and another format would not get, in words for the user. */
export function lossesOf(model: Model, format: DocumentFormat, source?: DocumentSource): string[] {
  const publication = publicationOf(model.toSnapshot(), source, format);
  const lost = new Set(publication.lost);
  convert(publication.snapshot, format, formatNamed(format).target, (src) => src, lost);
  return described(lost, source);
}

/** The document as PDF and paper get it: without what its author hid, and with tracked changes accepted. */
export function printableOf(
  whole: Snapshot,
  source: DocumentSource,
): { snapshot: Snapshot; losses: string[] } {
  const { snapshot, lost } = publicationOf(whole, source, 'pdf');
  const editor = snapshot.root.attributes?.hasTrackedChanges
    ? createEditor(source.format, snapshot)
    : undefined;
  if (!editor?.execute('acceptAllChanges')) return { snapshot, losses: described(lost, source) };
  return {
    snapshot: editor.model.toSnapshot(),
    losses: described(new Set<Loss>([...lost, 'revisions']), source),
  };
}

function described(lost: ReadonlySet<Loss>, source: DocumentSource | undefined): string[] {
  return [...describeLosses(lost), ...(source && isTextSource(source) ? describeInvalidBytes(source) : [])];
}

/** The text that a save would write. */
export function documentText(
  document: Model | Snapshot,
  source: DocumentSource,
  options: WriteOptions = {},
): string {
  const content = document instanceof Model ? contentOf(document) : contentOfSnapshot(document);
  return withinLimits(() => textFormatOf(source).writeText(content, source as TextSource, options));
}

export function isTextSource(source: DocumentSource): source is TextSource {
  return formatNamed(source.format) instanceof TextFormat;
}

export function textFormatOf({ format: name }: DocumentSource): TextFormat {
  const format = formatNamed(name);
  if (!(format instanceof TextFormat))
    throw new FormatError('unknown-format', `${FORMAT_TRAITS[name].shortName} files have no source text.`);
  return format;
}

function contentOfSnapshot({ root, markers }: Snapshot): Content {
  return { root: ModelElement.fromJSON(root), markers };
}

function contentOf({ root, markers }: Model): Content {
  return {
    root,
    markers: Array.from(markers, (marker) => ({
      name: marker.name,
      ...marker.getRange().toJSON(),
      data: marker.data,
    })),
  };
}

function dataUrlOf({ mediaType, bytes }: Resource): string {
  return `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}`;
}

function formatNamed(name: DocumentFormat): Format {
  const format = FORMATS.get(name);
  if (!format)
    throw new FormatError('unknown-format', `Deckle cannot read or write ${name.toUpperCase()} files.`);
  return format;
}

function withinLimits<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof EngineError) || error.code !== 'nesting-too-deep') throw error;
    throw new FormatError(
      'too-deep',
      `The document is nested more than ${MAX_NESTING} levels deep, which is Deckle's limit.`,
    );
  }
}
