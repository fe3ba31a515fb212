import { diffArrays } from 'diff';
import { bisect } from '../../../shared/bisect.ts';

/** Past this many differences the middle counts as wholly different, which keeps the cost bounded. */
const MAX_DIFFERENCES = 1500;

/** For each item of `from`, the index of the same item in `to`, or -1. The indexes rise. */
export function align(from: readonly string[], to: readonly string[]): Int32Array {
  const partners = new Int32Array(from.length).fill(-1);
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  for (; head < shorter && from[head] === to[head]; head++) partners[head] = head;
  let tail = 0;
  for (; tail < shorter - head && from.at(-1 - tail) === to.at(-1 - tail); tail++) {
    partners[from.length - 1 - tail] = to.length - 1 - tail;
  }
  if (head + tail === shorter) return partners;

  const middles = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)] as const;
  let [here, there] = [head, head];
  for (const { added, removed, count } of diffArrays(...middles, { maxEditLength: MAX_DIFFERENCES }) ?? []) {
    if (!added && !removed) for (let step = 0; step < count; step++) partners[here + step] = there + step;
    if (!added) here += count;
    if (!removed) there += count;
  }
  return partners;
}

/** Sets as few values as possible to -1, so that the others rise. Those that are -1 stay so. */
export function keepRising(values: readonly number[]): number[] {
  // A longest rising subsequence. `ends[n]` is the index of the least value that ends a run of n + 1 values, and
  // `links[index]` is the index before it in its run.
  const ends: number[] = [];
  const links = new Int32Array(values.length);
  const valueAt = (length: number): number => values[ends[length] ?? -1] ?? -1;
  values.forEach((value, index) => {
    if (value < 0) return;
    // Most values extend the longest run, which needs no search.
    const from = valueAt(ends.length - 1) < value ? ends.length : 0;
    const place = bisect(from, ends.length, (length) => valueAt(length) >= value);
    links[index] = ends[place - 1] ?? -1;
    ends[place] = index;
  });
  const kept = values.map(() => -1);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = links[index] ?? -1)
    kept[index] = values[index] ?? -1;
  return kept;
}
