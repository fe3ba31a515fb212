import { gapAt } from '../../shared/editing/movement.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { Model } from '../../shared/model/model.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import { RegionSet } from '../../shared/selection/region-set.ts';
import { Region } from '../../shared/selection/region.ts';
import { cellAt, RowSelection, type Cell } from '../../shared/selection/row-selection.ts';
import { isWholeObject } from '../../shared/selection/row.ts';
import { wordAt } from '../../shared/selection/text-units.ts';
import { caretRect } from '../dom/geometry.ts';
import type { Page } from '../dom/page.ts';
import type { InputHooks } from './hooks.ts';
import type { Navigation } from './navigation.ts';

/** The browser selects text with the mouse; this does everything else that a click can mean. */
export class Pointer {
  private readonly model: Model;
  private gesture: AbortController | undefined;

  constructor(
    private readonly page: Page,
    private readonly navigation: Navigation,
    private readonly hooks: InputHooks,
    signal: AbortSignal,
  ) {
    this.model = page.surface.model;
    page.surface.dom.addEventListener('mousedown', (event) => this.onMouseDown(event), { signal });
    for (const type of ['click', 'auxclick'] as const) {
      page.surface.dom.addEventListener(type, (event) => event.preventDefault(), { signal });
    }
    signal.addEventListener('abort', () => this.gesture?.abort());
  }

  private onMouseDown(event: MouseEvent): void {
    const { page } = this;
    if (page.isComposing) return;
    page.sync();
    const element = event.target instanceof Node ? page.surface.elementAt(event.target) : null;
    const isOwn =
      event.button === 0
        ? this.handleClick(event, element)
        : event.button === 2 && this.selectObject(element);
    if (isOwn) {
      event.preventDefault();
      page.focus();
    } else if (event.button === 0) {
      this.followNativeSelection(element);
    }
  }

  private handleClick(event: MouseEvent, element: ModelElement | null): boolean {
    const position = this.page.surface.positionAtPoint(event.clientX, event.clientY);
    if (this.hooks.clicks.some((hook) => hook({ event, element, position }))) return true;
    if (event.altKey && position) {
      if (event.shiftKey) this.dragRectangle(event);
      else this.dragAddedRegion(event, position);
      return true;
    }
    if (event.shiftKey) return false;
    // An object that is selected already may be about to be dragged.
    if (element && element === this.model.selection.getSelectedElement()) return false;
    return this.selectObject(element) || this.selectGap(event, element);
  }

  private selectObject(element: ModelElement | null): boolean {
    if (!element || !isWholeObject(this.model.schema, element)) return false;
    this.select([Region.of(ModelRange.on(element))]);
    return true;
  }

  /** A click above, below or between objects, where there is no text to put the caret in. */
  private selectGap({ clientY }: MouseEvent, element: ModelElement | null): boolean {
    const { surface } = this.page;
    const parent = element ?? this.model.root;
    if (this.model.schema.holdsText(parent)) return false;
    const blocks = (surface.view.mapper.toSlot(parent)?.children ?? []).flatMap(
      (view) => surface.view.mapper.toModelElement(view) ?? [],
    );
    const rectOf = (block: ModelElement): DOMRect =>
      surface.domElement(block)?.getBoundingClientRect() ?? new DOMRect();
    const below = blocks.find((block) => rectOf(block).bottom > clientY);
    if (below && rectOf(below).top <= clientY)
      return isWholeObject(this.model.schema, below) && this.selectObject(below);
    const gap = gapAt(
      this.model.schema,
      below ? ModelPosition.before(below) : ModelPosition.at(parent, 'end'),
    );
    if (gap) this.select([gap]);
    return gap !== null;
  }

  /** A second click on a caret takes it away again. */
  private dragAddedRegion({ detail }: MouseEvent, position: ModelPosition): void {
    const { regions } = this.model.selection;
    const others = regions.filter(({ empty, head }) => !empty || !head.isEqual(position));
    const word = detail > 1 && wordAt(position);
    if (word) this.select([...others, Region.of(word)]);
    else
      this.select(
        others.length && others.length < regions.length ? others : [...others, new Region(position)],
      );
    this.track(({ clientX, clientY }) => {
      const head = this.page.surface.positionAtPoint(clientX, clientY);
      if (head && !head.isEqual(position)) this.select([...others, new Region(position, head)]);
    });
  }

  private dragRectangle(event: MouseEvent): void {
    const anchor = this.cellAtPoint(event);
    if (!anchor) return;
    this.navigation.selectRectangle(new RowSelection('block', anchor));
    this.track((move) => {
      const head = this.cellAtPoint(move);
      if (head) this.navigation.selectRectangle(new RowSelection('block', anchor, head));
    });
  }

  /** Past the end of a row, columns go on as wide as its characters are on average. */
  private cellAtPoint({ clientX, clientY }: MouseEvent): Cell | null {
    const { surface } = this.page;
    const position = surface.positionAtPoint(clientX, clientY);
    if (!position) return null;
    const { row, column } = cellAt(this.model.schema, position);
    const [start, end] = [row.start, row.end].map((edge) => caretRect(surface, edge));
    if (column < row.length || !start || !end || row.isObject) return { row, column };
    const width =
      row.length && start.top === end.top ? (end.left - start.left) / row.length : end.height / 2.5;
    return { row, column: column + Math.max(Math.round((clientX - end.left) / width), 0) };
  }

  private followNativeSelection(element: ModelElement | null): void {
    const { page, model } = this;
    page.hold('pointer');
    this.track(
      () => page.sync(),
      (event) => {
        if (!page.isComposing) page.hold(null);
        if (event.type !== 'mouseup') return;
        page.native.reread();
        const { empty, head } = model.selection.main;
        if (getSelection()?.isCollapsed && this.selectObject(element)) return;
        // A click past the end of a wrapped line is at the position where the next line starts.
        const isAtWrap =
          empty &&
          (caretRect(page.surface, head)?.top ?? 0) > (caretRect(page.surface, head, 'upstream')?.top ?? 0);
        if (isAtWrap && (caretRect(page.surface, head)?.top ?? 0) > event.clientY)
          this.select([new Region(head, head, { affinity: 'upstream' })]);
      },
    );
  }

  private track(onMove: (event: MouseEvent) => void, onEnd?: (event: MouseEvent) => void): void {
    this.gesture?.abort();
    const { signal } = (this.gesture = new AbortController());
    const end = (event: MouseEvent): void => {
      this.gesture?.abort();
      onEnd?.(event);
    };
    addEventListener('mousemove', (event) => (event.buttons ? onMove(event) : end(event)), { signal });
    for (const type of ['mouseup', 'dragstart'] as const)
      addEventListener(type, end, { signal, capture: true });
  }

  private select(regions: readonly Region[]): void {
    this.model.change((writer) => writer.setSelection(new RegionSet(regions)));
  }
}
