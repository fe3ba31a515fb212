import type { Path } from './path.ts';
import type { PositionTracker, Side, TrackedPosition } from './position-tracker.ts';
import { ModelPosition } from './position.ts';
import { ModelRange } from './range.ts';

/** A position that follows the document's changes until it is detached. Get one from the model. */
export class LivePosition {
  private tracked: TrackedPosition<LivePosition>;
  private isDetached = false;

  /** @internal */
  constructor(
    private readonly start: ModelPosition,
    private readonly side: Side,
    private readonly tracker: PositionTracker<LivePosition>,
  ) {
    this.tracked = tracker.add(start.path, side, this);
  }

  /** Whether the content on both sides of it has been removed. */
  get deleted(): boolean {
    return this.tracked.deleted;
  }

  toPosition(): ModelPosition {
    return new ModelPosition(this.start.root, this.tracked.path);
  }

  /** Stops following, and gives the last position. */
  detach(): ModelPosition {
    const position = this.toPosition();
    this.isDetached = true;
    this.tracked.release();
    return position;
  }

  /** @internal */
  reset(path: Path): void {
    if (this.isDetached) return;
    this.tracked.release();
    this.tracked = this.tracker.add(path, this.side, this);
  }
}

export class LiveRange {
  /** @internal */
  constructor(
    private readonly start: LivePosition,
    private readonly end: LivePosition,
  ) {}

  toRange(): ModelRange {
    return ordered(this.start.toPosition(), this.end.toPosition());
  }

  /** Stops following, and gives the last range. */
  detach(): ModelRange {
    return this.start === this.end
      ? new ModelRange(this.start.detach())
      : ordered(this.start.detach(), this.end.detach());
  }
}

/** Ends that lean inward can pass each other once the content between them is gone. */
function ordered(start: ModelPosition, end: ModelPosition): ModelRange {
  return new ModelRange(start.isAfter(end) ? end : start, end);
}
