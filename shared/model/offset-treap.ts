/*
 * A treap over integer keys in which each entry stores its key relative to its parent's. All keys from some
 * point on can therefore be cut off, shifted and joined again in O(log n).
 */

export class TreapEntry<Value> {
  left: Treap<Value> = null;
  right: Treap<Value> = null;
  up: Treap<Value> = null;
  readonly priority = Math.random();

  /** For the top of a treap, `relativeKey` is the key itself. */
  constructor(
    public relativeKey: number,
    public value: Value,
  ) {}
}

export type Treap<Value> = TreapEntry<Value> | null;

/** The keys below `key`, and the rest. */
export function cut<Value>(top: Treap<Value>, key: number): [Treap<Value>, Treap<Value>] {
  if (!top) return [null, null];
  if (top.relativeKey < key) {
    const [below, rest] = cut(detach(top, top.right), key);
    top.right = attach(top, below);
    return [top, rest];
  }
  const [below, rest] = cut(detach(top, top.left), key);
  top.left = attach(top, rest);
  return [below, top];
}

/** Every key of `low` must be below every key of `high`. */
export function join<Value>(low: Treap<Value>, high: Treap<Value>): Treap<Value> {
  if (!low || !high) return low ?? high;
  if (low.priority > high.priority) {
    low.right = attach(low, join(detach(low, low.right), high));
    return low;
  }
  high.left = attach(high, join(low, detach(high, high.left)));
  return high;
}

export function shift<Value>(top: Treap<Value>, by: number): Treap<Value> {
  if (top) top.relativeKey += by;
  return top;
}

export function find<Value>(top: Treap<Value>, key: number): Treap<Value> {
  let entry = top;
  for (let rest = key; entry && entry.relativeKey !== rest; entry = rest < 0 ? entry.left : entry.right) {
    rest -= entry.relativeKey;
  }
  return entry;
}

/** An entry's key, and the top of the treap that it is in. */
export function locate<Value>(entry: TreapEntry<Value>): { key: number; top: TreapEntry<Value> } {
  let top = entry;
  let key = entry.relativeKey;
  for (; top.up; top = top.up) key += top.up.relativeKey;
  return { key, top };
}

/** Visits the entries with keys from `from` to `to`, both included, in order. */
export function visit<Value>(
  entry: Treap<Value>,
  from: number,
  to: number,
  visitor: (value: Value, key: number) => void,
  base = 0,
): void {
  if (!entry) return;
  const key = base + entry.relativeKey;
  if (key > from) visit(entry.left, from, to, visitor, key);
  if (key >= from && key <= to) visitor(entry.value, key);
  if (key < to) visit(entry.right, from, to, visitor, key);
}

function detach<Value>(parent: TreapEntry<Value>, child: Treap<Value>): Treap<Value> {
  if (child) child.up = null;
  return shift(child, parent.relativeKey);
}

function attach<Value>(parent: TreapEntry<Value>, child: Treap<Value>): Treap<Value> {
  if (child) child.up = parent;
  return shift(child, -parent.relativeKey);
}
