import { ModelPosition } from '../../shared/model/position.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { Region } from '../../shared/selection/region.ts';
import { boxOf, caretRect } from './geometry.ts';
import type { Surface } from './surface.ts';

const HIGHLIGHT = 'selected';
/** How wide an empty row's selection or block caret is, as a part of its height. */
const EMPTY_WIDTH = 0.45;

export interface DrawOptions {
  /** The part of the document that has DOM. */
  readonly window: ModelRange;
  readonly hasFocus: boolean;
  /** Where Vim's cursor covers a character, in place of the carets. */
  readonly blockCaret: ModelPosition | null;
}

type DrawnMark = readonly [kind: 'caret' | 'block-caret' | 'gap-caret' | 'empty-row', rect: DOMRect];

/** Draws what the browser cannot: all regions but the main one, selected objects, and carets of other shapes. */
export class DrawnSelection {
  private readonly layer = Object.assign(document.createElement('div'), {
    className: 'caret-layer',
    ariaHidden: 'true',
  });
  private selectedObjects: HTMLElement[] = [];

  constructor(private readonly surface: Surface) {}

  draw({ window, hasFocus, blockCaret }: DrawOptions): void {
    const { surface } = this;
    const { selection, schema } = surface.model;
    const { main, regionSet } = selection;
    const marks: DrawnMark[] = [];
    const ranges: ModelRange[] = [];
    const objects: HTMLElement[] = [];
    const padded = new ModelRange(shiftBlocks(window.start, -1), shiftBlocks(window.end, 2));
    for (const region of new Set([main, ...regionSet.regionsInRange(padded)])) {
      const element = region.range.getContainedElement();
      const object =
        element && (region.gap ?? schema.isSelectable(element)) ? surface.domElement(element) : null;
      const isNative = region === main && hasFocus;
      if (object && region.gap) marks.push(['gap-caret', gapRect(object, region)]);
      else if (object) objects.push(object);
      else if (!region.empty && !isNative) ranges.push(region.range);
      const isRowMark = region.empty && blockCaret !== null && regionSet.size > 1;
      const rect =
        !isNative && !object && !blockCaret && hasFocus && caretRect(surface, region.head, region.affinity);
      if (rect) marks.push(['caret', rect]);
      const rowRect = isRowMark && region.head.parent.isEmpty && caretRect(surface, region.head);
      if (rowRect) marks.push(['empty-row', widen(rowRect)]);
    }
    const blockRect = blockCaret && this.blockRect(blockCaret);
    if (blockRect) marks.push(['block-caret', blockRect]);

    for (const object of this.selectedObjects) if (!objects.includes(object)) delete object.dataset.selected;
    for (const object of objects) object.dataset.selected = '';
    this.selectedObjects = objects;
    surface.dom.toggleAttribute('data-own-caret', blockCaret !== null);
    surface.dom.toggleAttribute('data-own-selection', surface.view.document.selection.isFake);
    surface.highlight(HIGHLIGHT, ranges);
    this.drawMarks(marks);
  }

  destroy(): void {
    this.layer.remove();
  }

  private blockRect(position: ModelPosition): DOMRect | null {
    if (!this.surface.model.schema.holdsText(position.parent)) return null;
    const box = this.surface.domElement(position.parent) && boxOf(this.surface, position, 0);
    if (box?.width) return box;
    const caret = caretRect(this.surface, position);
    return caret && widen(caret);
  }

  private drawMarks(marks: readonly DrawnMark[]): void {
    const { layer, surface } = this;
    if (!marks.length && !layer.firstChild) return;
    if (layer.nextSibling !== surface.dom) surface.dom.before(layer);
    const origin = layer.getBoundingClientRect();
    layer.replaceChildren(
      ...marks.map(([kind, { left, top, width, height }]) => {
        const mark = Object.assign(document.createElement('div'), { className: kind });
        mark.style.cssText = `left:${left - origin.left}px;top:${top - origin.top}px;width:${width}px;height:${height}px`;
        return mark;
      }),
    );
  }
}

function shiftBlocks(position: ModelPosition, by: number): ModelPosition {
  const { parent, offset } = position;
  return ModelPosition.at(parent, Math.min(Math.max(offset + by, 0), parent.maxOffset));
}

function gapRect(object: HTMLElement, { gap }: Region): DOMRect {
  const { left, top, bottom } = object.getBoundingClientRect();
  return new DOMRect(left, gap === 'before' ? top - 7 : bottom + 5, 32, 2);
}

function widen({ left, top, height }: DOMRect): DOMRect {
  return new DOMRect(left, top, height * EMPTY_WIDTH, height);
}
