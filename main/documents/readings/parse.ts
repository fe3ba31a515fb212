import { on } from 'node:events';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { FORMAT_TRAITS, type DocumentFormat } from '../../../shared/formats.ts';
import type { NodeJSON } from '../../../shared/model/element.ts';
import { readDocument } from '../../formats/index.ts';
import { putTogether, type Parsed } from './pieces.ts';

/** Below this, starting a worker takes longer than the reading. A package unpacks to many times its size. */
const WORKER_FROM_BYTES = 200_000;
const PACKAGE_WORKER_FROM_BYTES = 50_000;

export interface ParseJob {
  readonly bytes: Uint8Array;
  readonly format: DocumentFormat;
  /** Without one, the bytes decide. */
  readonly encoding?: string;
  readonly firstOrigin?: number;
}

export function parseHere({ bytes, format, encoding, firstOrigin }: ParseJob): Parsed {
  return readDocument(bytes, format, { encoding, firstOrigin });
}

export function takesLong({ bytes, format }: ParseJob): boolean {
  return (
    bytes.length >=
    (FORMAT_TRAITS[format].storage === 'package' ? PACKAGE_WORKER_FROM_BYTES : WORKER_FROM_BYTES)
  );
}

export interface ParseListener {
  readonly signal?: AbortSignal;
  /** Gets the text of each piece of a long reading, and how many blocks came before it. */
  readonly onPiece?: (json: string, from: number) => void;
  readonly onBlocks?: (blocks: readonly NodeJSON[]) => void;
}

/** Reads bytes into a snapshot, off main's event loop when that would take long. */
export async function parse(
  job: ParseJob,
  { signal, onPiece, onBlocks }: ParseListener = {},
): Promise<Parsed> {
  if (!takesLong(job)) return parseHere(job);
  const worker = new Worker(join(import.meta.dirname, 'parse-worker.cjs'), { workerData: job });
  const blocks: NodeJSON[] = [];
  try {
    for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[string | Parsed]>) {
      if (typeof message !== 'string') return putTogether(message, blocks);
      onPiece?.(message, blocks.length);
      const piece = JSON.parse(message) as NodeJSON[];
      blocks.push(...piece);
      onBlocks?.(piece);
      // Keys and clicks reach every window through this event loop.
      await setImmediate(undefined, { signal });
    }
    throw new Error('The reading ended early.');
  } finally {
    void worker.terminate();
  }
}
