import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { DocumentFormat } from '../../shared/features/index.ts';
import { readDocument } from '../formats/index.ts';

/** Below this, starting a worker takes longer than the reading. A DOCX unpacks to many times its size. */
const WORKER_FROM_BYTES = 200_000;
const DOCX_WORKER_FROM_BYTES = 50_000;

export interface ParseJob {
  readonly bytes: Uint8Array;
  readonly format: DocumentFormat;
  /** Only when the user has chosen one. */
  readonly encoding?: string;
  readonly firstOrigin?: number;
}

export type Parsed = ReturnType<typeof readDocument>;

export function parseHere({ bytes, format, encoding, firstOrigin }: ParseJob): Parsed {
  return readDocument(bytes, format, { encoding, firstOrigin });
}

/** Reads bytes into a snapshot, off main's event loop when that would take long. */
export async function parse(job: ParseJob, signal?: AbortSignal): Promise<Parsed> {
  if (job.bytes.length < (job.format === 'docx' ? DOCX_WORKER_FROM_BYTES : WORKER_FROM_BYTES))
    return parseHere(job);
  const worker = new Worker(join(import.meta.dirname, 'parse-worker.cjs'), { workerData: job });
  try {
    const [parsed] = (await once(worker, 'message', { signal })) as [Parsed];
    return parsed;
  } finally {
    void worker.terminate();
  }
}
