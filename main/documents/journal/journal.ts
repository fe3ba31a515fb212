import { appendFileSync, closeSync } from 'node:fs';
import { Emitter } from '../../../shared/emitter.ts';
import { hashOf } from '../../files/hash.ts';
import type { PackedBytes } from '../readings/packed-bytes.ts';
import { JournalFolder } from './folder.ts';
import { encodeLine, JOURNAL_HEADER, type JournalRecord, type StoredBytes } from './format.ts';

const SYNC_DELAY_MS = 500;
const RETRY_DELAY_MS = 5000;
const COMPACT_AFTER_BYTES = 4 * 1024 * 1024;

/** A record that still holds the bytes that it is about. */
export type JournalEntry = JournalRecord<PackedBytes>;

/** The tree that a journal without a snapshot starts from. */
export interface Tree {
  readonly fingerprint: string;
  readonly lines: Iterable<string>;
}

/**
 * Writes one document's records into a folder of its own. They are handed to the system before a method returns, so
 * they outlive the process, and are flushed to the disk a moment later.
 */
export class Journal {
  private readonly failed = new Emitter<unknown>();
  private readonly restartDue = new Emitter();
  /** Fires once when writing stops working. */
  readonly onFailure = this.failed.listen;
  /** Fires again and again while the journal has failed or grown long, until it is restarted. */
  readonly onRestartDue = this.restartDue.listen;

  private readonly folder: JournalFolder;
  private descriptor: number | undefined;
  /** The files that recovery needs for as long as this journal lasts, and those that a later record will supersede. */
  private readonly lasting = new Set<string>();
  private readonly latest = new Map<'disk' | 'written', string>();
  private hasSuperseded = false;
  private treeKept: Promise<void> | undefined;
  /** The bytes written since the start, and how many may be before a fresh start is cheaper to keep and to replay. */
  private size = 0;
  private maxSize = 0;
  private isFailing = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(path: string) {
    this.folder = new JournalFolder(path);
  }

  get isStarted(): boolean {
    return this.descriptor !== undefined || this.isFailing;
  }

  /** Replaces the journal, in one step, by one that begins with these entries. */
  restart(entries: readonly JournalEntry[], tree?: Tree): void {
    this.attempt(() => {
      this.closeFile();
      this.lasting.clear();
      this.latest.clear();
      this.size = 0;
      this.descriptor = this.folder.replaceJournal(JOURNAL_HEADER + this.lineOf(entries));
      this.maxSize = this.size + Math.max(COMPACT_AFTER_BYTES, 4 * this.size);
      this.isFailing = false;
      if (tree) this.keepTree(tree);
      this.prune();
    });
  }

  /** After a crash, either all of the entries are there or none is. */
  append(entries: readonly JournalEntry[]): void {
    const { descriptor } = this;
    if (descriptor === undefined || entries.length === 0) return;
    this.attempt(() => {
      appendFileSync(descriptor, this.lineOf(entries));
      this.folder.noteAppended();
    });
  }

  /** Where a copy of these bytes is on the disk, if one is. */
  copyOf(bytes: Uint8Array): string | undefined {
    return this.isStarted ? this.folder.findFlushed(hashOf(bytes)) : undefined;
  }

  /** Gets the records onto the disk, and tells whether the journal holds the document. */
  async flush(): Promise<boolean> {
    const { size } = this;
    try {
      await this.folder.flush();
      // A file may go only once the record that supersedes it is safe.
      if (this.hasSuperseded && this.size === size && this.descriptor !== undefined) this.prune();
    } catch (error) {
      this.fail(error);
    }
    return !this.isFailing;
  }

  /** Also waits for the tree, which a large document's journal writes bit by bit. */
  async flushAll(): Promise<boolean> {
    this.folder.hurry();
    await this.treeKept;
    return this.flush();
  }

  /** Stops writing, and leaves the files for the next start to recover. */
  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isFailing = false;
    this.folder.release();
    this.closeFile();
  }

  discard(): void {
    this.close();
    this.folder.remove();
  }

  private lineOf(entries: readonly JournalEntry[]): string {
    const line = encodeLine(
      entries.map((entry) =>
        'bytes' in entry ? { ...entry, bytes: this.store(entry.bytes, entry.type) } : entry,
      ),
    );
    this.size += line.length;
    return line;
  }

  private store({ base: bytes, splice }: PackedBytes, type: JournalEntry['type']): StoredBytes {
    const base = hashOf(bytes);
    if (type === 'disk' || type === 'written') {
      this.folder.keep(base, bytes);
      this.latest.set(type, base);
      this.hasSuperseded = true;
    } else if (type !== 'saving' && !this.lasting.has(base)) {
      this.folder.keep(base, bytes);
      this.lasting.add(base);
      this.size += bytes.length;
    }
    if (!splice) return { base };
    const { head, tail, middle } = splice;
    return { base, splice: { head, tail, base64: Buffer.from(middle).toString('base64') } };
  }

  private keepTree({ fingerprint, lines }: Tree): void {
    this.lasting.add(fingerprint);
    this.treeKept = this.folder.keepInSlices(fingerprint, lines).then(
      () => (this.isStarted ? this.schedule() : undefined),
      (error: unknown) => this.fail(error),
    );
  }

  private prune(): void {
    this.hasSuperseded = false;
    this.folder.prune(new Set([...this.lasting, ...this.latest.values()]));
  }

  private attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.fail(error);
    }
    this.schedule();
  }

  /** Nothing may follow a line that may be torn, so appending stops until a restart works. */
  private fail(error: unknown): void {
    this.closeFile();
    if (!this.isFailing) this.failed.emit(error);
    this.isFailing = true;
    this.schedule();
  }

  /** Later records never postpone the flush, so it also happens during continuous typing. */
  private schedule(): void {
    this.timer ??= setTimeout(
      () => {
        this.timer = undefined;
        void this.flush();
        if (!this.isFailing && this.size <= this.maxSize) return;
        this.schedule();
        this.restartDue.emit();
      },
      this.isFailing ? RETRY_DELAY_MS : SYNC_DELAY_MS,
    ).unref();
  }

  private closeFile(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
