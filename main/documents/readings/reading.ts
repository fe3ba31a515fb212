import type { DocumentFormat } from '../../../shared/formats.ts';
import type { Model } from '../../../shared/model/model.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { encodeText, type TextEncoding } from '../../files/encoding.ts';
import type { WriteOptions } from '../../formats/format.ts';
import { documentText, isTextSource, writeDocument } from '../../formats/index.ts';
import { parse, parseHere, type ParseJob } from './parse.ts';
import type { Parsed } from './pieces.ts';

/** A whole file, with what it takes to read it as it was meant. */
export interface FileContent<Bytes = Uint8Array> {
  readonly bytes: Bytes;
  /** Without one, the bytes decide. */
  readonly encoding?: string;
  /** The encoding to save in, where that is not the one that the bytes are in. */
  readonly saveEncoding?: string;
}

/** The bytes of a file with all that a format made of them. It never changes. */
export interface Reading extends FileContent, Parsed {
  /** The origin of the model's root while its elements stand for this reading's. Their origins follow on from it. */
  readonly id: number;
}

export const FIRST_READING = 0;

export function jobFor(id: number, format: DocumentFormat, { bytes, encoding }: FileContent): ParseJob {
  return { bytes, format, encoding, firstOrigin: id + 1 };
}

/** Reads off main's event loop when that would take long. */
export async function readContent(
  id: number,
  format: DocumentFormat,
  content: FileContent,
): Promise<Reading> {
  return readingOf(id, content, await parse(jobFor(id, format, content)));
}

export function readContentHere(id: number, format: DocumentFormat, content: FileContent): Reading {
  return readingOf(id, content, parseHere(jobFor(id, format, content)));
}

/** It names the encoding even if that was guessed, since another release might guess otherwise. */
export function readingOf(id: number, { bytes, saveEncoding }: FileContent, parsed: Parsed): Reading {
  return { ...parsed, id, bytes, encoding: parsed.source.encoding, saveEncoding };
}

/** Content whose origins point into the reading with that id, as a model is to hold it. */
export function tiedTo(id: number, { root, markers }: Snapshot): Snapshot {
  return { root: { ...root, origin: id }, markers };
}

/** Text with a character that the encoding lacks is held as UTF-8, and the character is dealt with on saving. */
export function contentOfText(text: string, target: TextEncoding): FileContent {
  let lacking = 0;
  const bytes = encodeText(text, target, () => String(++lacking));
  if (lacking === 0) return { bytes, encoding: target.encoding };
  return { bytes: Buffer.from(text), encoding: 'utf-8', saveEncoding: target.encoding };
}

/** How a save would encode the reading's text. */
export function encodingOf({ source, saveEncoding = source.encoding }: Reading): TextEncoding {
  return saveEncoding === source.encoding ? source : { encoding: saveEncoding, hasBom: false };
}

/** The text that a save would write. */
export function textOf(document: Model | Snapshot, reading: Reading, options?: WriteOptions): string {
  return documentText(document, reading.source, { encoding: reading.saveEncoding, ...options });
}

/** What a save would write, but never refused for a character that the encoding lacks. */
export function writtenContentOf(model: Model, reading: Reading, options?: WriteOptions): FileContent {
  const { source } = reading;
  if (isTextSource(source)) return contentOfText(textOf(model, reading, options), encodingOf(reading));
  return { bytes: writeDocument(model, source.format, source, options) };
}
