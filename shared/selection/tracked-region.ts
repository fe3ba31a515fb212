import type { PositionTracker, Side, TrackedPosition } from '../model/position-tracker.ts';
import { ModelPosition } from '../model/position.ts';
import { Region } from './region.ts';

export interface MapOptions {
  /** A caret that leans right ends up after text inserted at it. */
  readonly side?: Side;
  /** Whether text inserted at a range's edge ends up inside or outside it. */
  readonly drift?: 'inside' | 'outside';
}

/** A region whose ends a tracker carries through operations. */
export class TrackedRegion {
  private readonly from: TrackedPosition;
  private readonly to: TrackedPosition;

  constructor(
    tracker: PositionTracker,
    private readonly region: Region,
    { side = 'right', drift = 'outside' }: MapOptions = {},
  ) {
    const isInside = drift === 'inside';
    this.from = tracker.add(region.from.path, region.empty ? side : isInside ? 'left' : 'right', undefined);
    this.to = region.empty ? this.from : tracker.add(region.to.path, isInside ? 'right' : 'left', undefined);
  }

  toRegion(): Region {
    const { head, options, isBackward } = this.region;
    const start = new ModelPosition(head.root, this.from.path);
    const end = this.to === this.from ? start : new ModelPosition(head.root, this.to.path);
    if (!start.isBefore(end)) return new Region(start, start, { ...options, gap: undefined });
    return isBackward ? new Region(end, start, options) : new Region(start, end, options);
  }

  release(): void {
    this.from.release();
    this.to.release();
  }
}
