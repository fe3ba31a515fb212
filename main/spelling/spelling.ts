import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, parse } from 'node:path';
import { Worker } from 'node:worker_threads';
import { causeOf } from '../files/file-error.ts';
import { makePrivateFolder, PRIVATE_FILE } from '../files/private-files.ts';
import { readRegularFile } from '../files/read-file.ts';
import { safeWrite } from '../files/safe-write.ts';

const SYSTEM_FOLDERS = ['/usr/share/hunspell', join(homedir(), 'Library', 'Spelling')];
/** The worker's memory is given back after this long without a question. */
const IDLE_MS = 5 * 60_000;

export interface SpellingQuestion {
  readonly id: number;
  readonly task: 'findMisspelled' | 'suggest';
  readonly stems: readonly string[];
  readonly words: readonly string[];
}

export interface SpellingAnswer {
  readonly id: number;
  readonly result: string[] | Error;
}

/** The dictionaries that are at hand, and the worker that checks against them for all windows. */
export class Spelling {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (result: SpellingAnswer['result']) => void>();
  private lastId = 0;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(private readonly ownFolder: string) {}

  /** By id, such as `de-DE`: the path of its `.aff` and `.dic` files, without the extension. */
  async listDictionaries(): Promise<Map<string, string>> {
    const dictionaries = new Map<string, string>();
    for (const folder of [...SYSTEM_FOLDERS, join(import.meta.dirname, 'dictionaries'), this.ownFolder]) {
      const files = await readdir(folder).catch((): string[] => []);
      for (const { name, ext } of files.map((file) => parse(file))) {
        if (ext === '.dic' && files.includes(`${name}.aff`)) dictionaries.set(idOf(name), join(folder, name));
      }
    }
    return dictionaries;
  }

  /** Copies the pair of files that `path` is one of, and gives the dictionary's id. */
  async addDictionary(path: string): Promise<string> {
    const { dir, name } = parse(path);
    // npm's dictionaries are all called `index`, in a folder that names the language.
    const id = idOf(name === 'index' ? parse(dir).name.replace('dictionary-', '') : name);
    const read = async (extension: string): Promise<[string, Uint8Array]> => [
      extension,
      await readRegularFile(join(dir, name + extension)).catch((cause: unknown) => {
        throw new Error(`A dictionary needs both ${name}.dic and ${name}.aff. ${causeOf(cause)}`, { cause });
      }),
    ];
    const files = await Promise.all(['.aff', '.dic'].map(read));
    makePrivateFolder(this.ownFolder);
    for (const [extension, bytes] of files)
      await safeWrite(join(this.ownFolder, id + extension), bytes, { mode: PRIVATE_FILE });
    return id;
  }

  async ask(
    task: SpellingQuestion['task'],
    ids: readonly string[],
    words: readonly string[],
  ): Promise<string[]> {
    const dictionaries = await this.listDictionaries();
    const stems = ids.flatMap((id) => dictionaries.get(id) ?? []);
    const id = ++this.lastId;
    const result = await new Promise<SpellingAnswer['result']>((resolve) => {
      this.waiting.set(id, resolve);
      (this.worker ??= this.start()).postMessage({ id, task, stems, words } satisfies SpellingQuestion);
    });
    this.waiting.delete(id);
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(
      () => this.stop(new Error('The spell checker does not answer.')),
      IDLE_MS,
    ).unref();
    if (result instanceof Error) throw result;
    return result;
  }

  private start(): Worker {
    const worker = new Worker(join(import.meta.dirname, 'spelling-worker.cjs'));
    worker.on('message', ({ id, result }: SpellingAnswer) => this.waiting.get(id)?.(result));
    worker.on('error', (error) => this.stop(new Error(`The spell checker failed. ${causeOf(error)}`)));
    worker.unref();
    return worker;
  }

  private stop(reason: Error): void {
    void this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.values()) resolve(reason);
  }
}

function idOf(fileName: string): string {
  return fileName.replaceAll('_', '-');
}
