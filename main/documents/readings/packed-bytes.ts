/** Bytes as a change to others: the first `head` and the last `tail` bytes of `base`, with `middle` between. */
export interface PackedBytes {
  readonly base: Uint8Array;
  readonly splice?: { readonly head: number; readonly tail: number; readonly middle: Uint8Array };
}

const MAX_MIDDLE_BYTES = 64 * 1024;
const STRIDE = 4096;

/** Versions of a file mostly differ in one small stretch, and then many of them cost little more than one. */
export function pack(bytes: Uint8Array, near?: PackedBytes): PackedBytes {
  if (!near || near.base === bytes) return { base: bytes };
  const { base } = near;
  const shorter = Math.min(base.length, bytes.length);
  const head = countAgreeing(shorter, (from, to) => [base.subarray(from, to), bytes.subarray(from, to)]);
  const tail = countAgreeing(shorter - head, (from, to) => [
    base.subarray(base.length - to, base.length - from),
    bytes.subarray(bytes.length - to, bytes.length - from),
  ]);
  const middle = bytes.subarray(head, bytes.length - tail);
  if (middle.length > MAX_MIDDLE_BYTES) return { base: bytes };
  // A copy, since a view would keep all the bytes alive.
  return { base, splice: { head, tail, middle: Uint8Array.from(middle) } };
}

export function unpack({ base, splice }: PackedBytes): Uint8Array {
  if (!splice) return base;
  return Buffer.concat([
    base.subarray(0, splice.head),
    splice.middle,
    base.subarray(base.length - splice.tail),
  ]);
}

/** How many bytes agree, counted from one end. `stretch` gives both sides' bytes between two distances from it. */
function countAgreeing(
  limit: number,
  stretch: (from: number, to: number) => [Uint8Array, Uint8Array],
): number {
  let count = 0;
  for (let step = STRIDE; step >= 1; step /= 2) {
    while (count + step <= limit && Buffer.compare(...stretch(count, count + step)) === 0) count += step;
  }
  return count;
}
