import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createEditor } from '../../shared/features/index.ts';
import { causeOf, nullIfMissing } from '../files/file-error.ts';
import { setAside } from '../files/private-files.ts';
import { readRegularFile } from '../files/read-file.ts';
import { removeLeftover } from '../files/safe-write.ts';
import type { DocumentHost, DocumentSeed, StateId } from './document.ts';
import { decodeJournal, type JournalRecord, type StartRecord } from './journal-format.ts';
import { hashOf, JOURNAL_FILE } from './journal.ts';
import { parse } from './parse.ts';

interface Replay {
  readonly seed: DocumentSeed;
  readonly isComplete: boolean;
}

interface Save {
  readonly disk: string | null;
  readonly state: StateId | null;
}

/** Makes a document again from its journal. A journal that does not give back all it holds is set aside. */
export async function recover(
  { id, journalFolder: folder }: Pick<DocumentHost, 'id' | 'journalFolder'>,
  report: (problem: string) => void,
): Promise<DocumentSeed | null> {
  let seed: DocumentSeed | null = null;
  try {
    const bytes = await readFile(join(folder, JOURNAL_FILE)).catch(nullIfMissing);
    if (bytes) {
      const { records, isDamaged } = decodeJournal(bytes);
      const [start, ...rest] = records;
      if (start?.type !== 'start') throw new Error('It is damaged, or from a newer version of Deckle.');
      if (start.path !== null) await removeLeftover(start.path, id).catch(() => undefined);
      const replayed = await replay(start, rest, folder);
      seed = replayed.seed;
      if (isDamaged || !replayed.isComplete) {
        report(
          `Only part of the unsaved work in “${start.name}” could be recovered. Its journal is kept in ${setAside(folder)}.`,
        );
      }
    }
  } catch (error) {
    report(
      `A journal of unsaved work could not be read. ${causeOf(error)} It is kept in ${setAside(folder)}.`,
    );
    return null;
  }
  if (seed && seed.savedState !== seed.model.history.stateId) return seed;
  await rm(folder, { recursive: true, force: true });
  return null;
}

async function replay(
  start: StartRecord,
  records: readonly JournalRecord[],
  folder: string,
): Promise<Replay> {
  const { name, path, format, encoding, firstOrigin, saveEncoding } = start;
  const file = path === null ? null : await readRegularFile(path).catch(() => null);
  const fileHash = file && hashOf(file);
  const find = async (hash: string | null): Promise<Uint8Array | null> => {
    if (hash === null || hash === fileHash) return hash === null ? null : file;
    const kept = await readFile(join(folder, hash)).catch(nullIfMissing);
    return kept && hashOf(kept) === hash ? kept : null;
  };

  const bytes = await find(start.source);
  if (!bytes) throw new Error(`The copy of “${name}” that it builds on is missing.`);
  const job = { bytes, format, encoding, firstOrigin };
  const { snapshot, source } = await parse(job);
  const { model } = createEditor(format, start.snapshot ?? snapshot);
  model.resume({ version: start.version });

  let saved: Save = { disk: start.disk, state: start.isModified ? null : model.history.stateId };
  let saving = saved;
  let isComplete = true;
  try {
    for (const record of records) {
      if (record.type === 'batch') model.applyBatch(record.batch);
      else if (record.type === 'saving') saving = { disk: record.disk, state: model.history.stateId };
      else if (record.type === 'saved') saved = saving;
    }
  } catch {
    isComplete = false;
  }
  if (saving.disk === fileHash) saved = saving;

  // Once the file is gone the journal is the only copy, edited or not.
  const savedState = path !== null && file === null ? null : saved.state;
  const reading = { ...job, source };
  return {
    isComplete,
    seed: { name, path, model, reading, disk: await find(saved.disk), savedState, saveEncoding },
  };
}
