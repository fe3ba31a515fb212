import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, nullIfMissing } from '../../files/file-error.ts';
import { setAside } from '../../files/private-files.ts';
import { readRegularFile } from '../../files/read-file.ts';
import { removeLeftover } from '../../files/safe-write.ts';
import type { DocumentHost, DocumentSeed } from '../document.ts';
import { composeEdits, type Typing } from '../source/text.ts';
import { carryOver } from './carry-over.ts';
import {
  decodeJournal,
  JOURNAL_FILE,
  JOURNAL_VERSION,
  type DecodedJournal,
  type JournalRecord,
} from './format.ts';
import { Recording, type RecordedTyping } from './recording.ts';
import { replay } from './replay.ts';
import { StoredFiles } from './stored-files.ts';

type JournalPlace = Pick<DocumentHost, 'id' | 'journalFolder'>;

interface Recovered {
  readonly name: string;
  /** Null when nothing was unsaved. */
  readonly seed: DocumentSeed | null;
  readonly isComplete: boolean;
}

/** Makes a document again from its journal. A journal that does not give back all it holds is set aside. */
export async function recover(
  place: JournalPlace,
  report: (problem: string) => void,
): Promise<DocumentSeed | null> {
  const folder = place.journalFolder;
  try {
    const bytes = await readFile(join(folder, JOURNAL_FILE)).catch(nullIfMissing);
    const journal = bytes && decodeJournal(bytes);
    const recovered = journal && (await recoverFrom(journal, place));
    if (recovered && (journal.isDamaged || !recovered.isComplete)) {
      report(
        `Only part of the unsaved work in “${recovered.name}” could be recovered. Its journal is kept in ${setAside(folder)}.`,
      );
    }
    if (recovered?.seed) return recovered.seed;
  } catch (error) {
    report(
      `A journal of unsaved work could not be read. ${causeOf(error)} It is kept in ${setAside(folder)}.`,
    );
  }
  await rm(folder, { recursive: true, force: true });
  return null;
}

async function recoverFrom(journal: DecodedJournal, { id, journalFolder }: JournalPlace): Promise<Recovered> {
  const files = new StoredFiles(journalFolder);
  const [start, ...records] = await recordsOf(journal, files);
  if (start?.type !== 'start') throw new Error('It is damaged, or from a newer version of Deckle.');
  const { name, path } = start;
  if (path !== null) await removeLeftover(path, id).catch(() => undefined);
  const file = path === null ? null : await readRegularFile(path).catch(() => null);
  const recording = new Recording(start, records, file ? files.add(file).base : undefined);
  // Once the file is gone the journal is the only copy, edited or not.
  const isOnlyCopy = path !== null && file === null;
  if (!recording.hasUnsavedWork && !isOnlyCopy) return { name, seed: null, isComplete: true };

  const { isComplete, readings, disk, ...restored } =
    (await replay(recording, files)) ?? (await carryOver(recording, files));
  const savedState = isOnlyCopy ? null : restored.savedState;
  const typing = recording.typing && (await typingOf(recording.typing, files));
  const isModified = savedState !== readings.model.history.stateId || typing !== undefined;
  return {
    name,
    seed: isModified ? { name, path, readings, disk, savedState, typing } : null,
    isComplete: isComplete && (typing !== undefined || !recording.typing),
  };
}

async function recordsOf({ version, lines }: DecodedJournal, files: StoredFiles): Promise<JournalRecord[]> {
  if (version === 1) return (await import('../journal-1/upgrade.ts')).upgrade(lines, files);
  return version === JOURNAL_VERSION ? (lines as JournalRecord[][]).flat() : [];
}

async function typingOf(
  { bytes, lineEnding, keys }: RecordedTyping,
  files: StoredFiles,
): Promise<Typing | undefined> {
  const found = await files.find(bytes);
  if (!found) return undefined;
  const base = Buffer.from(found).toString();
  return { base, lineEnding, edits: composeEdits(keys, base.length) };
}
