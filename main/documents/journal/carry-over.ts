// Recovery by a release that reads the document into another tree than the journal's, where paths would lead astray.
// It reads the last file that the journal holds of the document, and makes the edits since then again by their words.
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import { sameBytes } from '../../files/read-file.ts';
import { carryEdits } from '../merge/blocks.ts';
import { snapshotFromLines } from '../readings/pieces.ts';
import { FIRST_READING, readContent, type FileContent } from '../readings/reading.ts';
import { Readings } from '../readings/readings.ts';
import { BareTree } from './bare-tree.ts';
import type { Recording } from './recording.ts';
import type { Restored } from './restored.ts';
import type { StoredFiles } from './stored-files.ts';

/** The edits since a checkpoint, as the journal's tree before and after them. */
interface LaterEdits {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly isComplete: boolean;
}

/** All of the unsaved work becomes one step, which Undo takes back to the file as it was saved. */
export async function carryOver(recording: Recording, files: StoredFiles): Promise<Restored> {
  const { start, batches } = recording;
  const { content, after } = await lastCheckpointOf(recording, files);
  const hasLaterEdits = after !== batches.length;
  const edits = hasLaterEdits ? await editsAfter(after ?? 0, recording, files) : undefined;
  const saved = recording.disk && (await files.findContent(recording.disk));
  const readings = Readings.of(await readContent(FIRST_READING, start.format, saved ?? content));
  const savedState = saved ? readings.model.history.stateId : null;

  let isComplete = !hasLaterEdits;
  if (hasLaterEdits || (saved && !sameBytes(saved.bytes, content.bytes))) {
    await readings.replace(async (read) => {
      const reading = await read(content);
      if (!edits) return { reading };
      const theirs = reading.snapshot;
      const carried = carryEdits({
        base: after === undefined ? theirs : edits.before,
        mine: edits.after,
        theirs,
      });
      isComplete = carried !== null && edits.isComplete;
      return { reading, content: carried ?? undefined };
    });
  }
  const descendsFromSaved = recording.disk?.reading === recording.readings.at(-1)?.id;
  const disk = saved ? { ...saved, reading: descendsFromSaved ? readings.current.id : FIRST_READING } : null;
  return { readings, disk, savedState, isComplete };
}

/** Failing any, the file that the model was read from stands in, which is the model at no known point. */
async function lastCheckpointOf(
  { checkpoints, readings, start }: Recording,
  files: StoredFiles,
): Promise<{ content: FileContent; after: number | undefined }> {
  const standIns = readings.slice(-1).map((content) => ({ content, after: undefined }));
  for (const checkpoint of [...checkpoints.toSorted((a, b) => a.after - b.after).reverse(), ...standIns]) {
    const content = await files.findContent(checkpoint.content);
    if (content) return { content, after: checkpoint.after };
  }
  throw new Error(`The copy of “${start.name}” that it builds on is missing.`);
}

async function editsAfter(
  count: number,
  { start, readings: [first], batches }: Recording,
  files: StoredFiles,
): Promise<LaterEdits | undefined> {
  const lines = !start.snapshot && first && (await files.find({ base: first.fingerprint }));
  const snapshot = lines ? snapshotFromLines(Buffer.from(lines).toString()) : start.snapshot;
  const tree = snapshot && new BareTree(snapshot);
  if (!tree?.apply(batches.slice(0, count))) return undefined;
  const before = tree.toSnapshot();
  const isComplete = tree.apply(batches.slice(count));
  return { before, after: tree.toSnapshot(), isComplete };
}
