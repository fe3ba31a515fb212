import type { JsonValue } from '../json.ts';
import type { MarkerGroup, MarkerName } from '../names.ts';
import type { ModelElement } from './element.ts';
import type { Operation } from './operations/operation.ts';
import type { ModelParent } from './parent.ts';
import { comparePaths, type Path } from './path.ts';
import { PositionTracker, type TrackedPosition } from './position-tracker.ts';
import { ModelPosition } from './position.ts';
import { ModelRange, type RangeJSON } from './range.ts';

export interface MarkerState extends RangeJSON {
  readonly data?: JsonValue;
}

export interface MarkerJSON extends MarkerState {
  readonly name: MarkerName;
}

/** A named range that follows edits and does not grow at its edges. Names read `group:id`. */
export class Marker {
  private readonly start: TrackedPosition<Marker>;
  private readonly end: TrackedPosition<Marker>;
  readonly data: JsonValue | undefined;

  /** @internal */
  constructor(
    readonly name: MarkerName,
    state: MarkerState,
    private readonly root: ModelParent,
    tracker: PositionTracker<Marker>,
  ) {
    const isCollapsed = comparePaths(state.start, state.end) === 0;
    this.start = tracker.add(state.start, isCollapsed ? 'left' : 'right', this);
    this.end = tracker.add(state.end, 'left', this);
    this.data = state.data;
  }

  getRange(): ModelRange {
    return ModelRange.fromJSON(this.getState(), this.root);
  }

  getStart(): ModelPosition {
    return this.getRange().start;
  }

  getEnd(): ModelPosition {
    return this.getRange().end;
  }

  /** @internal */
  getState(): MarkerState {
    const end = this.end.path;
    const start = comparePaths(this.start.path, end) > 0 ? end : this.start.path;
    return this.data === undefined ? { start, end } : { start, end, data: this.data };
  }

  /** @internal */
  release(): void {
    this.start.release();
    this.end.release();
  }
}

export class MarkerCollection implements Iterable<Marker> {
  private readonly byName = new Map<MarkerName, Marker>();
  private readonly tracker = new PositionTracker<Marker>();
  /** Markers that may cover a block while neither of their ends is in it. */
  private readonly spanning = new Set<Marker>();
  private changeCount = 0;

  constructor(private readonly root: ModelParent) {}

  /** Changes when a marker is added, updated or removed, but not when one follows an edit. */
  get revision(): number {
    return this.changeCount;
  }

  get size(): number {
    return this.byName.size;
  }

  [Symbol.iterator](): Iterator<Marker> {
    return this.byName.values();
  }

  has(name: MarkerName): boolean {
    return this.byName.has(name);
  }

  get(name: MarkerName): Marker | null {
    return this.byName.get(name) ?? null;
  }

  getMarkersGroup(group: MarkerGroup): Marker[] {
    return [...this].filter(({ name }) => name.startsWith(`${group}:`));
  }

  /** The markers that overlap or touch the range. */
  getMarkersTouchingRange(range: ModelRange): Marker[] {
    if (this.size === 0) return [];
    const ancestor = range.getCommonAncestor();
    const depth = ancestor.getPath().length;
    const isTextLevel = range.isFlat && ancestor.parent !== null;
    const from = isTextLevel ? 0 : (range.start.path[depth] ?? 0);
    const to = isTextLevel ? ancestor.maxOffset : (range.end.path[depth] ?? 0) + 1;
    const nearby = this.withEndIn([...ancestor.getPath(), from], to - from);
    return [...new Set([...nearby, ...this.spanning])].filter((marker) => {
      const { start, end } = marker.getRange();
      return !start.isAfter(range.end) && !end.isBefore(range.start);
    });
  }

  getMarkersAtPosition(position: ModelPosition): Marker[] {
    return this.getMarkersTouchingRange(new ModelRange(position));
  }

  getMarkersInElement(element: ModelElement): Marker[] {
    return this.size ? this.getMarkersTouchingRange(ModelRange.in(element)) : [];
  }

  toJSON(): MarkerJSON[] {
    const markers = [...this].map((marker) => ({ name: marker.name, ...marker.getState() }));
    return markers.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** @internal */
  withEndIn(start: Path, size: number): Marker[] {
    return this.size ? [...new Set(this.tracker.within(start, size).map(({ owner }) => owner))] : [];
  }

  /** @internal */
  set(name: MarkerName, state: MarkerState | null): void {
    const old = this.byName.get(name);
    if (old) {
      old.release();
      this.spanning.delete(old);
    }
    if (state) {
      const marker = new Marker(name, state, this.root, this.tracker);
      this.byName.set(name, marker);
      this.classify(marker);
    } else {
      this.byName.delete(name);
    }
    this.changeCount++;
  }

  /** @internal Called once the operation has changed the tree. */
  follow(operation: Operation): void {
    const span = operation.disturbedSpan;
    const disturbed = span ? this.withEndIn(span.start, span.size) : [];
    operation.shiftPositions(this.tracker);
    for (const marker of disturbed) this.classify(marker);
  }

  private classify(marker: Marker): void {
    const range = marker.getRange();
    const isInOneText = range.isFlat && !range.start.nodeAfter?.is('element');
    if (isInOneText || range.isCollapsed) this.spanning.delete(marker);
    else this.spanning.add(marker);
  }
}
