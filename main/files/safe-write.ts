// The one routine that writes a user's file.
import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf, nullIfMissing } from './file-error.ts';

export type FileSystem = Pick<
  typeof fs,
  'access' | 'open' | 'readlink' | 'realpath' | 'rename' | 'rm' | 'stat'
>;

export interface SafeWriteOptions {
  /** Names the temporary file, so that whoever knows the token can clear up after a crash. */
  readonly token?: string;
  /** For a file that does not exist yet. */
  readonly mode?: number;
  /** Runs at the last moment before the file changes. If it throws, the file stays as it is. */
  readonly lastCheck?: () => Promise<void>;
  readonly fileSystem?: FileSystem;
  readonly platform?: NodeJS.Platform;
}

const FORBIDDEN = new Set(['EACCES', 'EPERM', 'EROFS']);
/** Virus scanners and indexers on Windows hold a file for a moment after it changes. */
const WINDOWS_LOCKS = new Set(['EACCES', 'EPERM', 'EBUSY']);
const LOCK_WAITS_MS = [10, 20, 50, 100, 200, 400, 800];
const CANNOT_SYNC_FOLDER = new Set(['EACCES', 'EPERM', 'EINVAL', 'EISDIR', 'ENOTSUP']);

/** Leaves the file wholly old or wholly new. When this resolves the new bytes are on the disk. */
export async function safeWrite(
  path: string,
  bytes: Uint8Array,
  options: SafeWriteOptions = {},
): Promise<void> {
  const disk = options.fileSystem ?? fs;
  const target = await followLinks(path, disk);
  const old = await disk.stat(target).catch(nullIfMissing);
  if (old) await assertWritable(target, old, disk);
  // A rename would part the file from its other names.
  if (old && old.nlink > 1) return overwrite(target, bytes, options);
  try {
    await replace(target, bytes, old, options);
  } catch (error) {
    // The folder may forbid new files, the owner may not be ours to give, or the file may be a mount point.
    const code = codeOf(error) ?? '';
    if (!old || !(FORBIDDEN.has(code) || code === 'EBUSY')) throw error;
    return overwrite(target, bytes, options);
  }
  await syncFolder(dirname(target), disk);
}

export async function removeLeftover(path: string, token: string): Promise<void> {
  await fs.rm(temporaryPath(await followLinks(path, fs), token), { force: true });
}

function temporaryPath(target: string, token: string): string {
  return join(dirname(target), `.deckle-${token}.tmp`);
}

/** Unlike `realpath`, also follows a link whose target does not exist yet. */
async function followLinks(path: string, disk: FileSystem): Promise<string> {
  const real = await disk.realpath(path).catch(nullIfMissing);
  if (real !== null) return real;
  const link = await disk.readlink(path).catch(nullIfMissing);
  return link === null ? path : followLinks(resolve(await disk.realpath(dirname(path)), link), disk);
}

async function assertWritable(target: string, stats: Stats, disk: FileSystem): Promise<void> {
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'It is a folder.' : 'It is not a regular file.');
  // `access` alone would let an administrator through.
  if ((stats.mode & 0o222) === 0) throw new Error('The file is read-only.');
  await disk.access(target, constants.W_OK);
}

async function replace(
  target: string,
  bytes: Uint8Array,
  old: Stats | null,
  options: SafeWriteOptions,
): Promise<void> {
  const { fileSystem: disk = fs, token = randomUUID(), mode = 0o666 } = options;
  const temporary = temporaryPath(target, token);
  const file = await disk.open(temporary, 'wx', old ? 0o600 : mode);
  try {
    try {
      await file.writeFile(bytes);
      if (old) await copyPermissions(old, file);
      await file.sync();
    } finally {
      await file.close();
    }
    await options.lastCheck?.();
    await retryLocks(() => disk.rename(temporary, target), options);
  } catch (error) {
    await disk.rm(temporary, { force: true });
    throw error;
  }
}

async function copyPermissions(old: Stats, file: fs.FileHandle): Promise<void> {
  const fresh = await file.stat();
  if (fresh.uid !== old.uid || fresh.gid !== old.gid) await file.chown(old.uid, old.gid);
  if (fresh.mode !== old.mode) await file.chmod(old.mode & 0o7777);
}

/** Writes into the file itself, and puts the old bytes back if that fails. */
async function overwrite(target: string, bytes: Uint8Array, options: SafeWriteOptions): Promise<void> {
  await options.lastCheck?.();
  const file = await retryLocks(() => (options.fileSystem ?? fs).open(target, 'r+'), options);
  try {
    const old = await file.readFile();
    await fill(file, bytes).catch(async (error: unknown) => {
      await fill(file, old);
      throw error;
    });
  } finally {
    await file.close();
  }
}

/** Truncates last, so that the room for the old bytes stays ours until the new ones are in. */
async function fill(file: fs.FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;) {
    done += (await file.write(bytes, done, bytes.length - done, done)).bytesWritten;
  }
  await file.truncate(bytes.length);
  await file.sync();
}

async function retryLocks<Result>(
  attempt: () => Promise<Result>,
  { platform = process.platform }: SafeWriteOptions,
): Promise<Result> {
  for (const wait of platform === 'win32' ? LOCK_WAITS_MS : []) {
    try {
      return await attempt();
    } catch (error) {
      if (!WINDOWS_LOCKS.has(codeOf(error) ?? '')) throw error;
      await delay(wait);
    }
  }
  return attempt();
}

/** Makes a rename or a new name last through a power cut, on the systems that can. */
export async function syncFolder(path: string, disk: FileSystem = fs): Promise<void> {
  try {
    const folder = await disk.open(path, 'r');
    await folder.sync().finally(() => folder.close());
  } catch (error) {
    if (!CANNOT_SYNC_FOLDER.has(codeOf(error) ?? '')) throw error;
  }
}
