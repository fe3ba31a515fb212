import { unwatchFile, watchFile } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { Dispose } from '../../shared/emitter.ts';

const MEGABYTE = 1024 * 1024;
const MAX_FILE_BYTES = 128 * MEGABYTE;
const POLL_MS = 400;

/** Refuses what a plain read would hang or choke on: devices, pipes and files past the limit. */
export async function readRegularFile(path: string, signal?: AbortSignal): Promise<Uint8Array> {
  const stats = await stat(path);
  if (stats.isDirectory()) throw new Error('It is a folder, not a file.');
  if (!stats.isFile()) throw new Error('It is a device or a pipe, not a file.');
  if (stats.size > MAX_FILE_BYTES) throw new Error(`It is larger than ${MAX_FILE_BYTES / MEGABYTE} MB.`);
  return readFile(path, { signal });
}

export function sameBytes(a: Uint8Array | null, b: Uint8Array | null): boolean {
  return a === b || (a !== null && b !== null && Buffer.compare(a, b) === 0);
}

/** Whether two names lead to one file, through links of either kind or a difference in letter case. */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  if (a === b) return true;
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => null)),
  );
  // Some network file systems number every file 0.
  return Boolean(first?.ino) && first?.ino === second?.ino && first?.dev === second?.dev;
}

/**
 * Calls back when the file may have changed. Polling its name, unlike change notifications, also sees
 * replacement by rename, writes through another link, a folder that comes back, and network drives.
 */
export function watchPath(path: string, onChange: () => void): Dispose {
  watchFile(path, { interval: POLL_MS, persistent: false }, onChange);
  return () => unwatchFile(path, onChange);
}
