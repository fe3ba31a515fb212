import { basename, parse as parsePath } from 'node:path';
import { Emitter, type Dispose } from '../../shared/emitter.ts';
import type { DocumentFormat } from '../../shared/formats.ts';
import type { Model } from '../../shared/model/model.ts';
import type { DiskState, DocumentStatus } from '../../shared/protocol/workspace.ts';
import { Authority } from '../../shared/sync/authority.ts';
import { nullIfMissing } from '../files/file-error.ts';
import { readRegularFile, sameBytes, watchPath } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';
import { exportDocument } from '../formats/export.ts';
import { FormatError, refuseMisreading } from '../formats/format-error.ts';
import {
  isTextSource,
  prepareSave,
  writeDocument,
  type DocumentSource,
  type WriteOptions,
} from '../formats/index.ts';
import type { DiskContent } from './disk-content.ts';
import { Recorder, type Recorded } from './journal/recorder.ts';
import { mergeTheirs, takeTheirs, type Adoption } from './outside-change.ts';
import { encodingOf, writtenContentOf } from './readings/reading.ts';
import type { Read, Readings } from './readings/readings.ts';
import { SourceEditing } from './source/editing.ts';
import type { SourceText, Typing } from './source/text.ts';

export type StateId = Model['history']['stateId'];

export interface DocumentSeed {
  readonly name: string;
  readonly path: string | null;
  readonly readings: Readings;
  /** Null if what the file holds is not known. */
  readonly disk: DiskContent | null;
  /** The state of the history that equals `disk`, if one does. */
  readonly savedState: StateId | null;
  /** What was typed in the source view and never reached the model. */
  readonly typing?: Typing;
}

export interface DocumentHost {
  readonly id: string;
  readonly journalFolder: string;
  /** Resolves when the windows have no more edits on their way, and rejects if one of them does not say. */
  readonly drain: () => Promise<void>;
  /** Gets a version that is about to be replaced, and the journal's copy of it if there is one. */
  readonly keepVersion: (path: string, bytes: Uint8Array, copy?: string) => Promise<void>;
}

/** What the user has decided about the ways in which writing can fail. */
export interface Concessions {
  readonly encoding?: string;
  /** Do without the edits that a window which does not answer may hold. */
  readonly skipsDrain?: boolean;
  /** Write even what will not read back as it stands. */
  readonly acceptsMisreading?: boolean;
}

export interface SaveOptions extends Concessions {
  /** Another file of the same format, which the document belongs to from then on. */
  readonly path?: string;
  /** The user has chosen this version over the one on disk. */
  readonly overridesConflict?: boolean;
}

/** Long enough for the window to have shown the document first. */
const PREPARE_AFTER_MS = 1000;
const CHECK_AGAIN_MS = 1000;
const MAX_SAVE_ATTEMPTS = 10;

/** Another program wrote the file while a save was under way. */
class Overtaken extends Error {}

/** Main's authoritative copy of one document, with its journal and its file. */
export class OpenDocument implements Recorded {
  private readonly changed = new Emitter();
  /** Fires when the content, the status or the file changes. */
  readonly onChange = this.changed.listen;

  readonly readings: Readings;
  readonly authority: Authority;
  readonly sourceEditing: SourceEditing;
  readonly recorder: Recorder;
  name: string;
  path: string | null;
  disk: DiskContent | null;

  private diskState: DiskState = 'same';
  private savedState: StateId | null;
  /** The user is asked about each passage once. */
  private readonly acceptedMisreadings = new Set<string>();
  private isClosed = false;
  private readonly preparing: NodeJS.Timeout;
  private turn: Promise<unknown> = Promise.resolve();
  private stopWatching: Dispose | undefined;

  constructor(
    seed: DocumentSeed,
    private readonly host: DocumentHost,
  ) {
    ({ name: this.name, path: this.path, readings: this.readings } = seed);
    ({ disk: this.disk, savedState: this.savedState } = seed);
    this.recorder = new Recorder(host.journalFolder, this);
    this.model.onChange(({ batch }) => {
      if (!batch) return;
      this.recorder.noteBatch(batch.toJSON());
      if (!this.readings.isReplacing) this.publish();
    });
    // It listens after the journal, so no window hears of an edit that a crash could lose.
    this.authority = new Authority(this.model);
    this.sourceEditing = new SourceEditing(
      {
        readings: this.readings,
        title: () => this.title,
        inTurn: (task) => void this.inTurn(task),
        onChange: (typed) => {
          if (typed) this.recorder.noteTyping(typed);
          this.publish();
        },
      },
      seed.typing,
    );
    this.recorder.update();
    this.watch();
    this.preparing = setTimeout(() => void prepareSave(this.model, this.source), PREPARE_AFTER_MS).unref();
  }

  get model(): Model {
    return this.readings.model;
  }

  get format(): DocumentFormat {
    return this.readings.format;
  }

  get source(): DocumentSource {
    return this.readings.current.source;
  }

  get sourceText(): SourceText | undefined {
    return this.sourceEditing.text;
  }

  get title(): string {
    return parsePath(this.name).name;
  }

  /** Whether the model differs from the file. */
  get hasEdits(): boolean {
    return this.model.history.stateId !== this.savedState;
  }

  /** Whether closing would lose something: edits, typing in the source view, or the only copy of a deleted file. */
  get isModified(): boolean {
    return this.hasEdits || this.sourceText?.hasUnread === true || this.diskState === 'deleted';
  }

  get status(): DocumentStatus {
    const { current } = this.readings;
    const isText = isTextSource(current.source);
    return {
      format: this.format,
      isModified: this.isModified,
      disk: this.diskState,
      encoding: isText ? encodingOf(current).encoding : null,
      lineEnding: isText ? current.source.lineEnding : null,
      sourceProblem: this.sourceEditing.problem,
    };
  }

  /** Resolves when the model has every edit made so far, in any window or view. */
  whenUpToDate(): Promise<void> {
    return this.inTurn(() => this.gatherEdits());
  }

  /** Resolves to false, with nothing written, when the file has changes that conflict with the document's. */
  save(options: SaveOptions = {}): Promise<boolean> {
    return this.inTurn(async () => {
      const target = options.path ?? this.path;
      if (target === null) throw new Error('The document has no file yet.');
      await this.catchUp(options);
      for (let attempt = 1; ; attempt++) {
        try {
          return await this.saveOver(target, options);
        } catch (error) {
          if (!(error instanceof Overtaken) || attempt === MAX_SAVE_ATTEMPTS) throw error;
        }
      }
    });
  }

  /** Writes the document to another file, in any format, and stays with its own. Gives the version written. */
  saveCopy(path: string, format: DocumentFormat, concessions: Concessions = {}): Promise<number> {
    return this.inTurn(async () => {
      await this.catchUp(concessions);
      const { version } = this.model;
      const options = this.writeOptionsFor(path, concessions);
      const job = {
        ...options,
        encoding: format === this.format ? options.encoding : concessions.encoding,
        source: this.source,
        from: this.path,
        to: path,
        format,
      };
      const { bytes } = await exportDocument({ ...job, snapshot: this.model.toSnapshot() });
      await this.writeElsewhere(path, bytes);
      return version;
    });
  }

  /** Writes the text of the source view as it stands, which is the way to keep text that cannot be read. */
  saveSourceCopy(path: string): Promise<void> {
    return this.inTurn(async () => {
      if (!this.sourceText) throw new Error('The source view is not open.');
      await this.writeElsewhere(path, Buffer.from(this.sourceText.toString()));
    });
  }

  /** Takes in what another program did to the file, as far as that loses nothing. */
  checkDisk(): Promise<void> {
    return this.inTurn(async () => {
      if (this.path === null || this.isClosed) return;
      // A file that cannot be read just now says nothing. The next save reports it.
      const bytes = await readRegularFile(this.path)
        .catch(nullIfMissing)
        .catch(() => undefined);
      if (bytes === undefined) return;
      try {
        if (bytes && !this.isOnDisk(bytes)) await this.gatherEdits();
      } catch {
        // Edits that are still in a window would be merged with nothing.
        setTimeout(() => void this.checkDisk(), CHECK_AGAIN_MS).unref();
        return;
      }
      await this.reconcile(bytes);
    });
  }

  /** Replaces the content with the file's. Undo brings mine back, and so does Earlier Versions. */
  useTheirs(): Promise<void> {
    return this.inTurn(async () => {
      const { path } = this;
      if (path === null) return;
      await this.gatherEdits();
      const bytes = await readRegularFile(path);
      if (this.hasEdits) await this.keepMine(path);
      await this.adopt((read) => takeTheirs(this, bytes, read));
    });
  }

  reopenWithEncoding(encoding: string): Promise<void> {
    return this.inTurn(async () => {
      if (this.path === null) return;
      await this.gatherEdits();
      const bytes = await readRegularFile(this.path);
      await this.adopt((read) => {
        if (this.isModified)
          throw new Error('Save or undo your changes before reopening with another encoding.');
        return takeTheirs(this, bytes, read, encoding);
      });
    });
  }

  closeView(view: string): void {
    this.authority.close(view);
    this.sourceEditing.closeView(view);
  }

  /** With `keepsJournal`, unsaved work comes back at the next start. */
  async close({ keepsJournal = false } = {}): Promise<void> {
    this.stopWatching?.();
    this.isClosed = true;
    clearTimeout(this.preparing);
    await this.turn;
    this.sourceEditing.stop();
    if (keepsJournal && this.isModified) await this.recorder.leave();
    else this.recorder.discard();
  }

  /** Saves, merges and readings of the source text run one at a time. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(task);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private publish(): void {
    this.recorder.update();
    this.changed.emit();
  }

  private watch(): void {
    this.stopWatching?.();
    if (this.path !== null && !this.isClosed)
      this.stopWatching = watchPath(this.path, () => void this.checkDisk());
  }

  /** Gets every edit made so far into the model, but for source text that cannot be read. */
  private async gatherEdits({ skipsDrain }: Concessions = {}): Promise<void> {
    if (!skipsDrain) await this.host.drain();
    await this.sourceEditing.settle();
  }

  private async catchUp(concessions: Concessions): Promise<void> {
    await this.gatherEdits(concessions);
    const { problem } = this.sourceEditing;
    if (problem !== null && this.sourceText?.hasUnread)
      throw new FormatError('source-refused', `The text in the source view cannot be read. ${problem}`);
  }

  private async saveOver(target: string, options: SaveOptions): Promise<boolean> {
    const isOwnFile = target === this.path;
    const readTarget = (): Promise<Uint8Array | null> => readRegularFile(target).catch(nullIfMissing);
    const replaced = await readTarget();
    if (isOwnFile && !options.overridesConflict) {
      await this.reconcile(replaced);
      if (this.diskState === 'conflict') return false;
    }

    const { current } = this.readings;
    const state = this.model.history.stateId;
    const bytes = writeDocument(this.model, this.format, this.source, this.writeOptionsFor(target, options));
    const disk = { bytes, encoding: options.encoding ?? encodingOf(current).encoding, reading: current.id };
    const lastCheck = async (): Promise<void> => {
      if (!sameBytes(await readTarget(), replaced)) throw new Overtaken('Another program keeps changing it.');
    };
    const write = async (): Promise<void> => {
      if (sameBytes(replaced, bytes)) return;
      const copy =
        isOwnFile && this.disk && this.isOnDisk(replaced)
          ? this.recorder.journal.copyOf(this.disk.bytes)
          : undefined;
      if (replaced) await this.host.keepVersion(target, replaced, copy);
      await safeWrite(target, bytes, { token: this.host.id, lastCheck });
    };
    await (isOwnFile ? this.recorder.recordSave(disk, write) : write());

    this.disk = disk;
    this.diskState = 'same';
    this.savedState = state;
    if (options.encoding) this.readings.setSaveEncoding(options.encoding);
    this.path = target;
    this.name = basename(target);
    if (!isOwnFile) this.watch();
    // The journal knows of the save already, so the windows need not wait for it to copy the new file.
    this.changed.emit();
    this.recorder.update();
    return true;
  }

  private writeOptionsFor(path: string, { encoding, acceptsMisreading }: Concessions): WriteOptions {
    return {
      encoding: encoding ?? this.readings.current.saveEncoding,
      title: parsePath(path).name,
      onMisread: (passages) => {
        const fresh = passages.filter((passage) => !this.acceptedMisreadings.has(passage));
        if (acceptsMisreading) for (const passage of fresh) this.acceptedMisreadings.add(passage);
        else if (fresh.length > 0) refuseMisreading(fresh);
      },
    };
  }

  private async writeElsewhere(path: string, bytes: Uint8Array): Promise<void> {
    const replaced = await readRegularFile(path).catch(nullIfMissing);
    if (replaced) await this.host.keepVersion(path, replaced);
    await safeWrite(path, bytes, { token: this.host.id });
  }

  private async keepMine(path: string): Promise<void> {
    try {
      const { bytes } = writtenContentOf(this.model, this.readings.current, { title: this.title });
      await this.host.keepVersion(path, bytes);
    } catch (error) {
      // What cannot be written is still there to undo to.
      if (!(error instanceof FormatError)) throw error;
    }
  }

  private isOnDisk(bytes: Uint8Array | null): boolean {
    return this.disk !== null && sameBytes(bytes, this.disk.bytes);
  }

  private async reconcile(bytes: Uint8Array | null): Promise<void> {
    if (bytes === null) this.diskState = 'deleted';
    else if (this.isOnDisk(bytes)) this.diskState = 'same';
    else if (!(await this.adopt((read) => mergeTheirs(this, bytes, read)).catch(() => false)))
      this.diskState = 'conflict';
    this.publish();
  }

  private async adopt(plan: (read: Read) => Promise<Adoption | null>): Promise<boolean> {
    const isAdopted = await this.readings.replace(async (read) => {
      const adoption = await plan(read);
      if (!adoption) return null;
      const onReplaced = (): void => {
        this.disk = adoption.disk;
        this.diskState = 'same';
        this.savedState = adoption.isAsOnDisk ? this.model.history.stateId : null;
        this.publish();
      };
      return { ...adoption, onReplaced };
    });
    if (isAdopted) await this.sourceEditing.settle();
    return isAdopted;
  }
}
