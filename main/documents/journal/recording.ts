// What a journal says, gathered from its records.
import type { BatchJSON } from '../../../shared/model/batch.ts';
import type { DiskContent } from '../disk-content.ts';
import type { FileContent } from '../readings/reading.ts';
import type { TextEdit } from '../source/text.ts';
import type { JournalRecord, ReadingRecord, StartRecord, StoredBytes } from './format.ts';

/** The document as a file, after so many of the batches. */
export interface Checkpoint {
  readonly content: FileContent<StoredBytes>;
  readonly after: number;
}

export interface RecordedTyping {
  readonly bytes: StoredBytes;
  readonly lineEnding: string;
  readonly keys: (readonly TextEdit[])[];
}

export class Recording {
  readonly batches: BatchJSON[] = [];
  readonly readings: ReadingRecord[] = [];
  readonly checkpoints: Checkpoint[] = [];
  disk: DiskContent<StoredBytes> | undefined;
  /** After how many of the batches the model was what the file holds, if it ever was. */
  savedAfter: number | undefined;
  typing: RecordedTyping | undefined;
  private saving: { readonly content: DiskContent<StoredBytes>; readonly after: number } | undefined;

  /** `fileHash` is that of the document's file as it is now. */
  constructor(
    readonly start: StartRecord,
    records: readonly JournalRecord[],
    fileHash: string | undefined,
  ) {
    for (const record of records) this.take(record);
    if (this.saving && this.saving.content.bytes.base === fileHash) this.takeDisk(this.saving.content);
  }

  get hasUnsavedWork(): boolean {
    return this.savedAfter !== this.batches.length || this.typing !== undefined;
  }

  private take(record: JournalRecord): void {
    const after = this.batches.length;
    if (record.type === 'batch') this.batches.push(record.batch);
    else if (record.type === 'reading') this.readings.push(record);
    else if (record.type === 'written') this.checkpoints.push({ content: record, after });
    else if (record.type === 'saving') this.saving = { content: record, after };
    else if (record.type === 'disk') this.takeDisk(record);
    else if (record.type === 'clean') this.savedAfter = after;
    else if (record.type === 'source') this.typing = { ...record, keys: [] };
    else if (record.type === 'typed') this.typing?.keys.push(record.edits);
    else if (record.type === 'sourceRead') this.typing = undefined;
  }

  private takeDisk(content: DiskContent<StoredBytes>): void {
    const saved = this.saving?.content.bytes.base === content.bytes.base ? this.saving : undefined;
    if (saved) this.checkpoints.push(saved);
    this.disk = content;
    this.savedAfter = saved?.after;
    this.saving = undefined;
  }
}
