import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Emitter } from '../../shared/emitter.ts';
import { codeOf } from '../files/file-error.ts';
import { makePrivateFolder, PRIVATE_FILE } from '../files/private-files.ts';
import { syncFolder } from '../files/safe-write.ts';
import { encodeRecord, JOURNAL_HEADER, type JournalRecord, type StartRecord } from './journal-format.ts';

export const JOURNAL_FILE = 'journal';

const SYNC_DELAY_MS = 500;
const RETRY_DELAY_MS = 5000;
const COMPACT_AFTER_BYTES = 4 * 1024 * 1024;

/** All that is needed to make a document again, with whole files in place of their hashes. */
export interface Checkpoint extends Omit<StartRecord, 'type' | 'source' | 'disk'> {
  readonly source: Uint8Array;
  readonly disk: Uint8Array | null;
}

const hashes = new WeakMap<Uint8Array, string>();

export function hashOf(content: Uint8Array | string): string {
  const isBytes = typeof content !== 'string';
  const hash =
    (isBytes ? hashes.get(content) : undefined) ?? createHash('sha256').update(content).digest('hex');
  if (isBytes) hashes.set(content, hash);
  return hash;
}

/**
 * Records one document's unsaved work in a folder of its own. A record is handed to the system before its
 * method returns, so it outlives the process; it is flushed to the disk a moment later.
 */
export class Journal {
  private readonly failed = new Emitter<unknown>();
  /** Fires once when writing stops working. The journal keeps trying, and starts afresh when it can. */
  readonly onFailure = this.failed.listen;

  private descriptor: number | undefined;
  private source: string | undefined;
  /** How much more may be appended before a fresh start is cheaper to keep and to replay. */
  private room = 0;
  private isFailing = false;
  private isSaving = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly unsynced = new Set<string>();
  private hasNewNames = false;

  constructor(
    private readonly folder: string,
    private readonly describe: () => Checkpoint,
  ) {}

  get isStarted(): boolean {
    return this.descriptor !== undefined || this.isFailing;
  }

  /** Replaces the journal, in one step, by one that starts at the checkpoint. */
  restart(checkpoint: Checkpoint = this.describe()): void {
    this.attempt(() => {
      const path = join(this.folder, JOURNAL_FILE);
      const replacesAnother = fs.existsSync(path);
      makePrivateFolder(this.folder);
      const source = this.keep(checkpoint.source);
      const disk =
        checkpoint.disk === checkpoint.source ? source : checkpoint.disk && this.keep(checkpoint.disk);
      const text = JOURNAL_HEADER + encodeRecord({ type: 'start', ...checkpoint, source, disk });
      fs.writeFileSync(`${path}.new`, text, { mode: PRIVATE_FILE });
      if (replacesAnother) [`${path}.new`, ...this.unsynced].forEach(syncFileNow);
      this.closeFile();
      fs.renameSync(`${path}.new`, path);
      this.descriptor = fs.openSync(path, 'a');
      this.room = Math.max(COMPACT_AFTER_BYTES, 4 * text.length);
      this.isFailing = false;
      this.hasNewNames = true;
      this.unsynced.add(path);
      this.source = source;
      this.prune(disk);
    });
  }

  append(record: JournalRecord): void {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    this.attempt(() => {
      const line = encodeRecord(record);
      fs.appendFileSync(descriptor, line);
      this.room -= line.length;
      this.unsynced.add(join(this.folder, JOURNAL_FILE));
    });
  }

  /** Runs a save between the two records that let recovery tell how far it got. */
  async recordSave(bytes: Uint8Array, write: () => Promise<void>): Promise<void> {
    if (this.descriptor === undefined) return write();
    this.isSaving = true;
    try {
      this.append({ type: 'saving', disk: hashOf(bytes) });
      await this.flush();
      await write();
      this.append({ type: 'saved' });
      // The copy is the base of a later merge. Until it is there, the file itself is.
      setImmediate(
        () => this.isStarted && !this.isSaving && this.attempt(() => this.prune(this.keep(bytes))),
      );
    } finally {
      this.isSaving = false;
    }
  }

  /** Where a copy of these bytes is on the disk, if one is. The file is never changed, only removed. */
  copyOf(bytes: Uint8Array): string | undefined {
    const path = join(this.folder, hashOf(bytes));
    return this.isStarted && !this.unsynced.has(path) && fs.existsSync(path) ? path : undefined;
  }

  /** Gets everything onto the disk, and tells whether the journal holds the document. */
  async flush(): Promise<boolean> {
    const paths = [...this.unsynced];
    const folders = this.hasNewNames ? [this.folder, dirname(this.folder)] : [];
    this.unsynced.clear();
    this.hasNewNames = false;
    try {
      await Promise.all([...paths.map(syncFile), ...folders.map((folder) => syncFolder(folder))]);
    } catch (error) {
      // A file that has been pruned or discarded meanwhile needs no flush.
      if (codeOf(error) !== 'ENOENT') this.fail(error);
    }
    return !this.isFailing;
  }

  /** Stops writing, and leaves the files for the next start to recover. */
  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isFailing = false;
    this.unsynced.clear();
    this.closeFile();
  }

  discard(): void {
    this.close();
    // The journal goes first: without it the rest is known to be litter.
    fs.rmSync(join(this.folder, JOURNAL_FILE), { force: true });
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  private keep(bytes: Uint8Array): string {
    const hash = hashOf(bytes);
    const path = join(this.folder, hash);
    if (!fs.existsSync(path)) {
      fs.writeFileSync(`${path}.new`, bytes, { mode: PRIVATE_FILE });
      fs.renameSync(`${path}.new`, path);
      this.unsynced.add(path);
      this.hasNewNames = true;
    }
    return hash;
  }

  /** Removes the whole files that no record needs any more. */
  private prune(disk: string | null): void {
    for (const name of fs.readdirSync(this.folder)) {
      if (name === JOURNAL_FILE || name === this.source || name === disk) continue;
      fs.rmSync(join(this.folder, name));
      this.unsynced.delete(join(this.folder, name));
    }
  }

  private attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      this.fail(error);
    }
    this.schedule();
  }

  /** Nothing may follow a record that may be torn, so appending stops until a restart works. */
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
        if (!this.isFailing && this.room >= 0) return;
        if (this.isSaving) this.schedule();
        else this.restart();
      },
      this.isFailing ? RETRY_DELAY_MS : SYNC_DELAY_MS,
    ).unref();
  }

  private closeFile(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

async function syncFile(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

function syncFileNow(path: string): void {
  const descriptor = fs.openSync(path, 'r+');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
