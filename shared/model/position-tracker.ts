import { cut, TreapEntry, find, join, locate, shift, visit, type Treap } from './offset-treap.ts';
import { lastOffset, parentPath, type Path } from './path.ts';

/** Which way a position leans: content inserted exactly there ends up on its other side. */
export type Side = 'left' | 'right';

/*
 * Each offset has three keys: for the positions there that lean left, for those that lean right, and for the
 * element that starts there. Every rule of mapping is then a cut between two keys.
 */
const LEFT = 0;
const RIGHT = 1;
const ELEMENT = 2;
const SLOTS = 3;

const keyOf = (offset: number, slot: number): number => offset * SLOTS + slot;

/** The tracked positions in one parent, and the child elements that hold further ones. */
class TrackedParent<Owner> {
  entry: TreapEntry<TrackedSlot<Owner>> | null = null;
  entries: Treap<TrackedSlot<Owner>> = null;

  set(entries: Treap<TrackedSlot<Owner>>): void {
    this.entries = entries;
    // Only the top of a treap knows its level, so that cutting and joining need not visit the rest.
    if (entries) entries.value.level = this;
  }

  /** Takes out the keys from `from` up to `to`, and shifts the later ones. */
  take(from: number, to: number, shiftRest: number): Treap<TrackedSlot<Owner>> {
    const [before, rest] = cut(this.entries, from);
    const [taken, after] = cut(rest, to);
    this.set(join(before, shift(after, shiftRest)));
    return taken;
  }

  /** Shifts the keys from `at` on, and puts `entries` in the room that leaves. */
  put(at: number, entries: Treap<TrackedSlot<Owner>>, shiftRest: number): void {
    const [before, after] = cut(this.entries, at);
    this.set(join(join(before, entries), shift(after, shiftRest)));
  }

  slotAt(key: number): TrackedSlot<Owner> {
    const found = find(this.entries, key);
    if (found) return found.value;
    const slot = new TrackedSlot<Owner>(key);
    this.put(key, slot.entry, 0);
    return slot;
  }
}

class TrackedSlot<Owner> {
  readonly entry: TreapEntry<TrackedSlot<Owner>>;
  level: TrackedParent<Owner> | null = null;
  inner: TrackedParent<Owner> | null = null;
  positions: TrackedPosition<Owner>[] = [];
  /** How often the content around this slot was removed. Marks all its positions deleted in one step. */
  deletions = 0;

  constructor(key: number) {
    this.entry = new TreapEntry<TrackedSlot<Owner>>(key, this);
  }

  /** The level that it is in, and its key there. */
  locate(): { level: TrackedParent<Owner> | null; key: number } {
    const { key, top } = locate(this.entry);
    return { level: top.value.level, key };
  }
}

export class TrackedPosition<Owner = undefined> {
  private index = 0;
  private wasDeleted = false;
  private deletionsOnEntry = 0;

  /** @internal */
  constructor(
    private slot: TrackedSlot<Owner>,
    readonly owner: Owner,
  ) {
    this.enter(slot);
  }

  get path(): Path {
    const path: number[] = [];
    for (let slot: TrackedSlot<Owner> | undefined = this.slot; slot;) {
      const { level, key }: ReturnType<TrackedSlot<Owner>['locate']> = slot.locate();
      path.push(Math.floor(key / SLOTS));
      slot = level?.entry?.value;
    }
    return path.reverse();
  }

  /** Whether the content on both sides of it was removed at some point. */
  get deleted(): boolean {
    return this.wasDeleted || this.slot.deletions > this.deletionsOnEntry;
  }

  /** Stops tracking. The path is of no use afterwards. */
  release(): void {
    const { positions } = this.slot;
    if (positions[this.index] !== this) return;
    const last = positions.pop();
    if (last && last !== this) {
      positions[this.index] = last;
      last.index = this.index;
    }
    let emptied: TrackedSlot<Owner> | undefined = positions.length ? undefined : this.slot;
    while (emptied) {
      const { level, key }: ReturnType<TrackedSlot<Owner>['locate']> = emptied.locate();
      level?.take(key, key + 1, 0);
      emptied = level?.entries ? undefined : level?.entry?.value;
    }
  }

  /** @internal */
  enter(slot: TrackedSlot<Owner>): void {
    this.wasDeleted = this.slot !== slot && this.deleted;
    this.slot = slot;
    this.deletionsOnEntry = slot.deletions;
    this.index = slot.positions.push(this) - 1;
  }
}

/**
 * Carries any number of positions through changes, at O(log n) a change instead of O(n): they sit in a tree
 * that mirrors the document's, where a change shifts or moves whole groups. All mapping is done here.
 */
export class PositionTracker<Owner = undefined> {
  private readonly top = new TrackedParent<Owner>();

  add(path: Path, side: Side, owner: Owner): TrackedPosition<Owner> {
    const key = keyOf(lastOffset(path), side === 'left' ? LEFT : RIGHT);
    return new TrackedPosition(this.openLevel(parentPath(path)).slotAt(key), owner);
  }

  /** The positions at any depth from `start` to `size` offsets further, both edges included. */
  within(start: Path, size: number): TrackedPosition<Owner>[] {
    const offset = lastOffset(start);
    const entries = this.findLevel(parentPath(start))?.entries ?? null;
    const found: TrackedPosition<Owner>[] = [];
    visitPositionSlots(entries, keyOf(offset, LEFT), keyOf(offset + size, RIGHT), (slot) => {
      for (const position of slot.positions) found.push(position);
    });
    return found;
  }

  insert(at: Path, size: number): void {
    this.findLevel(parentPath(at))?.put(keyOf(lastOffset(at), RIGHT), null, size * SLOTS);
  }

  remove(at: Path, size: number): void {
    const level = this.findLevel(parentPath(at));
    if (!level) return;
    const offset = lastOffset(at);
    const taken = level.take(keyOf(offset, ELEMENT), keyOf(offset + size, ELEMENT), -size * SLOTS);
    const edge = keyOf(offset + size, LEFT);
    visitPositionSlots(taken, 0, edge - 1, (slot) => slot.deletions++);
    gather(level, offset, taken);
  }

  /** `to` is where the content starts after the move. Positions that lean on the content go with it. */
  move(from: Path, size: number, to: Path): void {
    const offset = lastOffset(from);
    const source = this.findLevel(parentPath(from));
    const moved = source?.take(keyOf(offset, RIGHT), keyOf(offset + size, RIGHT), -size * SLOTS) ?? null;
    const target = moved ? this.openLevel(parentPath(to)) : this.findLevel(parentPath(to));
    target?.put(keyOf(lastOffset(to), RIGHT), shift(moved, (lastOffset(to) - offset) * SLOTS), size * SLOTS);
  }

  split(at: Path): void {
    const element = parentPath(at);
    const tail = this.findLevel(element)?.take(keyOf(lastOffset(at), RIGHT), Infinity, 0);
    const next = lastOffset(element) + 1;
    this.findLevel(parentPath(element))?.put(keyOf(next, LEFT), null, SLOTS);
    if (tail) this.openLevel([...parentPath(element), next]).set(shift(tail, -lastOffset(at) * SLOTS));
  }

  /** The reverse of a split at `seam`. A position between the two elements ends up after the merged one. */
  merge(seam: Path): void {
    const element = parentPath(seam);
    const outer = this.findLevel(parentPath(element));
    if (!outer) return;
    const next = lastOffset(element) + 1;
    const second = outer.take(keyOf(next, ELEMENT), keyOf(next + 1, LEFT), 0)?.value.inner;
    const between = outer.take(keyOf(next, LEFT), keyOf(next + 1, LEFT), -SLOTS);
    visitPositionSlots(between, 0, Infinity, (slot) => slot.deletions++);
    gather(outer, next, between);
    if (!second?.entries) return;

    const first = this.openLevel(element);
    const atStart = second.take(0, keyOf(0, ELEMENT), 0);
    first.set(join(first.entries, shift(second.entries, lastOffset(seam) * SLOTS)));
    gather(first, lastOffset(seam), atStart);
  }

  private findLevel(element: Path): TrackedParent<Owner> | undefined {
    let level: TrackedParent<Owner> | undefined = this.top;
    for (const offset of element)
      level = (level && find(level.entries, keyOf(offset, ELEMENT))?.value.inner) ?? undefined;
    return level;
  }

  private openLevel(element: Path): TrackedParent<Owner> {
    return element.reduce((level, offset) => {
      const slot = level.slotAt(keyOf(offset, ELEMENT));
      slot.inner ??= new TrackedParent();
      slot.inner.entry = slot.entry;
      return slot.inner;
    }, this.top);
  }
}

function visitPositionSlots<Owner>(
  entries: Treap<TrackedSlot<Owner>>,
  from: number,
  to: number,
  visitor: (slot: TrackedSlot<Owner>, side: number) => void,
): void {
  visit(entries, from, to, (slot, key) => {
    if (slot.inner) visitPositionSlots(slot.inner.entries, 0, Infinity, visitor);
    else visitor(slot, key % SLOTS);
  });
}

/** Brings every position of `entries`, which are in no level, to one offset. */
function gather<Owner>(
  level: TrackedParent<Owner>,
  offset: number,
  entries: Treap<TrackedSlot<Owner>>,
): void {
  const slots: [TrackedSlot<Owner>, number][] = [];
  visitPositionSlots(entries, 0, Infinity, (slot, side) => slots.push([slot, keyOf(offset, side)]));
  for (const [slot, key] of slots) {
    // The smaller group joins the larger, or a crowd swept along by many removals would cost O(n) each time.
    const present = level.take(key, key + 1, 0)?.value;
    const [larger, smaller] =
      present && present.positions.length >= slot.positions.length ? [present, slot] : [slot, present];
    for (const position of smaller?.positions ?? []) position.enter(larger);
    const { entry } = larger;
    entry.left = entry.right = entry.up = null;
    entry.relativeKey = key;
    level.put(key, entry, 0);
  }
}
