// Recovery by the release that wrote the journal, or by one that reads the document into the same tree.
import { EngineError } from '../../../shared/errors.ts';
import { createEditor } from '../../../shared/features/index.ts';
import { Changes } from '../../../shared/model/changes.ts';
import type { Model } from '../../../shared/model/model.ts';
import { assertObeysSchema } from '../../../shared/schema/repair.ts';
import { FormatError } from '../../formats/format-error.ts';
import { fingerprintOf } from '../readings/pieces.ts';
import { readContent, tiedTo, type Reading } from '../readings/reading.ts';
import { Readings } from '../readings/readings.ts';
import type { ReadingRecord } from './format.ts';
import type { Recording } from './recording.ts';
import type { Restored } from './restored.ts';
import type { StoredFiles } from './stored-files.ts';

/** Makes the edits again, which also gives their undo history. Null if they would not mean what they meant. */
export async function replay(recording: Recording, files: StoredFiles): Promise<Restored | null> {
  try {
    return await replayOnSameTree(recording, files);
  } catch (error) {
    if (error instanceof EngineError || error instanceof FormatError) return null;
    throw error;
  }
}

async function replayOnSameTree(recording: Recording, files: StoredFiles): Promise<Restored | null> {
  const { start, batches, disk, savedAfter } = recording;
  const readAlike = async (record: ReadingRecord | undefined): Promise<Reading | undefined> => {
    const content = record && (await files.findContent(record));
    const reading = content && (await readContent(record.id, start.format, content));
    return reading && fingerprintOf(reading) === record.fingerprint ? reading : undefined;
  };
  const [firstRecord, lastRecord] = [recording.readings[0], recording.readings.at(-1)];
  const last = await readAlike(lastRecord);
  if (!last) return null;
  const first = start.snapshot || firstRecord?.id === last.id ? last : await readAlike(firstRecord);
  if (!first) return null;

  const { model } = createEditor(start.format, start.snapshot ?? tiedTo(first.id, first.snapshot));
  model.resume({ version: start.version });
  const readings = new Readings(model, last, { isExact: false });
  for (const { id, nextId, encoding, saveEncoding, ...record } of recording.readings) {
    const bytes = await files.findPacked(record.bytes);
    if (!bytes) return null;
    readings.add({ id, nextId, encoding, saveEncoding, bytes });
  }

  let savedState = savedAfter === 0 ? model.history.stateId : null;
  if (start.snapshot) assertWholeObeysSchema(model);
  for (const [index, batch] of batches.entries()) {
    model.applyBatch(batch);
    if (index + 1 === savedAfter) savedState = model.history.stateId;
  }
  const bytes = disk && (await files.find(disk.bytes));
  return {
    readings,
    savedState,
    disk: bytes ? { bytes, encoding: disk.encoding, reading: disk.reading } : null,
    isComplete: true,
  };
}

function assertWholeObeysSchema({ root, schema }: Model): void {
  const changes = new Changes();
  changes.noteChildren(root, root.getChildren());
  assertObeysSchema(schema, changes);
}
