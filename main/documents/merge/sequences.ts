// A three-way merge of rows of anything: lines, blocks or words.
import { diffArrays } from 'diff';

/** Past this many differences a merge would stall main, and the user is asked instead. */
const MAX_DIFFERENCES = 3000;

export class Conflict extends Error {}

export interface Sides<Value> {
  readonly base: Value;
  readonly mine: Value;
  readonly theirs: Value;
}

export interface MergeRules<Item> {
  /** Equal for items that are the same. */
  readonly keyOf: (item: Item) => string;
  /** Equal for an item of the base and theirs that stands for it, if they need not be the same for that. */
  readonly likenessOf?: (item: Item) => string;
  /** Merges a stretch that one side or both have changed. It may throw a `Conflict`. */
  readonly mergeStretch: (stretch: Sides<Item[]>) => Item[];
}

/** One side put `items` in place of the base's `from` to `to`. */
interface SideChange<Item> {
  readonly from: number;
  to: number;
  readonly items: Item[];
}

/** One side's changes, and its own item for each of the base's that it kept. */
interface Comparison<Item> {
  readonly changes: SideChange<Item>[];
  readonly kept: (Item | undefined)[];
}

/** What neither side changed is taken from theirs. */
export function mergeSequences<Item>(
  { base, mine, theirs }: Sides<readonly Item[]>,
  { keyOf, likenessOf = keyOf, mergeStretch }: MergeRules<Item>,
): Item[] {
  const my = compare(base, mine, keyOf);
  const their = compare(base, theirs, likenessOf);
  const runs: Item[][] = [];
  let done = 0;
  for (const group of groupOverlapping([...my.changes, ...their.changes])) {
    const from = Math.min(...group.map((change) => change.from));
    const to = Math.max(...group.map((change) => change.to));
    const stretchOf = ({ changes, kept }: Comparison<Item>): Item[] =>
      applyChanges(
        kept,
        from,
        to,
        group.filter((change) => changes.includes(change)),
      );
    runs.push(
      applyChanges(their.kept, done, from, []),
      mergeStretch({ base: base.slice(from, to), mine: stretchOf(my), theirs: stretchOf(their) }),
    );
    done = to;
  }
  return [...runs, applyChanges(their.kept, done, base.length, [])].flat();
}

/** The side that has changed, theirs if both made the same change, or undefined if they made different ones. */
export function changedSide<Value>(sides: Sides<Value>, keyOf: (value: Value) => string): Value | undefined {
  const { base, mine, theirs } = mapSides(sides, keyOf);
  if (mine === base || mine === theirs) return sides.theirs;
  return theirs === base ? sides.mine : undefined;
}

/** The three sides' items place by place, if each side has as many. */
export function zipSides<Item>({ base, mine, theirs }: Sides<readonly Item[]>): Sides<Item>[] | undefined {
  if (mine.length !== base.length || theirs.length !== base.length) return undefined;
  return base.map((item, index) => ({
    base: item,
    mine: mine[index] ?? item,
    theirs: theirs[index] ?? item,
  }));
}

export function mapSides<From, To>({ base, mine, theirs }: Sides<From>, map: (value: From) => To): Sides<To> {
  return { base: map(base), mine: map(mine), theirs: map(theirs) };
}

export function nullOnConflict<Result>(merge: () => Result): Result | null {
  try {
    return merge();
  } catch (error) {
    if (error instanceof Conflict) return null;
    throw error;
  }
}

function compare<Item>(
  base: readonly Item[],
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Comparison<Item> {
  const parts = diffArrays(base.map(keyOf), items.map(keyOf), { maxEditLength: MAX_DIFFERENCES });
  if (!parts) throw new Conflict();
  const changes: SideChange<Item>[] = [];
  const kept: (Item | undefined)[] = [];
  let next = 0;
  for (const { added, removed, count } of parts) {
    const taken = removed ? [] : items.slice(next, next + count);
    next += taken.length;
    if (!added && !removed) {
      for (const item of taken) kept.push(item);
      continue;
    }
    let change = changes.at(-1);
    if (change?.to !== kept.length) {
      change = { from: kept.length, to: kept.length, items: [] };
      changes.push(change);
    }
    change.items.push(...taken);
    if (removed) kept.length += count;
    change.to = kept.length;
  }
  return { changes, kept };
}

/** Changes to neighbours stay apart. Two insertions at one place overlap: their order is unknown. */
function groupOverlapping<Item>(changes: readonly SideChange<Item>[]): SideChange<Item>[][] {
  const groups: SideChange<Item>[][] = [];
  let end = -1;
  for (const change of changes.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const group = groups.at(-1);
    const isSecondInsertion = change.to === end && group?.at(-1)?.from === end;
    if (group && (change.from < end || isSecondInsertion)) group.push(change);
    else groups.push([change]);
    end = Math.max(end, change.to);
  }
  return groups;
}

function applyChanges<Item>(
  kept: readonly (Item | undefined)[],
  from: number,
  to: number,
  changes: readonly SideChange<Item>[],
): Item[] {
  let done = from;
  const changed = changes.flatMap((change) => {
    const before = kept.slice(done, change.from);
    done = change.to;
    return [...before, ...change.items];
  });
  return [...changed, ...kept.slice(done, to)].filter((item) => item !== undefined);
}
