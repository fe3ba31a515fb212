import { leaveBlock } from '../../shared/editing/movement.ts';
import type { Editor } from '../../shared/editor.ts';
import { Emitter, type Dispose } from '../../shared/emitter.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { Model } from '../../shared/model/model.ts';
import type { ModelParent } from '../../shared/model/parent.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import type { Direction } from '../../shared/model/tree-walker.ts';
import type { Region } from '../../shared/selection/region.ts';
import type { RenderOptions } from './dom-renderer.ts';
import { DrawnSelection } from './drawn-selection.ts';
import { caretRect } from './geometry.ts';
import { NativeSelection } from './native-selection.ts';
import { Surface } from './surface.ts';
import { Viewport } from './viewport.ts';

/** Kept between the caret and the edge of the viewport, in pixels. */
const CARET_MARGIN = 48;

/**
 * Keeps the screen in step with the model. The DOM is written as soon as a change ends; whatever has to read
 * the layout waits for the frame, so that a key costs one layout.
 */
export class Page {
  readonly surface: Surface;
  readonly viewport: Viewport;
  readonly native: NativeSelection;
  /** The cursor of a mode in which it covers a character. */
  getBlockCaret: () => ModelPosition | null = () => null;
  /** Where Up or Down leads from a block's first or last line. Null at the document's edge. */
  leaveBlock = (region: Region, direction: Direction): Region | null =>
    leaveBlock(this.surface.model.schema, region, direction);
  /** While composing, the DOM is the browser's; while the mouse selects, its selection is. */
  private held: 'composition' | 'pointer' | null = null;
  private isDirty = false;
  private shouldReveal = false;
  /** The caret that the view was scrolled for. It may be out of sight, beside an image taller than the view. */
  private settled: { caret: ModelPosition; scrollTop: number } | undefined;
  private frame = 0;
  private readonly drawn: DrawnSelection;
  private readonly renders = new Emitter();
  private readonly resizes: ResizeObserver;
  private readonly stopListening: Dispose;
  private readonly lifetime = new AbortController();

  /** Tells once a frame that the DOM or the viewport has changed. */
  readonly onRender = this.renders.listen;

  constructor(
    editor: Editor,
    readonly scroller: HTMLElement,
    options: RenderOptions,
  ) {
    this.surface = new Surface(editor, options);
    this.viewport = new Viewport(this.surface, scroller, () => this.render());
    this.native = new NativeSelection(this.surface);
    this.drawn = new DrawnSelection(this.surface);
    this.stopListening = editor.model.onChange(({ isLocal, batch }) => {
      if (batch) this.settled = undefined;
      // Selecting everything should not throw the reader to the end.
      this.shouldReveal ||= isLocal && this.held !== 'pointer' && !isAllSelected(editor.model);
      this.invalidate();
    });
    let width = 0;
    this.resizes = new ResizeObserver(() => {
      if (width !== this.surface.dom.clientWidth) this.viewport.remeasure();
      width = this.surface.dom.clientWidth;
      this.requestFrame();
    });
    this.resizes.observe(scroller);
    this.resizes.observe(this.surface.dom);
    const { signal } = this.lifetime;
    scroller.addEventListener('scroll', () => this.requestFrame(), { signal, passive: true });
    document.addEventListener('selectionchange', () => this.sync(), { signal });
    this.surface.dom.addEventListener('focus', () => this.render(), { signal });
    this.surface.dom.addEventListener('blur', () => this.requestFrame(), { signal });
    this.render();
  }

  get hasFocus(): boolean {
    return document.activeElement === this.surface.dom;
  }

  get isComposing(): boolean {
    return this.held === 'composition';
  }

  focus(): void {
    this.surface.dom.focus({ preventScroll: true });
    this.render();
  }

  /** For a change that has nothing to do with the caret, which may be far away. */
  keepScroll(change: () => void): void {
    const { shouldReveal } = this;
    change();
    this.shouldReveal = shouldReveal;
  }

  hold(reason: 'composition' | 'pointer' | null): void {
    const { anchor, head } = this.surface.model.selection.main;
    this.held = reason;
    // The browser gives up a drag when the page shifts under it, as it would if the old selection lost its DOM.
    this.viewport.pinned = reason === 'pointer' ? [anchor, head] : [];
    if (!reason) this.invalidate();
  }

  invalidate(): void {
    if (!this.isDirty) queueMicrotask(() => this.flush());
    this.isDirty = true;
  }

  flush(): void {
    if (this.isDirty) this.render();
  }

  /** Before acting on a key: the browser tells of a moved selection only some time later. */
  sync(): void {
    this.flush();
    if (this.isComposing) return;
    if (this.hasFocus) this.native.read();
    this.flush();
  }

  /** Gives the position DOM, wherever it is. */
  mount(position: ModelPosition): void {
    this.flush();
    if (this.surface.domElement(position.parent)) return;
    this.viewport.centreOn(position);
    this.render();
  }

  /** Takes the view as it is scrolled now for the right one, as long as the caret stays there. */
  settleOn(caret: ModelPosition): void {
    this.settled = { caret, scrollTop: this.scroller.scrollTop };
  }

  /** Scrolls the least that shows the position, or so that it is at the top. A far one is put in the middle. */
  reveal(position: ModelPosition, place: 'nearest' | 'top' = 'nearest'): void {
    this.mount(position);
    const isSettled =
      this.settled?.caret.isEqual(position) && this.settled.scrollTop === this.scroller.scrollTop;
    if (place === 'nearest' && (isSettled || this.isWellInView(position.parent))) return;
    // Filling the surroundings may move it again.
    for (let pass = 0; pass < 2; pass++) {
      const rect = this.rectOf(position);
      if (!rect) return;
      const { top, bottom, height } = this.scroller.getBoundingClientRect();
      const [above, below] = [rect.top - top - CARET_MARGIN, rect.bottom - bottom + CARET_MARGIN];
      const distance = place === 'top' || above < 0 ? above : Math.min(Math.max(below, 0), above);
      if (Math.abs(distance) < 1) return;
      const isFar = place === 'nearest' && Math.abs(distance) > height;
      this.scroller.scrollTop += isFar ? rect.top - top - height / 2 : distance;
      this.viewport.cover();
    }
  }

  /** Of the caret there, or of the object beside a position between blocks. */
  rectOf(position: ModelPosition): DOMRect | null {
    const { surface } = this;
    const { schema, selection } = surface.model;
    const isHead = position === selection.main.head;
    if (schema.holdsText(position.parent))
      return caretRect(surface, position, isHead ? selection.main.affinity : undefined);
    const isAfter = isHead ? !selection.main.isBackward : !position.nodeAfter;
    const node = isAfter ? position.nodeBefore : position.nodeAfter;
    const rect = node?.is('element') ? surface.domElement(node)?.getBoundingClientRect() : undefined;
    if (!rect || !isHead || !selection.main.gap) return rect ?? null;
    return new DOMRect(rect.left, selection.main.gap === 'before' ? rect.top : rect.bottom, 0, 1);
  }

  /** The text blocks and objects that are in the viewport, in document order. */
  visibleBlocks(): ModelElement[] {
    const { surface } = this;
    const { mapper } = surface.view;
    this.flush();
    const { top, bottom } = this.scroller.getBoundingClientRect();
    const visit = (parent: ModelParent): ModelElement[] =>
      (mapper.toSlot(parent)?.children ?? []).flatMap((view) => {
        const block = mapper.toModelElement(view);
        const rect = block && surface.domElement(block)?.getBoundingClientRect();
        if (!block || !rect || rect.bottom <= top || rect.top >= bottom) return [];
        return surface.model.schema.holdsText(block) || block.isEmpty ? [block] : visit(block);
      });
    return visit(surface.model.root);
  }

  requestFrame(): void {
    this.frame ||= requestAnimationFrame(() => this.finishFrame());
  }

  destroy(): void {
    this.stopListening();
    this.lifetime.abort();
    this.held = 'composition';
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.viewport.destroy();
    this.drawn.destroy();
    this.surface.highlights.clear();
    this.surface.renderer.destroy();
    this.surface.dom.remove();
  }

  /** Far cheaper to tell than where in the block the caret is. */
  private isWellInView(block: ModelParent): boolean {
    const rect = this.surface.domElement(block)?.getBoundingClientRect();
    const { top, bottom } = this.scroller.getBoundingClientRect();
    return !!rect && rect.top >= top + CARET_MARGIN && rect.bottom <= bottom - CARET_MARGIN;
  }

  private render(): void {
    this.isDirty = false;
    if (this.isComposing) return;
    const { hasChanged } = this.surface.draw(this.viewport.getWindows());
    if (this.hasFocus && !this.held) this.native.write(hasChanged);
    else if (hasChanged) this.native.ignore();
    this.requestFrame();
  }

  private finishFrame(): void {
    if (!this.isComposing && this.surface.dom.isConnected) {
      this.sync();
      const blockCaret = this.getBlockCaret();
      if (this.shouldReveal) this.reveal(blockCaret ?? this.surface.model.selection.main.head);
      this.shouldReveal = false;
      this.viewport.cover();
      this.drawn.draw({ window: this.viewport.range, hasFocus: this.hasFocus, blockCaret });
      this.renders.emit();
    }
    this.frame = 0;
  }
}

function isAllSelected({ root, selection: { main } }: Model): boolean {
  return (
    !main.empty &&
    main.from.isTouching(ModelPosition.at(root)) &&
    main.to.isTouching(ModelPosition.at(root, 'end'))
  );
}
