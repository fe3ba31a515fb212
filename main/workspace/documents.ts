import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Emitter } from '../../shared/emitter.ts';
import type { DocumentInfo } from '../../shared/protocol/workspace.ts';
import type { DocumentHost, OpenDocument } from '../documents/document.ts';
import type { DocumentOrigin, LoadListener } from '../documents/load.ts';
import { causeOf } from '../files/file-error.ts';
import { makePrivateFolder } from '../files/private-files.ts';
import { isSameFile } from '../files/read-file.ts';
import type { WorkspaceStore } from './workspace.ts';

const JOURNAL_NAME = /^[0-9a-f-]{36}$/;

export interface DocumentServices {
  readonly journalsFolder: string;
  readonly drain: (document: string) => Promise<void>;
  readonly keepVersion: DocumentHost['keepVersion'];
  /** Sends a piece of a document that is being read to the windows that are waiting for it. */
  readonly passOn: (document: string, json: string, from: number) => void;
  /** Tells the user, in a window that shows the document. */
  readonly report: (document: string, problem: string) => void;
}

interface Entry {
  readonly loading: AbortController;
  loaded?: Promise<void>;
  document?: OpenDocument;
}

/** The open documents. Each is in the workspace from the moment that it starts to load. */
export class Documents {
  /** Loading the engine and the formats blocks main, which at launch is best done while the window compiles. */
  mayLoad = Promise.resolve();
  private readonly entries = new Map<string, Entry>();
  private readonly changed = new Emitter<string>();
  private readonly failed = new Emitter<string>();
  readonly onChange = this.changed.listen;
  /** Fires for a document that did not load, once the user has been told why. */
  readonly onFailure = this.failed.listen;

  constructor(
    private readonly workspace: WorkspaceStore,
    private readonly services: DocumentServices,
  ) {}

  get ids(): string[] {
    return [...this.entries.keys()];
  }

  /** Undefined while it loads. */
  get(id: string): OpenDocument | undefined {
    return this.entries.get(id)?.document;
  }

  async whenLoaded(id: string): Promise<OpenDocument | undefined> {
    await this.entries.get(id)?.loaded;
    return this.get(id);
  }

  async findByFile(path: string): Promise<string | undefined> {
    for (const [id, info] of Object.entries(this.workspace.state.documents)) {
      if (info.path !== null && (await isSameFile(info.path, path))) return id;
    }
    return undefined;
  }

  open(origin: DocumentOrigin): string {
    const id = randomUUID();
    const [name, path] = 'path' in origin ? [basename(origin.path), origin.path] : [origin.name, null];
    const onPreview: LoadListener['onPreview'] = ({ snapshot, source: { format, styleSheets } }) =>
      this.describe(id, {
        preview: { format, json: JSON.stringify(snapshot) },
        styleSheets: [...styleSheets],
      });
    this.add(id, name, path, async (host, listener) =>
      (await this.loader()).loadDocument(origin, host, { ...listener, onPreview }),
    );
    return id;
  }

  /** The documents that have a journal from an earlier run. */
  listJournals(): string[] {
    makePrivateFolder(this.services.journalsFolder);
    return readdirSync(this.services.journalsFolder).filter((name) => JOURNAL_NAME.test(name));
  }

  /** Opens a document from its journal, or else from `path`. */
  restore(id: string, path: string | null): void {
    this.add(id, path === null ? 'Untitled' : basename(path), path, async (host, listener) => {
      const { loadDocument, recoverDocument } = await this.loader();
      const recovered = await recoverDocument(host, (problem) => this.services.report(id, problem));
      return recovered ?? (path === null ? null : loadDocument({ path }, host, listener));
    });
  }

  async close(id: string, { keepsJournal = false } = {}): Promise<void> {
    const entry = this.entries.get(id);
    this.entries.delete(id);
    entry?.loading.abort();
    this.workspace.update(({ documents }) => Reflect.deleteProperty(documents, id));
    await entry?.document?.close({ keepsJournal });
  }

  describe(id: string, info: Partial<DocumentInfo>): void {
    this.workspace.update(({ documents }) => documents[id] && Object.assign(documents[id], info));
  }

  private loader(): Promise<typeof import('../documents/load.ts')> {
    return this.mayLoad.then(() => import('../documents/load.ts'));
  }

  private add(
    id: string,
    name: string,
    path: string | null,
    load: (host: DocumentHost, listener: LoadListener) => Promise<OpenDocument | null>,
  ): void {
    const { journalsFolder, drain, keepVersion, passOn, report } = this.services;
    const entry: Entry = { loading: new AbortController() };
    const { signal } = entry.loading;
    this.entries.set(id, entry);
    this.workspace.update(
      ({ documents }) =>
        (documents[id] = {
          name,
          path,
          status: null,
          preview: null,
          remarks: [],
          allowsRemoteImages: false,
          styleSheets: [],
        }),
    );
    const host = { id, journalFolder: join(journalsFolder, id), drain: () => drain(id), keepVersion };
    entry.loaded = load(host, { signal, onPiece: (json, from) => passOn(id, json, from) })
      .catch((error: unknown) => {
        if (!signal.aborted) report(id, `Could not open “${name}”. ${causeOf(error)}`);
        return null;
      })
      .then(async (document) => {
        // Cancelling a recovery must not cost the work that was being recovered.
        if (signal.aborted) await document?.close({ keepsJournal: true });
        else if (document) this.follow(id, (entry.document = document));
        else this.failed.emit(id);
      });
  }

  private follow(id: string, document: OpenDocument): void {
    let published = '';
    const publish = (): void => {
      const { name, path, status } = document;
      const { styleSheets, nextOrigin } = document.source;
      // Style sheets change only with a new reading, and those differ in their origins.
      const summary = JSON.stringify([name, path, status, nextOrigin]);
      if (summary === published) return;
      published = summary;
      const known = this.workspace.state.documents[id]?.styleSheets;
      const hasSameSheets =
        known?.length === styleSheets.length && known.every((css, at) => css === styleSheets[at]);
      this.describe(id, {
        name,
        path,
        status,
        preview: null,
        ...(!hasSameSheets && { styleSheets: [...styleSheets] }),
      });
    };
    publish();
    if (document.source.notices?.length) this.describe(id, { remarks: [...document.source.notices] });
    document.onChange(() => {
      publish();
      this.changed.emit(id);
    });
    document.recorder.journal.onFailure((error) =>
      this.services.report(
        id,
        `Unsaved edits to “${document.name}” cannot be protected against a crash. ${causeOf(error)}`,
      ),
    );
    // The file may have changed during the reading, or while the app was not running.
    void document.checkDisk();
  }
}
