import { diffArrays } from 'diff';

/** Past this many differences, everything counts as replaced. */
const MAX_DIFFERENCES = 1000;

/** The items from `from` to `to` became those from `newFrom` to `newTo`. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly newFrom: number;
  readonly newTo: number;
}

/** The runs in which two rows of keys differ. */
export function findHunks(before: readonly string[], after: readonly string[]): Hunk[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ from: 0, to: before.length, newFrom: 0, newTo: after.length }];
  const hunks: Hunk[] = [];
  let [to, newTo] = [0, 0];
  for (const { added, removed, count } of parts) {
    const last = hunks.at(-1);
    const start = last?.to === to && last.newTo === newTo ? last : { from: to, newFrom: newTo };
    if (!added) to += count;
    if (!removed) newTo += count;
    if (!added && !removed) continue;
    if (start === last) hunks.pop();
    hunks.push({ from: start.from, newFrom: start.newFrom, to, newTo });
  }
  return hunks;
}
