import { EngineError } from '../errors.ts';
import { InsertOperation, RemoveOperation, sizeOfNodes } from '../model/operations/content.ts';
import type { Operation } from '../model/operations/operation.ts';
import { commonLength, lastOffset, type Path } from '../model/path.ts';
import { PositionTracker } from '../model/position-tracker.ts';
import type { ModelPosition } from '../model/position.ts';
import type { Schema } from '../schema/schema.ts';
import { Region } from './region.ts';
import { TrackedRegion } from './tracked-region.ts';

/**
 * Follows sorted regions while each is edited in turn. As long as every edit only inserts and removes beside its
 * own region, as typing does, the later regions of that parent shift by one sum. Anything else takes a tracker.
 */
export class RegionFollower {
  private readonly regions: Region[];
  /** How far the positions still to be edited have shifted in the parent that `at` is in. */
  private shift: { readonly at: Path; readonly by: number } = { at: [], by: 0 };
  private tracking: { readonly tracker: PositionTracker; readonly regions: TrackedRegion[] } | undefined;

  constructor(
    private readonly schema: Schema,
    regions: readonly Region[],
  ) {
    this.regions = [...regions];
  }

  /** A region that has not been edited yet. */
  get(index: number): Region {
    const region = this.tracking?.regions[index]?.toRegion() ?? this.regions[index];
    if (!region) throw new EngineError('region-missing', `There is no region ${index}.`);
    const { at, by } = this.shift;
    if (this.tracking || by === 0) return region;
    const moved = (position: ModelPosition): ModelPosition =>
      areSiblings(position.path, at) ? position.getShiftedBy(by) : position;
    return new Region(moved(region.anchor), moved(region.head), region.options);
  }

  getAll(): Region[] {
    return this.tracking?.regions.map((region) => region.toRegion()) ?? this.regions;
  }

  /** Takes the operations of one region's edit, and what that region became unless it is to follow them. */
  advance(index: number, operations: readonly Operation[], result: Region | undefined): void {
    if (!this.tracking && result && this.shiftBy(index, operations, result)) return;
    const { tracker, regions } = (this.tracking ??= this.startTracking(index));
    for (const operation of operations) operation.shiftPositions(tracker);
    if (!result) return;
    regions[index]?.release();
    regions[index] = new TrackedRegion(tracker, result);
  }

  private shiftBy(index: number, operations: readonly Operation[], result: Region): boolean {
    const at = result.head.path;
    const previous = this.regions[index - 1]?.to.path ?? [];
    const next = index + 1 < this.regions.length ? this.get(index + 1).from.path : [];
    const own = this.regions[index];
    if (!own || !areSiblings(own.from.path, at) || !areSiblings(own.to.path, at)) return false;
    // Only in text is there no region deeper down, whose path would shift in its middle.
    if (!this.schema.holdsText(result.head.parent)) return false;
    const low = areSiblings(previous, at) ? lastOffset(previous) : -1;
    const high = areSiblings(next, at) ? lastOffset(next) : Infinity;
    let by = 0;
    for (const operation of operations) {
      const isInsertion = operation instanceof InsertOperation;
      if (!(isInsertion || operation instanceof RemoveOperation) || !areSiblings(operation.path, at))
        return false;
      const [offset, size] = [lastOffset(operation.path), sizeOfNodes(operation.nodes)];
      if (offset <= low || offset + (isInsertion ? 0 : size) >= high + by) return false;
      by += isInsertion ? size : -size;
    }
    this.shift = { at, by: by + (areSiblings(this.shift.at, at) ? this.shift.by : 0) };
    this.regions[index] = result;
    return true;
  }

  private startTracking(index: number): NonNullable<RegionFollower['tracking']> {
    const tracker = new PositionTracker();
    const current = this.regions.map((region, at) => (at < index ? region : this.get(at)));
    return { tracker, regions: current.map((region) => new TrackedRegion(tracker, region)) };
  }
}

function areSiblings(a: Path, b: Path): boolean {
  return a.length === b.length && commonLength(a, b) >= a.length - 1;
}
