import { bisect } from '../../shared/bisect.ts';
import type { FilledRanges } from '../../shared/conversion/editing-view.ts';
import type { LivePosition } from '../../shared/model/live.ts';
import type { ModelParent } from '../../shared/model/parent.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { Surface } from './surface.ts';

/** In pixels beyond each edge of the viewport: how much is filled, and how little of that may be left. */
const MARGIN = 900;
const SLACK = 250;
/** With a screen reader, which sees only the DOM. */
const READER_MARGIN = 30_000;
/** Browsers lose precision in taller pages, so the spacers of a huge document are squeezed. */
const MAX_HEIGHT = 6_000_000;
const MAX_PASSES = 6;

/** What is at some height of the page. `block` is null inside a spacer. */
interface Probe {
  readonly weight: number;
  readonly block: ModelParent | null;
}

/**
 * Decides which part of a long document has DOM. Places in it are told by weight, which the model sums, so the
 * place that a scroll offset stands for is found without any DOM.
 */
export class Viewport {
  isReadAloud = false;
  /** More places that keep their DOM. */
  pinned: readonly ModelPosition[] = [];
  private ends: readonly [LivePosition, LivePosition];
  private size = 0;
  /** Pixels a unit of weight: as last measured, and as spacers are drawn, which is steady so as not to shift. */
  private density = 0.3;
  private spacerDensity: number | undefined;

  constructor(
    private readonly surface: Surface,
    private readonly scroller: HTMLElement,
    private readonly redraw: () => void,
  ) {
    this.ends = this.createEnds(0, 0);
    this.centreOn(surface.model.selection.main.head);
  }

  /** A window that an edit has blown up, as a large paste does, is put back to size round the caret. */
  getWindows(): FilledRanges {
    const { root, selection } = this.surface.model;
    const { anchor, head } = selection.main;
    if (weightAt(this.range.end) - weightAt(this.range.start) > 3 * this.size) this.centreOn(head);
    const pixelsPerWeight = Math.min(this.spacerDensity ?? this.density, MAX_HEIGHT / root.weight);
    return {
      ranges: [this.range, ...[anchor, head, ...this.pinned].map((place) => new ModelRange(place))],
      pixelsPerWeight,
    };
  }

  get range(): ModelRange {
    return ModelRange.between(this.ends[0].toPosition(), this.ends[1].toPosition());
  }

  centreOn(position: ModelPosition): void {
    const reach = (innerHeight + this.margin) / this.density;
    this.setWindow(weightAt(position) - reach, weightAt(position) + reach);
  }

  /** After the page's width or font has changed. */
  remeasure(): void {
    this.spacerDensity = undefined;
  }

  /** Fills whatever is in or near the viewport, and keeps what is shown where it is. */
  cover(): void {
    for (let pass = 0; pass < MAX_PASSES && this.surface.view.spacers.length; pass++) {
      if (this.spacerDensity !== undefined && !this.isSpacerNear()) return;
      this.refill(pass);
    }
  }

  destroy(): void {
    for (const end of this.ends) end.detach();
  }

  private get margin(): number {
    return this.isReadAloud ? READER_MARGIN : MARGIN;
  }

  private isSpacerNear(): boolean {
    const { top, bottom } = this.scroller.getBoundingClientRect();
    const slack = this.isReadAloud ? READER_MARGIN / 2 : SLACK;
    return this.surface.view.spacers.some((spacer) => {
      const node = this.surface.renderer.toDomNode(spacer);
      const rect = node instanceof HTMLElement ? node.getBoundingClientRect() : null;
      return !!rect?.height && rect.bottom > top - slack && rect.top < bottom + slack;
    });
  }

  private refill(pass: number): void {
    const { scroller, surface } = this;
    const { top, bottom, height } = scroller.getBoundingClientRect();
    const isAtEnd =
      scroller.scrollTop > 0 && scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 2;
    const [first, last] = [this.probe(top), this.probe(bottom)];
    const shown = first.block ?? last.block ?? this.visibleCaretBlock(top, bottom);
    const anchor = shown ?? this.blockAt(first.weight);
    const anchorTop = (shown && surface.domElement(shown)?.getBoundingClientRect().top) ?? top;

    this.measure();
    const reach = ((pass + 1) * this.margin) / this.density;
    const from = first.block
      ? first.weight
      : weightBefore(anchor) - Math.max(anchorTop - top, 0) / this.density;
    const to = last.block ? last.weight : from + height / this.density;
    if (isAtEnd) this.setWindow(surface.model.root.weight - height / this.density - reach, Infinity);
    else this.setWindow(from - reach, to + reach);
    this.redraw();

    const newTop = surface.domElement(anchor)?.getBoundingClientRect().top ?? anchorTop;
    if (isAtEnd) scroller.scrollTop = scroller.scrollHeight;
    else if (Math.abs(newTop - anchorTop) >= 1) scroller.scrollTop += newTop - anchorTop;
  }

  private visibleCaretBlock(top: number, bottom: number): ModelParent | null {
    const block = this.blockAt(weightAt(this.surface.model.selection.main.head));
    const rect = this.surface.domElement(block)?.getBoundingClientRect();
    return rect && rect.bottom > top && rect.top < bottom ? block : null;
  }

  private measure(): void {
    const { start, end } = this.range;
    const [first, last] = [this.blockAt(weightAt(start)), this.blockAt(weightAt(end))];
    const [top, bottom] = [first, last].map((block) =>
      this.surface.domElement(block)?.getBoundingClientRect(),
    );
    if (top && bottom && bottom.bottom > top.top) {
      const density = (bottom.bottom - top.top) / (weightBefore(last) + last.weight - weightBefore(first));
      this.density = Math.min(Math.max(density, 0.02), 1);
    }
    this.spacerDensity ??= this.density;
  }

  private probe(y: number, parent: ModelParent = this.surface.model.root): Probe {
    const { view, renderer } = this.surface;
    const children = view.mapper.toSlot(parent)?.children ?? [];
    const rectOf = (index: number): DOMRect => {
      const child = children[index];
      const node = child && renderer.toDomNode(child);
      return node instanceof HTMLElement ? node.getBoundingClientRect() : new DOMRect();
    };
    const index = bisect(0, children.length - 1, (at) => rectOf(at).bottom > y);
    const child = children[index];
    const { top, height } = rectOf(index);
    const fraction = Math.min(Math.max((y - top) / (height || 1), 0), 1);
    const gap = child && view.mapper.toGap(child);
    if (gap) {
      const [from = 0, to = 0] = [gap.from, gap.to].map((offset) =>
        weightAt(ModelPosition.at(parent, offset)),
      );
      return { weight: from + fraction * (to - from), block: null };
    }
    const block = (child && view.mapper.toModelElement(child)) ?? parent;
    if (block !== parent && view.isChunked(block)) return this.probe(y, block);
    return { weight: weightBefore(block) + fraction * block.weight, block };
  }

  /** The outermost block that is filled whole or not at all. */
  private blockAt(weight: number): ModelParent {
    let block: ModelParent = this.surface.model.root;
    do {
      const last = block.weightBefore(block.childCount) - 1;
      const child = block.getChildAtWeight(
        Math.min(Math.max(weight - weightAt(ModelPosition.at(block)), 0), last),
      );
      if (!child?.is('element')) break;
      block = child;
    } while (this.surface.view.isChunked(block));
    return block;
  }

  private setWindow(from: number, to: number): void {
    this.destroy();
    this.ends = this.createEnds(from, to);
    this.size = Math.max(weightAt(this.range.end) - weightAt(this.range.start), 10_000);
  }

  private createEnds(from: number, to: number): [LivePosition, LivePosition] {
    const { model } = this.surface;
    const before = (weight: number): ModelPosition => {
      const block = this.blockAt(weight);
      return block.parent ? ModelPosition.before(block) : ModelPosition.at(block);
    };
    return [model.createLivePosition(before(from), 'left'), model.createLivePosition(before(to), 'right')];
  }
}

/** The weight of all that precedes the position. */
function weightAt({ parent, index }: ModelPosition): number {
  const ownWeight = parent.weight - parent.weightBefore(parent.childCount);
  return weightBefore(parent) + ownWeight + parent.weightBefore(index);
}

function weightBefore(element: ModelParent): number {
  return element.parent ? weightAt(ModelPosition.before(element)) : 0;
}
