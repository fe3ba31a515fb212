import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extract } from 'tar';
import { SetupError } from '../script.ts';

/** A file of an npm package that must not be installed the usual way. */
export interface PinnedFile {
  readonly spec: string;
  readonly integrity: string;
  readonly path: string;
}

export function cachePath(name: string): string {
  const base = process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), '.cache');
  return join(base, 'deckle-build', name);
}

/** Fills a cache folder from a hash-checked package file. The folder appears whole or not at all. */
export async function ensureCached(
  folder: string,
  file: PinnedFile,
  fill: (bytes: Buffer, staging: string) => Promise<void>,
): Promise<void> {
  if (existsSync(folder)) return;
  await mkdir(join(folder, '..'), { recursive: true });
  const work = await mkdtemp(`${folder}.partial-`);
  try {
    const staging = join(work, 'staging');
    await mkdir(staging);
    await fill(await download(file, work), staging);
    await rename(staging, folder).catch((error: unknown) => {
      // Another run may have filled the cache meanwhile.
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}

async function download({ spec, integrity, path }: PinnedFile, folder: string): Promise<Buffer> {
  const { stdout } = await promisify(exec)(`npm pack ${spec} --loglevel=error`, { cwd: folder }).catch(
    (error: unknown) => {
      throw new SetupError(`Could not download ${spec} from the npm registry.\n${String(error)}`);
    },
  );
  const tarball = join(folder, stdout.trim());
  const digest = createHash('sha512').update(await readFile(tarball));
  if (`sha512-${digest.digest('base64')}` !== integrity) {
    throw new SetupError(`${spec} does not have the expected hash, so it was not used.`);
  }
  await extract({ file: tarball, cwd: folder }, [path]);
  return readFile(join(folder, path));
}
