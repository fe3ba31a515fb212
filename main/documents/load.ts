// The three ways in which a document comes to be: from a file, from bytes with no file, from a journal.
import { basename } from 'node:path';
import { createEditor, type DocumentFormat } from '../../shared/features/index.ts';
import { readRegularFile } from '../files/read-file.ts';
import { formatOfPath } from '../formats/index.ts';
import { OpenDocument, type DocumentHost, type DocumentSeed } from './document.ts';
import { parse, type ParseJob } from './parse.ts';
import { recover } from './recovery.ts';

export type DocumentOrigin =
  | { readonly path: string }
  | { readonly name: string; readonly bytes: Uint8Array; readonly format: DocumentFormat };

export async function loadDocument(
  origin: DocumentOrigin,
  host: DocumentHost,
  signal?: AbortSignal,
): Promise<OpenDocument> {
  const path = 'path' in origin ? origin.path : null;
  const name = 'path' in origin ? basename(origin.path) : origin.name;
  const job: ParseJob =
    'path' in origin
      ? { bytes: await readRegularFile(origin.path, signal), format: formatOfPath(origin.path) }
      : { bytes: origin.bytes, format: origin.format };
  const { snapshot, source } = await parse(job, signal);
  signal?.throwIfAborted();
  const { model } = createEditor(job.format, snapshot);
  const disk = path === null ? null : job.bytes;
  const seed: DocumentSeed = {
    name,
    path,
    model,
    reading: { ...job, source },
    disk,
    savedState: model.history.stateId,
  };
  return new OpenDocument(seed, host);
}

/** Null when the journal holds no unsaved work. `report` hears of whatever could not be brought back. */
export async function recoverDocument(
  host: DocumentHost,
  report: (problem: string) => void,
): Promise<OpenDocument | null> {
  const seed = await recover(host, report);
  return seed && new OpenDocument(seed, host);
}
