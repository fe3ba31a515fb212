import { createHash } from 'node:crypto';

const hashes = new WeakMap<Uint8Array, string>();

/** The SHA-256, in hexadecimal. Bytes are hashed only once, so they must not change afterwards. */
export function hashOf(content: Uint8Array | string): string {
  if (typeof content === 'string') return hashOfParts([content]);
  const hash = hashes.get(content) ?? hashOfParts([content]);
  hashes.set(content, hash);
  return hash;
}

export function hashOfParts(parts: Iterable<Uint8Array | string>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}
