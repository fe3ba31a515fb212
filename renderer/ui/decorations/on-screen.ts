import type { ModelElement } from '../../../shared/model/element.ts';
import { ModelPosition } from '../../../shared/model/position.ts';
import { bisect } from '../../dom/geometry.ts';
import type { Shown } from '../sessions.ts';

/** In pixels beyond each edge of the viewport. */
const MARGIN = 200;
/** Of a longer block only the lines on screen are taken. */
const LONG_BLOCK = 5000;

export interface Span {
  readonly block: ModelElement;
  readonly from: number;
  readonly to: number;
}

/** The text that is on screen or nearly so. Marks cost time in every frame, so only this gets them. */
export function spansOnScreen({ view, scroller }: Shown): Span[] {
  const viewport = scroller.getBoundingClientRect();
  const [top, bottom] = [viewport.top - MARGIN, viewport.bottom + MARGIN];
  return view.visibleBlocks().flatMap((block) => {
    const rect = view.surface.domElement(block)?.getBoundingClientRect();
    if (!rect || rect.bottom < top || rect.top > bottom) return [];
    if (block.maxOffset < LONG_BLOCK) return { block, from: 0, to: block.maxOffset };
    const offsetAt = (y: number): number =>
      bisect(0, block.maxOffset, (offset) => (view.rectAt(ModelPosition.at(block, offset))?.top ?? y) >= y);
    return { block, from: offsetAt(top), to: offsetAt(bottom) };
  });
}
