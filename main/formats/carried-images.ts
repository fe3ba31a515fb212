// A document that is written to another folder takes along the images that it names by a relative path.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import { codeOf } from '../files/file-error.ts';
import { hashOf } from '../files/hash.ts';
import { imageTypeOf, localImagePath } from '../files/images.ts';
import { readRegularFile } from '../files/read-file.ts';

/** Something else has the name, or the name of a folder on the way to it. */
const TAKEN = /^(?:EEXIST|ENOTDIR|EISDIR)$/;

/**
 * Copies each image to the same relative path where that is free and inside the new folder. Others go into
 * `NAME.assets`, and the result has their new addresses.
 */
export async function carryImages(
  addresses: Iterable<string>,
  from: string,
  to: string,
): Promise<Map<string, string>> {
  const renamed = new Map<string, string>();
  const folder = dirname(resolve(to));
  for (const address of addresses) {
    const [old, place] = [localImagePath(from, address), localImagePath(resolve(to), address)];
    if (old === null || place === null || old === place) continue;
    const bytes = await readRegularFile(old).catch(() => null);
    if (!bytes || !imageTypeOf(bytes) || (await holds(place, bytes))) continue;
    if (isInside(folder, place) && (await putAt(place, bytes))) continue;

    const assets = `${parse(to).name}.assets`;
    const { base, name, ext } = parse(old);
    const file = (await putAt(join(folder, assets, base), bytes))
      ? base
      : `${name}-${hashOf(bytes).slice(0, 12)}${ext}`;
    if (!(await putAt(join(folder, assets, file), bytes)))
      throw new Error(`The image “${base}” cannot be copied into “${assets}”, as that name is taken.`);
    renamed.set(address, `${encodeName(assets)}/${encodeName(file)}${/#.*/.exec(address)?.[0] ?? ''}`);
  }
  return renamed;
}

/** Fit for Markdown's parentheses and for CSS's `url()` too. */
function encodeName(name: string): string {
  return encodeURIComponent(name).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const present = await readRegularFile(path).catch(() => null);
  return present !== null && Buffer.compare(present, bytes) === 0;
}

/** Gives whether the path has these bytes afterwards. No file is ever replaced. */
async function putAt(path: string, bytes: Uint8Array): Promise<boolean> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes, { flag: 'wx' });
    return true;
  } catch (error) {
    if (!TAKEN.test(codeOf(error) ?? '')) throw error;
    return holds(path, bytes);
  }
}
