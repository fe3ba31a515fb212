import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { nullIfMissing } from '../../files/file-error.ts';
import { makePrivateFolder, PRIVATE_FILE } from '../../files/private-files.ts';
import { syncFolder } from '../../files/safe-write.ts';
import { JOURNAL_FILE } from './format.ts';

/** A small document's tree is whole before the first key is acknowledged. */
const SLICES_AT_ONCE = 4;
/** Leaves the processor to the window, which is drawing the first keys. */
const SLICE_PAUSE_MS = 20;

/** The files of one journal. Each gets its name only once it is whole, and the folder knows which are not yet flushed. */
export class JournalFolder {
  private readonly unsynced = new Set<string>();
  private hasNewNames = false;
  private slicing: { readonly name: string; isUrgent: boolean } | undefined;

  constructor(private readonly path: string) {}

  keep(name: string, content: Uint8Array): void {
    if (fs.existsSync(this.pathOf(name))) return;
    this.writeDraft(name, content);
    this.publish(name);
  }

  /** For a large file that must not hold up keys. Pruning it meanwhile gives it up. */
  async keepInSlices(name: string, slices: Iterable<string>): Promise<void> {
    const job = { name, isUrgent: false };
    this.slicing = job;
    const draft = this.writeDraft(name, '');
    let count = 0;
    for (const slice of slices) {
      if (++count > SLICES_AT_ONCE && !job.isUrgent) await delay(SLICE_PAUSE_MS);
      if (this.slicing !== job) return;
      fs.appendFileSync(draft, slice);
    }
    this.publish(name);
  }

  /** Writes the remaining slices without a pause. */
  hurry(): void {
    if (this.slicing) this.slicing.isUrgent = true;
  }

  /** Puts a new journal in place of any old one, which stays until the new one is safe. Gives it open for appending. */
  replaceJournal(text: string): number {
    const draft = this.writeDraft(JOURNAL_FILE, text);
    if (fs.existsSync(this.pathOf(JOURNAL_FILE)))
      [draft, ...Array.from(this.unsynced, (name) => this.pathOf(name))].forEach(syncFileNow);
    this.publish(JOURNAL_FILE);
    return fs.openSync(this.pathOf(JOURNAL_FILE), 'a');
  }

  noteAppended(): void {
    this.unsynced.add(JOURNAL_FILE);
  }

  /** The path of a file that is on the disk for good. It is never changed, only removed. */
  findFlushed(name: string): string | undefined {
    return !this.unsynced.has(name) && fs.existsSync(this.pathOf(name)) ? this.pathOf(name) : undefined;
  }

  async flush(): Promise<void> {
    const paths = Array.from(this.unsynced, (name) => this.pathOf(name));
    const folders = this.hasNewNames ? [this.path, dirname(this.path)] : [];
    this.unsynced.clear();
    this.hasNewNames = false;
    // What has been pruned or discarded meanwhile needs no flush.
    const flushes = [...paths.map(syncFile), ...folders.map((folder) => syncFolder(folder))];
    await Promise.all(flushes.map((flush) => flush.catch(nullIfMissing)));
  }

  /** Removes every file but the journal and those named. */
  prune(needed: ReadonlySet<string>): void {
    if (this.slicing && !needed.has(this.slicing.name)) this.slicing = undefined;
    for (const file of fs.readdirSync(this.path)) {
      if (file === JOURNAL_FILE || needed.has(file.replace(/\.new$/, ''))) continue;
      fs.rmSync(this.pathOf(file));
      this.unsynced.delete(file);
    }
  }

  /** Stops all work on the files. */
  release(): void {
    this.slicing = undefined;
    this.unsynced.clear();
  }

  remove(): void {
    // The journal goes first: without it the rest is known to be litter.
    fs.rmSync(this.pathOf(JOURNAL_FILE), { force: true });
    fs.rmSync(this.path, { recursive: true, force: true });
  }

  private pathOf(name: string): string {
    return join(this.path, name);
  }

  private writeDraft(name: string, content: Uint8Array | string): string {
    makePrivateFolder(this.path);
    const draft = this.pathOf(`${name}.new`);
    fs.writeFileSync(draft, content, { mode: PRIVATE_FILE });
    return draft;
  }

  private publish(name: string): void {
    fs.renameSync(this.pathOf(`${name}.new`), this.pathOf(name));
    this.unsynced.add(name);
    this.hasNewNames = true;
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
