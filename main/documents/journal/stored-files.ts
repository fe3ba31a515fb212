import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { nullIfMissing } from '../../files/file-error.ts';
import { hashOf } from '../../files/hash.ts';
import { unpack, type PackedBytes } from '../readings/packed-bytes.ts';
import type { FileContent } from '../readings/reading.ts';
import type { StoredBytes } from './format.ts';

/** Finds the bytes that a journal's records name. A file that does not have its hash counts as missing. */
export class StoredFiles {
  private readonly found = new Map<string, Uint8Array>();

  constructor(private readonly folder: string) {}

  /** Makes bytes known that the folder may not hold. */
  add(bytes: Uint8Array): StoredBytes {
    this.found.set(hashOf(bytes), bytes);
    return { base: hashOf(bytes) };
  }

  async findPacked({ base: hash, splice }: StoredBytes): Promise<PackedBytes | undefined> {
    const base = this.found.get(hash) ?? (await readFile(join(this.folder, hash)).catch(nullIfMissing));
    if (!base || hashOf(base) !== hash) return undefined;
    this.add(base);
    return { base, splice: splice && { ...splice, middle: Buffer.from(splice.base64, 'base64') } };
  }

  async find(stored: StoredBytes): Promise<Uint8Array | undefined> {
    const packed = await this.findPacked(stored);
    return packed && unpack(packed);
  }

  async findContent(content: FileContent<StoredBytes>): Promise<FileContent | undefined> {
    const bytes = await this.find(content.bytes);
    return bytes && { bytes, encoding: content.encoding, saveEncoding: content.saveEncoding };
  }
}
