/*
 * The children of one parent, kept in a counted B-tree: going from a child to its index or offset and
 * back costs O(log n), also right after an insertion. Most parents need only a single leaf.
 */

const MAX_ITEMS = 32;

export type Measure = 'count' | 'offsetSize' | 'weight';

export interface Measured {
  readonly count: number;
  readonly offsetSize: number;
  readonly weight: number;
  branch: Branch<Measured> | null;
}

export class Branch<Child extends Measured> implements Measured {
  count = 0;
  offsetSize = 0;
  weight = 0;
  branch: Branch<Measured> | null = null;

  /** Either all children or all branches. */
  constructor(public items: (Child | Branch<Child>)[]) {
    this.adopt();
  }

  adopt(): void {
    this.count = this.offsetSize = this.weight = 0;
    for (const item of this.items) {
      item.branch = this;
      this.count += item.count;
      this.offsetSize += item.offsetSize;
      this.weight += item.weight;
    }
  }
}

/** Several times faster than `item[measure]`. */
function sizeOf(item: Measured, measure: Measure): number {
  return measure === 'offsetSize' ? item.offsetSize : measure === 'count' ? item.count : item.weight;
}

/** The child that covers `target` in the given measure, and where that child starts. */
export function findChild<Child extends Measured>(
  tree: Branch<Child>,
  measure: Measure,
  target: number,
): { child: Child; start: number } | null {
  if (target < 0) return null;
  let start = 0;
  descend: for (let branch = tree; ;) {
    const { items } = branch;
    // Blocks take one offset each, so they need no search.
    if (measure !== 'weight' && items.length === branch.count && sizeOf(branch, measure) === branch.count) {
      const item = items[target - start];
      if (!item) return null;
      if (!(item instanceof Branch)) return { child: item, start: target };
    }
    for (const item of items) {
      const size = sizeOf(item, measure);
      if (target >= start + size) {
        start += size;
      } else if (item instanceof Branch) {
        branch = item;
        continue descend;
      } else {
        return { child: item, start };
      }
    }
    return null;
  }
}

/** The sum of a measure over the siblings before `child`. */
export function measureBefore(child: Measured, measure: Measure): number {
  let sum = 0;
  for (let item = child; item.branch; item = item.branch) {
    for (const sibling of item.branch.items) {
      if (sibling === item) break;
      sum += sizeOf(sibling, measure);
    }
  }
  return sum;
}

export function addWeight(child: Measured, delta: number): void {
  for (let branch = child.branch; branch; branch = branch.branch) branch.weight += delta;
}

export function swapChild(old: Measured, replacement: Measured): void {
  const leaf = old.branch;
  if (leaf) leaf.items[leaf.items.indexOf(old)] = replacement;
  [replacement.branch, old.branch] = [leaf, null];
  for (let branch = leaf; branch; branch = branch.branch) {
    branch.offsetSize += replacement.offsetSize - old.offsetSize;
    branch.weight += replacement.weight - old.weight;
  }
}

export function sliceChildren<Child extends Measured>(
  tree: Branch<Child>,
  from: number,
  to: number,
  result: Child[] = [],
): Child[] {
  let start = 0;
  for (const item of tree.items) {
    if (start >= to) break;
    if (start + item.count > from) {
      if (item instanceof Branch) sliceChildren(item, from - start, to - start, result);
      else result.push(item);
    }
    start += item.count;
  }
  return result;
}

/** Replaces the children at indexes `from` to `to`, and returns the tree's new top. */
export function replaceChildren<Child extends Measured>(
  tree: Branch<Child>,
  from: number,
  to: number,
  children: readonly Child[],
): Branch<Child> {
  let level = replaceIn(tree, from, to, children);
  while (level.length > 1) level = group(level);
  let top = level[0] ?? new Branch<Child>([]);
  while (top.items.length === 1 && top.items[0] instanceof Branch) top = top.items[0];
  top.branch = null;
  return top;
}

/** Returns what stands in for `branch`: nothing when it ran empty, several branches when it overflowed. */
function replaceIn<Child extends Measured>(
  branch: Branch<Child>,
  from: number,
  to: number,
  children: readonly Child[],
): Branch<Child>[] {
  let items: Branch<Child>['items'] = [];
  if (branch.items[0] instanceof Branch) {
    let start = 0;
    let pending = children;
    for (const item of branch.items as Branch<Child>[]) {
      const end = start + item.count;
      if (end < from || start > to) {
        items.push(item);
      } else {
        items = items.concat(replaceIn(item, Math.max(from - start, 0), to - start, pending));
        pending = [];
      }
      start = end;
    }
  } else {
    items = branch.items.slice(0, from).concat(children, branch.items.slice(to));
  }
  if (items.length === 0 || items.length > MAX_ITEMS) return group(items);
  branch.items = items;
  branch.adopt();
  return [branch];
}

function group<Child extends Measured>(items: Branch<Child>['items']): Branch<Child>[] {
  const size = Math.ceil(items.length / Math.ceil(items.length / MAX_ITEMS));
  const branches: Branch<Child>[] = [];
  for (let start = 0; start < items.length; start += size) {
    branches.push(new Branch(items.slice(start, start + size)));
  }
  return branches;
}
