import { Emitter, type Dispose } from '../emitter.ts';
import { EngineError } from '../errors.ts';
import type { ViewEditableElement, ViewElement } from './element.ts';
import { ViewNode } from './node.ts';
import { ViewPosition, type ViewPlace } from './position.ts';
import { ViewRange } from './range.ts';

export type ViewSelectable = ReadonlyViewSelection | ViewPosition | ViewRange | Iterable<ViewRange> | null;
export type ViewSelectionPlace = ViewPlace | 'in' | 'on';

export interface ViewSelectionOptions {
  readonly backward?: boolean;
  /** A fake selection is not drawn by the browser; screen readers announce its label instead. */
  readonly fake?: boolean;
  readonly label?: string;
}

export type ViewSelectionArguments =
  | [selectable: ViewSelectable, options?: ViewSelectionOptions]
  | [node: ViewNode, place: ViewSelectionPlace, options?: ViewSelectionOptions];

class SelectionState {
  /** In the order they were given. Anchor, focus and direction are those of the last. */
  ranges: readonly ViewRange[] = [];
  options: ViewSelectionOptions = {};
  readonly changes = new Emitter();
}

export class ReadonlyViewSelection {
  protected readonly state: SelectionState;

  /** Follows the given selection, without offering a way to change it. */
  constructor(followed?: ReadonlyViewSelection) {
    this.state = followed?.state ?? new SelectionState();
  }

  onChange(listener: () => void): Dispose {
    return this.state.changes.listen(listener);
  }

  get rangeCount(): number {
    return this.state.ranges.length;
  }

  get anchor(): ViewPosition | null {
    return this.state.ranges.at(-1)?.[this.isBackward ? 'end' : 'start'] ?? null;
  }

  get focus(): ViewPosition | null {
    return this.state.ranges.at(-1)?.[this.isBackward ? 'start' : 'end'] ?? null;
  }

  get isCollapsed(): boolean {
    return this.rangeCount === 1 && this.state.ranges.every((range) => range.isCollapsed);
  }

  get isBackward(): boolean {
    return this.state.options.backward === true && this.state.ranges.at(-1)?.isCollapsed === false;
  }

  get isFake(): boolean {
    return this.state.options.fake ?? false;
  }

  get fakeSelectionLabel(): string {
    return this.isFake ? (this.state.options.label ?? '') : '';
  }

  get editableElement(): ViewEditableElement | null {
    return this.anchor?.editableElement ?? null;
  }

  getRanges(): readonly ViewRange[] {
    return this.state.ranges;
  }

  getFirstRange(): ViewRange | null {
    return this.pickRange((range, best) => range.start.isBefore(best.start));
  }

  getLastRange(): ViewRange | null {
    return this.pickRange((range, best) => range.end.isAfter(best.end));
  }

  getFirstPosition(): ViewPosition | null {
    return this.getFirstRange()?.start ?? null;
  }

  getLastPosition(): ViewPosition | null {
    return this.getLastRange()?.end ?? null;
  }

  getSelectedElement(): ViewElement | null {
    return this.rangeCount === 1 ? (this.state.ranges[0]?.getContainedElement() ?? null) : null;
  }

  isEqual(other: ReadonlyViewSelection): boolean {
    if (this.isFake !== other.isFake || this.fakeSelectionLabel !== other.fakeSelectionLabel) return false;
    const { anchor } = this;
    const hasSameAnchor = anchor === null || other.anchor?.isEqual(anchor) === true;
    return hasSameAnchor && this.hasRangesOf(other, (range) => range);
  }

  /** Selects the same content in the same direction, on whichever side of formatting the edges stand. */
  isSimilar(other: ReadonlyViewSelection): boolean {
    return this.hasRangesOf(other, (range) => range.getTrimmed());
  }

  private hasRangesOf(other: ReadonlyViewSelection, normalize: (range: ViewRange) => ViewRange): boolean {
    if (this.isBackward !== other.isBackward || this.rangeCount !== other.rangeCount) return false;
    const theirs = other.getRanges().map(normalize);
    return this.state.ranges.map(normalize).every((range) => theirs.some((their) => their.isEqual(range)));
  }

  private pickRange(isBetter: (range: ViewRange, best: ViewRange) => boolean): ViewRange | null {
    let best: ViewRange | null = null;
    for (const range of this.state.ranges) if (!best || isBetter(range, best)) best = range;
    return best;
  }
}

export class ViewSelection extends ReadonlyViewSelection {
  constructor(...initial: ViewSelectionArguments | []) {
    super();
    if (initial.length !== 0) this.setTo(...initial);
  }

  setTo(...[target, second, third]: ViewSelectionArguments): void {
    if (target instanceof ViewNode) {
      this.assign([rangeAt(target, typeof second === 'object' ? undefined : second)], third ?? {});
    } else if (target instanceof ReadonlyViewSelection) {
      const { isBackward: backward, isFake: fake, fakeSelectionLabel: label } = target;
      this.assign(target.getRanges(), { backward, fake, label });
    } else {
      this.assign(rangesOf(target), typeof second === 'object' ? second : {});
    }
  }

  /** Moves the focus of the last range and leaves its anchor. */
  setFocus(target: ViewPosition | ViewNode, place?: ViewPlace): void {
    const { anchor } = this;
    if (!anchor) throw new EngineError('view-selection-empty', 'A selection without ranges has no focus.');
    const focus = ViewPosition.at(target, place);
    if (this.focus?.isEqual(focus)) return;
    const backward = focus.isBefore(anchor);
    const range = backward ? new ViewRange(focus, anchor) : new ViewRange(anchor, focus);
    this.assign(this.state.ranges.with(-1, range), { ...this.state.options, backward });
  }

  private assign(ranges: readonly ViewRange[], options: ViewSelectionOptions): void {
    assertDisjoint(ranges);
    this.state.ranges = ranges;
    this.state.options = options;
    this.state.changes.emit();
  }
}

function rangeAt(node: ViewNode, place: ViewSelectionPlace | undefined): ViewRange {
  if (place === 'in') return ViewRange.in(node);
  return place === 'on' ? ViewRange.on(node) : new ViewRange(ViewPosition.at(node, place));
}

function rangesOf(target: Exclude<ViewSelectable, ReadonlyViewSelection>): ViewRange[] {
  if (target instanceof ViewPosition) return [new ViewRange(target)];
  return target instanceof ViewRange ? [target] : [...(target ?? [])];
}

function assertDisjoint(ranges: readonly ViewRange[]): void {
  const order = (a: ViewPosition, b: ViewPosition): number => (a.isBefore(b) ? -1 : Number(a.isAfter(b)));
  const sorted = ranges.toSorted((a, b) => order(a.start, b.start) || order(a.end, b.end));
  if (sorted.some((range, index) => sorted[index + 1]?.isIntersecting(range))) {
    throw new EngineError('view-selection-range-intersects', 'The ranges of a selection must not overlap.');
  }
}
