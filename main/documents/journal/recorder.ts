import type { BatchJSON } from '../../../shared/model/batch.ts';
import { FormatError, refuseMisreading } from '../../formats/format-error.ts';
import type { DiskContent } from '../disk-content.ts';
import { pack, type PackedBytes } from '../readings/packed-bytes.ts';
import { fingerprintOf, linesOf } from '../readings/pieces.ts';
import { writtenContentOf, type Reading } from '../readings/reading.ts';
import type { PackedReading, Readings } from '../readings/readings.ts';
import type { SourceText, TextEdit } from '../source/text.ts';
import { Journal, type JournalEntry } from './journal.ts';

/** The larger the document, the longer the pause in which it is worth writing out. */
const MIN_PAUSE_MS = 1000;
const BYTES_PER_PAUSE_MS = 100;

/** A document, as far as its journal needs to know it. */
export interface Recorded {
  readonly name: string;
  readonly title: string;
  readonly path: string | null;
  readonly readings: Readings;
  readonly disk: DiskContent | null;
  readonly hasEdits: boolean;
  readonly isModified: boolean;
  readonly sourceText: SourceText | undefined;
}

/** The document at one moment, apart from its content. */
interface State extends Pick<Recorded, 'name' | 'path' | 'disk' | 'hasEdits'> {
  readonly version: number;
  readonly reading: Reading;
  readonly packed: PackedReading;
  readonly isExact: boolean;
  /** Stands for the text that unread typing in the source view started from, while there is such typing. */
  readonly typingBase: object | undefined;
}

/** Keeps a document's journal up to date: it compares the document with what it last saw, and records the difference. */
export class Recorder {
  readonly journal: Journal;

  private last: State | undefined;
  private readonly batches: JournalEntry[] = [];
  private readonly typed: JournalEntry[] = [];
  private lastTypingBase: PackedBytes | undefined;
  /** The version of the model that the journal last got as a file. */
  private writtenVersion: number | undefined;
  private pause: NodeJS.Timeout | undefined;
  private isSaving = false;
  private isClosed = false;

  constructor(
    folder: string,
    private readonly document: Recorded,
  ) {
    this.journal = new Journal(folder);
    // A new journal could not say which state a save under way is of.
    this.journal.onRestartDue(() => this.isSaving || this.restartFromSnapshot(this.observe()));
  }

  /** The next update records it. */
  noteBatch(batch: BatchJSON): void {
    this.batches.push({ type: 'batch', batch });
  }

  /** The next update records it. */
  noteTyping(edits: readonly TextEdit[]): void {
    this.typed.push({ type: 'typed', edits });
  }

  /** Records all that has changed since the last call, as one line. */
  update(): void {
    if (this.isClosed) return;
    const { last, journal } = this;
    const now = (this.last = this.observe());
    const hasMoved = last?.path !== now.path;
    const isBackAtItsFile = now.isExact && last?.disk !== now.disk;
    if (!this.document.isModified && (!journal.isStarted || hasMoved || isBackAtItsFile)) {
      if (journal.isStarted) journal.discard();
    } else if (journal.isStarted && !hasMoved) {
      journal.append(this.changesBetween(last, now));
    } else if (last?.isExact && !last.hasEdits && !hasMoved) {
      this.restartFromReading(last, now);
    } else {
      this.restartFromSnapshot(now);
    }
    if (this.batches.length > 0) this.awaitPause(now);
    this.batches.length = this.typed.length = 0;
  }

  /** Runs a save of the model as it stands, so that recovery can tell whether it went through. */
  async recordSave(content: DiskContent, write: () => Promise<void>): Promise<void> {
    this.isSaving = true;
    try {
      this.journal.append([{ type: 'saving', ...content, bytes: pack(content.bytes) }]);
      await this.journal.flush();
      await write();
    } finally {
      this.isSaving = false;
    }
  }

  /** Leaves the journal for the next start, which may be another release's. */
  async leave(): Promise<void> {
    this.recordWritten();
    await this.journal.flushAll();
    this.stop();
  }

  discard(): void {
    this.stop();
    this.journal.discard();
  }

  /** Writes nothing more. */
  stop(): void {
    this.isClosed = true;
    clearTimeout(this.pause);
    this.journal.close();
  }

  private observe(): State {
    const { name, path, disk, hasEdits, readings, sourceText } = this.document;
    const { model, current: reading, currentPacked: packed, isExact } = readings;
    const typingBase = sourceText?.hasUnread ? sourceText.baseIdentity : undefined;
    return { name, path, disk, hasEdits, version: model.version, reading, packed, isExact, typingBase };
  }

  /** The first edit of a document costs no pass over its model: the reading has the tree. */
  private restartFromReading(pristine: State, now: State): void {
    const start = [this.startAt(pristine), ...this.describe(undefined, pristine)];
    const tree = { fingerprint: fingerprintOf(pristine.reading), lines: linesOf(pristine.reading.snapshot) };
    this.journal.restart([...start, ...this.changesBetween(pristine, now)], tree);
  }

  private restartFromSnapshot(now: State): void {
    const start = { ...this.startAt(now), snapshot: this.document.readings.model.toSnapshot() };
    this.journal.restart([start, ...this.describe(undefined, now), ...this.typingSince(undefined, now)]);
  }

  private startAt({ name, path, version }: State): Extract<JournalEntry, { type: 'start' }> {
    return { type: 'start', name, path, format: this.document.readings.format, version };
  }

  private changesBetween(before: State, now: State): JournalEntry[] {
    return [...this.batches, ...this.describe(before, now), ...this.typingSince(before, now)];
  }

  private describe(before: State | undefined, now: State): JournalEntry[] {
    const { packed, reading, disk } = now;
    const entries: JournalEntry[] = [];
    if (packed !== before?.packed)
      entries.push(
        { type: 'reading', ...packed, fingerprint: fingerprintOf(reading) },
        ...this.writeOut(now),
      );
    const hasNewDisk = disk !== null && disk !== before?.disk;
    if (hasNewDisk) entries.push({ type: 'disk', ...disk, bytes: pack(disk.bytes) });
    if (!now.hasEdits && (hasNewDisk || before?.version !== now.version)) entries.push({ type: 'clean' });
    return entries;
  }

  private typingSince(before: State | undefined, { typingBase, packed }: State): JournalEntry[] {
    const { sourceText } = this.document;
    if (!typingBase || !sourceText) return before?.typingBase ? [{ type: 'sourceRead' }] : [];
    if (typingBase === before?.typingBase) return this.typed;
    const { base, lineEnding, edits } = sourceText.typing;
    this.lastTypingBase = pack(Buffer.from(base), this.lastTypingBase ?? packed.bytes);
    return [
      { type: 'source', bytes: this.lastTypingBase, lineEnding },
      { type: 'typed', edits },
    ];
  }

  private awaitPause({ reading }: State): void {
    const size = Math.max(this.document.readings.model.root.weight, reading.bytes.length);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.recordWritten(), MIN_PAUSE_MS + size / BYTES_PER_PAUSE_MS).unref();
  }

  private recordWritten(): void {
    const now = this.observe();
    if (this.journal.isStarted && now.hasEdits && now.version !== this.writtenVersion)
      this.journal.append(this.writeOut(now));
  }

  /** Gives nothing for a model that no file can hold as it is. Recovery then goes by the edits since the last that could. */
  private writeOut({ isExact, reading, packed, version }: State): JournalEntry[] {
    const { readings, title } = this.document;
    const { bytes, encoding, saveEncoding } = packed;
    this.writtenVersion = version;
    if (isExact) return [{ type: 'written', bytes, encoding, saveEncoding }];
    try {
      const content = writtenContentOf(readings.model, reading, { title, onMisread: refuseMisreading });
      return [{ type: 'written', ...content, bytes: pack(content.bytes, bytes) }];
    } catch (error) {
      if (error instanceof FormatError) return [];
      throw error;
    }
  }
}
