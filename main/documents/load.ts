// The three ways in which a document comes to be: from a file, from bytes with no file, from a journal.
import { basename } from 'node:path';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import { nodeFromJSON } from '../../shared/model/element.ts';
import type { ModelChild } from '../../shared/model/node.ts';
import { readRegularFile } from '../files/read-file.ts';
import { formatOfPath } from '../formats/index.ts';
import { OpenDocument, type DocumentHost } from './document.ts';
import { recover } from './journal/recovery.ts';
import { parse, parseHere, takesLong, type ParseJob, type ParseListener } from './readings/parse.ts';
import type { Parsed } from './readings/pieces.ts';
import { FIRST_READING, jobFor, readingOf } from './readings/reading.ts';
import { Readings } from './readings/readings.ts';

export type DocumentOrigin =
  | { readonly path: string }
  | { readonly name: string; readonly bytes: Uint8Array; readonly format: DocumentFormat };

export interface LoadListener extends Pick<ParseListener, 'signal' | 'onPiece'> {
  /** Gets the first screens of a file that takes long to read. */
  readonly onPreview?: (preview: Parsed) => void;
}

const PREVIEW_BYTES = 16_000;

export async function loadDocument(
  origin: DocumentOrigin,
  host: DocumentHost,
  { signal, onPiece, onPreview }: LoadListener = {},
): Promise<OpenDocument> {
  const path = 'path' in origin ? origin.path : null;
  const name = 'path' in origin ? basename(origin.path) : origin.name;
  const { bytes, format } =
    'path' in origin
      ? { bytes: await readRegularFile(origin.path, signal), format: formatOfPath(origin.path) }
      : origin;
  const job = jobFor(FIRST_READING, format, { bytes });
  const blocks: ModelChild[] = [];
  const parsing = parse(job, {
    signal,
    onPiece,
    onBlocks: (piece) => blocks.push(...piece.map(nodeFromJSON)),
  });
  const preview = onPreview && takesLong(job) && previewOf(job);
  if (preview) onPreview(preview);
  const reading = readingOf(FIRST_READING, { bytes }, await parsing);
  signal?.throwIfAborted();
  const readings = Readings.of(reading, blocks.length > 0 ? blocks : undefined);
  const disk = path === null ? null : { bytes, encoding: reading.encoding, reading: reading.id };
  return new OpenDocument({ name, path, readings, disk, savedState: readings.model.history.stateId }, host);
}

/** The start of a text file, read by itself. It may differ a little from the same part of the whole. */
function previewOf({ bytes, format }: ParseJob): Parsed | null {
  if (FORMAT_TRAITS[format].storage !== 'text') return null;
  // Cut at a space or a line end, which splits no character, and for UTF-16 at an even length.
  const end = bytes.subarray(0, PREVIEW_BYTES).findLastIndex((byte) => byte === 0x0a || byte === 0x20);
  try {
    return parseHere({ bytes: bytes.subarray(0, Math.max(end + (end % 2), 0)), format });
  } catch {
    // Reading the whole will tell what is wrong.
    return null;
  }
}

/** Null when the journal holds no unsaved work. `report` hears of whatever could not be brought back. */
export async function recoverDocument(
  host: DocumentHost,
  report: (problem: string) => void,
): Promise<OpenDocument | null> {
  const seed = await recover(host, report);
  return seed && new OpenDocument(seed, host);
}
