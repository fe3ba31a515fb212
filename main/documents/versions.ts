import { link, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { EarlierVersion } from '../../shared/protocol/requests.ts';
import { nullIfMissing } from '../files/file-error.ts';
import { hashOf } from '../files/hash.ts';
import { makePrivateFolder, PRIVATE_FILE } from '../files/private-files.ts';
import { safeWrite, syncFolder } from '../files/safe-write.ts';

export interface VersionLimits {
  readonly ageMs: number;
  readonly countPerFile: number;
  readonly totalBytes: number;
}

const LIMITS: VersionLimits = {
  ageMs: 30 * 24 * 3600 * 1000,
  countPerFile: 100,
  totalBytes: 512 * 1024 * 1024,
};
const LAYOUT_VERSION = '1';

/** What saves replaced: one folder a file, one plain copy a version, named by its time. */
export class Versions {
  private readonly root: string;

  constructor(
    folder: string,
    private readonly limits = LIMITS,
  ) {
    this.root = join(folder, LAYOUT_VERSION);
  }

  /** `copy` is a private file that has these bytes for good. Linking to it spares writing them. */
  async keep(
    path: string,
    bytes: Uint8Array,
    { now = Date.now(), copy }: { now?: number; copy?: string } = {},
  ): Promise<void> {
    const [newest] = await this.list(path);
    makePrivateFolder(this.folderOf(path));
    const time = Math.max(now, (newest?.time ?? 0) + 1);
    const version = join(this.folderOf(path), String(time));
    const isLinked =
      copy !== undefined &&
      (await link(copy, version).then(
        () => true,
        () => false,
      ));
    await (isLinked ? syncFolder(this.folderOf(path)) : safeWrite(version, bytes, { mode: PRIVATE_FILE }));
  }

  /** Newest first. */
  list(path: string): Promise<EarlierVersion[]> {
    return listFolder(this.folderOf(path));
  }

  read(path: string, time: number): Promise<Uint8Array> {
    return readFile(join(this.folderOf(path), String(time)));
  }

  /** Removes the oldest versions until all limits hold. */
  async prune(now = Date.now()): Promise<void> {
    const folders = ((await readdir(this.root).catch(nullIfMissing)) ?? []).map((name) =>
      join(this.root, name),
    );
    const lists = await Promise.all(
      folders.map(async (folder) =>
        (await listFolder(folder)).map((version, rank) => ({ ...version, folder, rank })),
      ),
    );
    const { ageMs, countPerFile, totalBytes } = this.limits;
    let total = 0;
    for (const { folder, time, size, rank } of lists.flat().sort((a, b) => b.time - a.time)) {
      if (rank < countPerFile && now - time <= ageMs && (total += size) <= totalBytes) continue;
      await rm(join(folder, String(time)), { force: true });
    }
  }

  private folderOf(path: string): string {
    return join(this.root, hashOf(path));
  }
}

async function listFolder(folder: string): Promise<EarlierVersion[]> {
  const names = (await readdir(folder).catch(nullIfMissing)) ?? [];
  const versions = await Promise.all(
    names
      .filter((name) => /^\d+$/.test(name))
      .map(async (name) => {
        const stats = await stat(join(folder, name)).catch(nullIfMissing);
        return stats ? [{ time: Number(name), size: stats.size }] : [];
      }),
  );
  return versions.flat().sort((a, b) => b.time - a.time);
}
