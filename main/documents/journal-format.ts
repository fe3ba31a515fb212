// A journal is a header line, then one record a line: the CRC-32 of its JSON in hex, a space, the JSON.
import { crc32 } from 'node:zlib';
import type { DocumentFormat } from '../../shared/features/index.ts';
import type { BatchJSON } from '../../shared/model/batch.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';

export const JOURNAL_HEADER = 'deckle-journal 1\n';

/** Whole files are named by their SHA-256, and kept under that name beside the journal. */
export interface StartRecord {
  readonly type: 'start';
  readonly name: string;
  readonly path: string | null;
  readonly format: DocumentFormat;
  /** The bytes that the model was read from, and how. */
  readonly source: string;
  readonly encoding?: string;
  readonly firstOrigin?: number;
  /** The encoding to save in, where the user has chosen to leave the source's. */
  readonly saveEncoding?: string;
  /** What the file held when Deckle last read or wrote it. */
  readonly disk: string | null;
  readonly version: number;
  readonly isModified: boolean;
  /** The model at `version`, unless reading `source` gives it. */
  readonly snapshot?: Snapshot;
}

export type JournalRecord =
  | StartRecord
  | { readonly type: 'batch'; readonly batch: BatchJSON }
  /** Precedes a save, so that after a crash the file can be known for our own work. */
  | { readonly type: 'saving'; readonly disk: string }
  | { readonly type: 'saved' };

export interface DecodedJournal {
  readonly records: readonly JournalRecord[];
  /** Whether more was lost than a torn last record. */
  readonly isDamaged: boolean;
}

const NEWLINE = 0x0a;
const CHECKSUM_LENGTH = 8;

function checksum(json: string | Uint8Array): string {
  return crc32(json).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

export function encodeRecord(record: JournalRecord): string {
  const json = JSON.stringify(record);
  return `${checksum(json)} ${json}\n`;
}

/** Gives the records up to the first that is not whole. */
export function decodeJournal(bytes: Buffer): DecodedJournal {
  const records: JournalRecord[] = [];
  let start = JOURNAL_HEADER.length;
  if (bytes.toString('utf8', 0, start) !== JOURNAL_HEADER) return { records, isDamaged: true };
  for (let end; (end = bytes.indexOf(NEWLINE, start)) !== -1; start = end + 1) {
    const json = bytes.subarray(start + CHECKSUM_LENGTH + 1, end);
    if (bytes.toString('utf8', start, start + CHECKSUM_LENGTH + 1) !== `${checksum(json)} `) {
      return { records, isDamaged: true };
    }
    records.push(JSON.parse(json.toString()) as JournalRecord);
  }
  return { records, isDamaged: false };
}
