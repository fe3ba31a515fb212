import { bisectItems } from '../bisect.ts';
import { EngineError } from '../errors.ts';
import type { Operation } from '../model/operations/operation.ts';
import type { ModelParent } from '../model/parent.ts';
import type { Path } from '../model/path.ts';
import { PositionTracker } from '../model/position-tracker.ts';
import { ModelPosition } from '../model/position.ts';
import type { ModelRange } from '../model/range.ts';
import { Region } from './region.ts';
import { TrackedRegion, type MapOptions } from './tracked-region.ts';

export interface SelectionJSON {
  readonly regions: readonly {
    readonly anchor: Path; /** Left out for a caret. */
    readonly head?: Path;
    readonly gap?: Region['gap'];
  }[];
  readonly main: number;
}

export type ReadonlyRegionSet = Omit<RegionSet, 'add' | 'addDistinct' | 'deleteRange' | 'collapse'>;

/** Regions in document order, of which no two overlap. One is the main one. */
export class RegionSet implements Iterable<Region> {
  private items: Region[] = [];
  private mainIndex = 0;

  /** Takes regions in any order. The main one is the last unless its index is given. */
  constructor(regions: readonly Region[] = [], main = regions.length - 1) {
    const isSorted = regions.every((region, index) => !regions[index - 1]?.from.isAfter(region.from));
    let mainIndex = 0;
    for (const region of isSorted ? regions : regions.toSorted((a, b) => a.from.compareWith(b.from))) {
      this.add(region);
      if (region === regions[main]) mainIndex = this.mainIndex;
    }
    this.mainIndex = Math.min(mainIndex, Math.max(this.size - 1, 0));
  }

  static fromJSON(json: SelectionJSON, root: ModelParent): RegionSet {
    const regions = json.regions.map(
      ({ anchor, head, gap }) =>
        new Region(new ModelPosition(root, anchor), head && new ModelPosition(root, head), { gap }),
    );
    return new RegionSet(regions, json.main);
  }

  get regions(): readonly Region[] {
    return this.items;
  }

  get size(): number {
    return this.items.length;
  }

  get indexOfMain(): number {
    return this.mainIndex;
  }

  get main(): Region {
    const main = this.items[this.mainIndex];
    if (main) return main;
    throw new EngineError('selection-empty', 'An empty region set has no main region.');
  }

  [Symbol.iterator](): Iterator<Region> {
    return this.items.values();
  }

  getRanges(): ModelRange[] {
    return this.items.map(({ range }) => range);
  }

  clone(): RegionSet {
    return new RegionSet(this.items, this.mainIndex);
  }

  isEqual(other: ReadonlyRegionSet): boolean {
    return (
      this.size === other.size &&
      this.mainIndex === other.indexOfMain &&
      this.items.every((region, index) => other.regions[index]?.isEqual(region))
    );
  }

  /** Merges the region with those that it meets, and makes it the main one. O(1) when it comes last. */
  add(region: Region): void {
    const last = this.items.at(-1);
    if (!last || last.to.isBefore(region.from)) {
      this.mainIndex = this.items.push(region) - 1;
      return;
    }
    const [from, to] = this.findSpan(region, (other) => other.mergesWith(region));
    const merged = this.items.slice(from, to).reduce((result, other) => result.mergedWith(other), region);
    this.items.splice(from, to - from, merged);
    this.mainIndex = from;
  }

  /** Adds without merging: of regions that overlap, the one that starts earlier stays. Returns that one. */
  addDistinct(region: Region): Region {
    const overlaps = (other: Region): boolean =>
      other.from.isEqual(region.from) || other.range.isIntersecting(region.range);
    const rival = this.regionsInRange(region.range).find(overlaps);
    if (rival && !rival.from.isAfter(region.from)) return rival;
    this.deleteRange(region.range);
    this.add(region);
    return this.main;
  }

  /** The regions that intersect or touch the range. O(log n) to find. */
  regionsInRange({ start, end }: ModelRange): Region[] {
    const from = bisectItems(this.items, (region) => !region.to.isBefore(start));
    return this.items.slice(
      from,
      bisectItems(this.items, (region) => region.from.isAfter(end)),
    );
  }

  /** Removes the regions that intersect the range, and if asked those that only touch it. */
  deleteRange(range: ModelRange, deleteAdjacent = false): void {
    const [from, to] = this.findSpan(
      Region.of(range),
      (other) => deleteAdjacent || other.range.isIntersecting(range),
    );
    this.items.splice(from, to - from);
    const main = this.mainIndex >= to ? this.mainIndex - (to - from) : Math.min(this.mainIndex, from);
    this.mainIndex = Math.max(Math.min(main, this.size - 1), 0);
  }

  /** Leaves one caret, at the head of the main region. */
  collapse(): void {
    this.items = [new Region(this.main.head)];
    this.mainIndex = 0;
  }

  /** A new set with each region replaced. */
  transform(replace: (region: Region, index: number) => Region): RegionSet {
    return new RegionSet(this.items.map(replace), this.mainIndex);
  }

  /** Where the regions are after the operations, at O(log n) an operation. */
  map(operations: readonly Operation[], options?: MapOptions): RegionSet {
    const tracker = new PositionTracker();
    const tracked = this.items.map((region) => new TrackedRegion(tracker, region, options));
    for (const operation of operations) operation.shiftPositions(tracker);
    return new RegionSet(
      tracked.map((one) => one.toRegion()),
      this.mainIndex,
    );
  }

  toJSON(): SelectionJSON {
    const regions = this.items.map(({ anchor, head, gap, empty }) =>
      empty ? { anchor: anchor.path } : { anchor: anchor.path, head: head.path, ...(gap && { gap }) },
    );
    return { regions, main: this.mainIndex };
  }

  /** The run of regions that touch `region` and pass the test, or else the place where it belongs. */
  private findSpan(region: Region, test: (other: Region) => boolean): [from: number, to: number] {
    let from = bisectItems(this.items, (other) => !other.to.isBefore(region.from));
    const first = this.items[from];
    if (first && !test(first) && !first.to.isAfter(region.from)) from++;
    let to = from;
    for (let other = this.items[to]; other && !other.from.isAfter(region.to) && test(other);) {
      other = this.items[++to];
    }
    return [from, to];
  }
}
