import { basename, parse as parsePath } from 'node:path';
import { replaceDocument } from '../../shared/editing/replace-document.ts';
import { Emitter, type Dispose } from '../../shared/emitter.ts';
import type { DocumentFormat } from '../../shared/features/index.ts';
import type { BatchJSON } from '../../shared/model/batch.ts';
import { nodesMatch } from '../../shared/model/element.ts';
import type { Model } from '../../shared/model/model.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { Snapshot } from '../../shared/model/snapshot.ts';
import type { DiskState, DocumentStatus } from '../../shared/protocol/workspace.ts';
import { Authority } from '../../shared/sync/authority.ts';
import { encodeText } from '../files/encoding.ts';
import { nullIfMissing } from '../files/file-error.ts';
import { readRegularFile, sameBytes, watchPath } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import { exportDocument } from '../formats/export.ts';
import { documentText, prepareSave, writeDocument } from '../formats/index.ts';
import { Journal, type Checkpoint } from './journal.ts';
import { mergeSnapshots } from './merge.ts';
import { takeOrigins } from './origins.ts';
import { parse, type Parsed, type ParseJob } from './parse.ts';
import { SourceEdits } from './source-edits.ts';

const PASSING_MARKER = 'source:edit';

export type StateId = Model['history']['stateId'];

/** The bytes that the model's origins point into, and what the format remembered of them. */
export interface Reading extends ParseJob {
  readonly source: Parsed['source'];
}

export interface DocumentSeed {
  readonly name: string;
  readonly path: string | null;
  readonly model: Model;
  readonly reading: Reading;
  /** What the file held when it was last read or written, if that is known. */
  readonly disk: Uint8Array | null;
  /** The state of the history that equals `disk`, if one does. */
  readonly savedState: StateId | null;
  readonly saveEncoding?: string;
}

/** Long enough for the window to have shown the document first. */
const PREPARE_AFTER_MS = 1000;

export interface DocumentHost {
  readonly id: string;
  readonly journalFolder: string;
  /** Resolves when the windows have no more edits on their way. */
  readonly drain: () => Promise<void>;
  /** Gets what a save is about to replace, and the journal's copy of that if it has one. */
  readonly keepVersion: (path: string, bytes: Uint8Array, copy?: string) => Promise<void>;
}

export interface SaveOptions {
  /** Another file of the same format, which the document belongs to from then on. */
  readonly path?: string;
  readonly encoding?: string;
  /** The user has chosen this version over the one on disk. */
  readonly overridesConflict?: boolean;
}

/** Main's authoritative copy of one document, with its journal and its file. */
export class OpenDocument {
  private readonly changed = new Emitter();
  /** Fires when the content, the status or the file changes. */
  readonly onChange = this.changed.listen;

  readonly model: Model;
  readonly authority: Authority;
  readonly journal: Journal;
  name: string;
  path: string | null;

  private reading: Reading;
  /** Undo can bring back nodes of an earlier reading, so each reading numbers its origins from the last. */
  private nextOrigin: number;
  private readonly sourceEdits: SourceEdits;
  private disk: Uint8Array | null;
  private diskState: DiskState = 'same';
  private savedState: StateId | null;
  private saveEncoding: string | undefined;
  /** The version at which the model is just what its source reads as. */
  private readonly pristineVersion: number | undefined;
  private isJournalling = true;
  private isClosed = false;
  private readonly preparing: NodeJS.Timeout;
  private turn: Promise<unknown> = Promise.resolve();
  private stopWatching: Dispose | undefined;

  constructor(
    seed: DocumentSeed,
    private readonly host: DocumentHost,
  ) {
    ({ name: this.name, path: this.path, model: this.model, reading: this.reading } = seed);
    ({ disk: this.disk, savedState: this.savedState, saveEncoding: this.saveEncoding } = seed);
    this.journal = new Journal(host.journalFolder, () => this.checkpoint());
    this.sourceEdits = new SourceEdits(this.model);
    this.nextOrigin = this.source.nextOrigin;
    let { stateId } = this.model.history;
    this.model.onChange(({ batch }) => {
      const previous = stateId;
      ({ stateId } = this.model.history);
      if (!batch || !this.isJournalling) return;
      const reading = batch.header.kind === 'edit' ? undefined : this.sourceEdits.cross(previous);
      if (reading) this.useReading(reading);
      else this.record(batch.toJSON());
      this.changed.emit();
    });
    // It listens after the journal, so no window hears of a batch that a crash could lose.
    this.authority = new Authority(this.model);
    if (this.hasEdits) this.journal.restart();
    else this.pristineVersion = this.model.version;
    this.watch();
    this.preparing = setTimeout(() => void prepareSave(this.model, this.source), PREPARE_AFTER_MS).unref();
  }

  get format(): DocumentFormat {
    return this.reading.format;
  }

  get source(): Parsed['source'] {
    return this.reading.source;
  }

  /** Whether closing would lose something: edits, or the only copy of a deleted file. */
  get isModified(): boolean {
    return this.hasEdits || this.diskState === 'deleted';
  }

  get status(): DocumentStatus {
    const isText = this.format !== 'docx';
    return {
      format: this.format,
      isModified: this.isModified,
      disk: this.diskState,
      encoding: isText ? (this.saveEncoding ?? this.source.encoding) : null,
      lineEnding: isText ? this.source.lineEnding : null,
    };
  }

  /** Resolves to false, with nothing written, when the file has changes that conflict with the document's. */
  save({ path, encoding, overridesConflict }: SaveOptions = {}): Promise<boolean> {
    return this.inTurn(async () => {
      const target = path ?? this.path;
      if (target === null) throw new Error('The document has no file yet.');
      const isOwnFile = target === this.path;
      await this.host.drain();
      const replaced = await readRegularFile(target).catch(nullIfMissing);
      if (isOwnFile && !overridesConflict) {
        await this.reconcile(replaced);
        if (this.diskState === 'conflict') return false;
      }

      const state = this.model.history.stateId;
      const bytes = this.serialise(target, encoding);
      const write = async (): Promise<void> => {
        if (sameBytes(replaced, bytes)) return;
        const copy =
          isOwnFile && this.disk && sameBytes(replaced, this.disk)
            ? this.journal.copyOf(this.disk)
            : undefined;
        if (replaced) await this.host.keepVersion(target, replaced, copy);
        await safeWrite(target, bytes, { token: this.host.id });
      };
      await (isOwnFile ? this.journal.recordSave(bytes, write) : write());

      this.disk = bytes;
      this.diskState = 'same';
      this.savedState = state;
      this.saveEncoding = encoding ?? this.saveEncoding;
      this.path = target;
      this.name = basename(target);
      if (!isOwnFile) this.watch();
      if (!isOwnFile || encoding) this.resetJournal();
      this.changed.emit();
      return true;
    });
  }

  /** Writes the document to another file, in any format, and stays with its own. Gives the version written. */
  saveCopy(path: string, format: DocumentFormat, encoding?: string): Promise<number> {
    return this.inTurn(async () => {
      await this.host.drain();
      const { version } = this.model;
      const job = { source: this.source, from: this.path, to: path, format, encoding };
      const bytes =
        format === this.format
          ? this.serialise(path, encoding)
          : (await exportDocument({ ...job, snapshot: this.model.toSnapshot() })).bytes;
      const replaced = await readRegularFile(path).catch(nullIfMissing);
      if (replaced) await this.host.keepVersion(path, replaced);
      await safeWrite(path, bytes, { token: this.host.id });
      return version;
    });
  }

  /** Takes in what another program did to the file, as far as that loses nothing. */
  checkDisk(): Promise<void> {
    return this.inTurn(async () => {
      if (this.path === null) return;
      // A file that cannot be read just now says nothing. The next save reports it.
      const bytes = await readRegularFile(this.path)
        .catch(nullIfMissing)
        .catch(() => undefined);
      if (bytes !== undefined) await this.reconcile(bytes);
    });
  }

  /** Replaces the content with the file's, as a change that can be undone. */
  reload(encoding = this.reading.encoding): Promise<void> {
    return this.inTurn(async () => {
      if (this.path === null) return;
      const job = { ...this.nextJob(await readRegularFile(this.path)), encoding };
      const theirs = await parse(job);
      await this.host.drain();
      this.adopt(job, theirs, theirs.snapshot);
    });
  }

  /** What a save would write. */
  getSourceText(): string {
    return documentText(this.model, this.format, this.source, {
      encoding: this.saveEncoding,
      title: parsePath(this.name).name,
    });
  }

  /** Makes the text the document's source, as one step of its history. It does not wait its turn: a save waits for it. */
  async editSource(text: string): Promise<void> {
    const { encoding, hasBom } = this.source;
    let lacking = 0;
    const encoded = encodeText(text, { encoding, hasBom }, () => String(++lacking));
    // A character that the file's encoding lacks is dealt with on saving, like one typed on the page.
    const job = lacking
      ? { ...this.nextJob(Buffer.from(text)), encoding: 'utf-8' }
      : { ...this.nextJob(encoded), encoding };
    const { snapshot, source } = await parse(job);
    if (this.isClosed) return;
    if (lacking) this.saveEncoding ??= encoding;
    const reading = { ...job, source };
    this.sourceEdits.record(this.reading, () => {
      this.replaceContent(snapshot, { isAlwaysAStep: true });
      return reading;
    });
    this.useReading(reading);
    this.changed.emit();
  }

  /** With `keepsJournal`, unsaved work comes back at the next start. */
  async close({ keepsJournal = false } = {}): Promise<void> {
    this.stopWatching?.();
    this.isClosed = true;
    clearTimeout(this.preparing);
    await this.turn;
    this.isJournalling = false;
    if (keepsJournal && this.isModified) await this.journal.flush();
    else this.journal.discard();
    this.journal.close();
  }

  private get hasEdits(): boolean {
    return this.model.history.stateId !== this.savedState;
  }

  /** Saves and reloads run one at a time. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(task);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private watch(): void {
    this.stopWatching?.();
    if (this.path !== null && !this.isClosed)
      this.stopWatching = watchPath(this.path, () => void this.checkDisk());
  }

  private serialise(path: string, encoding = this.saveEncoding): Uint8Array {
    return writeDocument(this.model, this.format, this.source, {
      encoding,
      title: parsePath(path).name,
    });
  }

  private async reconcile(bytes: Uint8Array | null): Promise<void> {
    if (bytes === null) this.diskState = 'deleted';
    else if (sameBytes(bytes, this.disk)) this.diskState = 'same';
    else if (!(await this.mergeIn(bytes).catch(() => false))) this.diskState = 'conflict';
    if (this.isModified && !this.journal.isStarted && !this.isClosed) this.journal.restart();
    this.changed.emit();
  }

  private async mergeIn(bytes: Uint8Array): Promise<boolean> {
    const job = this.nextJob(bytes);
    const theirs = await parse(job);
    await this.host.drain();
    let merged: Snapshot | null = theirs.snapshot;
    if (this.hasEdits) {
      if (!this.disk) return false;
      const base = await parse(this.nextJob(this.disk));
      merged = mergeSnapshots(base.snapshot, this.model.toSnapshot(), theirs.snapshot);
    }
    if (merged) this.adopt(job, theirs, merged);
    return merged !== null;
  }

  private nextJob(bytes: Uint8Array): ParseJob {
    const encoding = this.saveEncoding ?? this.reading.encoding;
    return { bytes, format: this.format, encoding, firstOrigin: this.nextOrigin };
  }

  private adopt(job: ParseJob, theirs: Parsed, content: Snapshot): void {
    if (this.isClosed) return;
    this.replaceContent(content);
    const isAsOnDisk =
      content === theirs.snapshot ||
      (nodesMatch([this.model.root], [theirs.snapshot.root]) &&
        JSON.stringify(content.markers) === JSON.stringify(theirs.snapshot.markers));
    this.saveEncoding = undefined;
    this.disk = job.bytes;
    this.diskState = 'same';
    this.savedState = isAsOnDisk ? this.model.history.stateId : null;
    this.useReading({ ...job, source: theirs.source });
    this.changed.emit();
  }

  /** It is not journalled: the journal so far belongs to the old reading, and is about to be replaced. */
  private replaceContent(content: Snapshot, { isAlwaysAStep = false } = {}): void {
    this.isJournalling = false;
    try {
      this.model.change((writer) => {
        replaceDocument(writer, content);
        if (!isAlwaysAStep) return;
        // Changing `*a*` to `_a_` leaves the model as it is, yet must be there to undo and to save.
        writer.addMarker(PASSING_MARKER, { range: ModelRange.in(this.model.root, 0, 0) });
        writer.removeMarker(PASSING_MARKER);
      });
    } finally {
      this.isJournalling = true;
    }
    takeOrigins(this.model.root, content.root);
  }

  private useReading(reading: Reading): void {
    this.reading = reading;
    this.nextOrigin = Math.max(this.nextOrigin, reading.source.nextOrigin);
    this.resetJournal();
  }

  private resetJournal(): void {
    if (this.isModified) this.journal.restart();
    else this.journal.discard();
  }

  private record(batch: BatchJSON): void {
    if (!this.journal.isStarted && batch.baseVersion === this.pristineVersion) {
      this.journal.restart({ ...this.describeFile(), version: batch.baseVersion, isModified: false });
    }
    if (this.journal.isStarted) this.journal.append({ type: 'batch', batch });
    else this.journal.restart();
  }

  private checkpoint(): Checkpoint {
    const { version } = this.model;
    return { ...this.describeFile(), version, isModified: this.hasEdits, snapshot: this.model.toSnapshot() };
  }

  private describeFile(): Omit<Checkpoint, 'version' | 'isModified'> {
    const { name, path, format, disk, saveEncoding } = this;
    const { bytes: source, encoding, firstOrigin } = this.reading;
    return { name, path, format, source, encoding, firstOrigin, saveEncoding, disk };
  }
}
