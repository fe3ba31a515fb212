import type { Snapshot } from '../../../shared/model/snapshot.ts';

/** What release 0.1.0 remembered of a file. Only its `write` understands the rest. */
export interface ReleasedSource {
  readonly encoding: string;
  readonly nextOrigin: number;
}

/** Reads a file into the tree that the paths of a version 1 journal point into. */
export function read(
  bytes: Uint8Array,
  format: 'markdown' | 'html' | 'docx' | 'text',
  options?: { readonly encoding?: string; readonly firstOrigin?: number },
): { readonly snapshot: Snapshot; readonly source: ReleasedSource };

/** What release 0.1.0 would save for a model with this snapshot, whose origins point into `source`. */
export function write(
  snapshot: Snapshot,
  source: ReleasedSource,
  options?: { readonly encoding?: string; readonly title?: string },
): Uint8Array;
