// A journal is a header line, then lines that each count wholly or not at all: the CRC-32 of the JSON in hex, a space,
// and the JSON, which is an array of records.
import { crc32 } from 'node:zlib';
import type { DocumentFormat } from '../../../shared/formats.ts';
import type { BatchJSON } from '../../../shared/model/batch.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { DiskContent } from '../disk-content.ts';
import type { FileContent } from '../readings/reading.ts';
import type { TextEdit } from '../source/text.ts';

export const JOURNAL_FILE = 'journal';
export const JOURNAL_VERSION = 2;
export const JOURNAL_HEADER = `deckle-journal ${JOURNAL_VERSION}\n`;

/** Bytes as a record names them: a file beside the journal, by its SHA-256, perhaps with its middle replaced. */
export interface StoredBytes {
  readonly base: string;
  readonly splice?: { readonly head: number; readonly tail: number; readonly base64: string };
}

export interface StartRecord {
  readonly type: 'start';
  readonly name: string;
  readonly path: string | null;
  readonly format: DocumentFormat;
  readonly version: number;
  /** The model at `version`. Without it, the model is the first reading's tree, kept under its fingerprint. */
  readonly snapshot?: Snapshot;
}

/** From here on, the model's origins point into this reading. */
export interface ReadingRecord<Bytes = StoredBytes> extends FileContent<Bytes> {
  readonly type: 'reading';
  readonly id: number;
  readonly nextId: number;
  readonly fingerprint: string;
}

export type JournalRecord<Bytes = StoredBytes> =
  | StartRecord
  | ReadingRecord<Bytes>
  | { readonly type: 'batch'; readonly batch: BatchJSON }
  /** What a save would write here. Unlike the model, this means the same to every release. */
  | ({ readonly type: 'written' } & FileContent<Bytes>)
  /** A save of the model as it stands here has begun. If the file has these bytes, it went through. */
  | ({ readonly type: 'saving' } & DiskContent<Bytes>)
  /** What the file held when it was last read or written. */
  | ({ readonly type: 'disk' } & DiskContent<Bytes>)
  /** The model as it stands here is what the file holds. */
  | { readonly type: 'clean' }
  /** Typing in the source view starts from this text, in UTF-8, and goes on until the model has it. */
  | { readonly type: 'source'; readonly bytes: Bytes; readonly lineEnding: string }
  | { readonly type: 'typed'; readonly edits: readonly TextEdit[] }
  | { readonly type: 'sourceRead' };

export interface DecodedJournal {
  /** Undefined if it does not start as a journal does. */
  readonly version: number | undefined;
  readonly lines: readonly unknown[];
  /** Whether more was lost than a torn last line. */
  readonly isDamaged: boolean;
}

const NEWLINE = 0x0a;
const CHECKSUM_LENGTH = 8;

function checksum(json: string | Uint8Array): string {
  return crc32(json).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

export function encodeLine(records: readonly JournalRecord[]): string {
  const json = JSON.stringify(records);
  return `${checksum(json)} ${json}\n`;
}

/** Gives the lines up to the first that is not whole. Every version frames its lines alike. */
export function decodeJournal(bytes: Buffer): DecodedJournal {
  const lines: unknown[] = [];
  let start = bytes.indexOf(NEWLINE) + 1;
  const header = /^deckle-journal (\d+)\n$/.exec(bytes.toString('latin1', 0, start));
  if (!header) return { version: undefined, lines, isDamaged: true };
  const version = Number(header[1]);
  for (let end; (end = bytes.indexOf(NEWLINE, start)) !== -1; start = end + 1) {
    const json = bytes.subarray(start + CHECKSUM_LENGTH + 1, end);
    if (bytes.toString('utf8', start, start + CHECKSUM_LENGTH + 1) !== `${checksum(json)} `)
      return { version, lines, isDamaged: true };
    lines.push(JSON.parse(json.toString()));
  }
  return { version, lines, isDamaged: false };
}
