import { bisect } from '../../shared/bisect.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import type { ShownPage } from './shown-page.ts';

/** Of a longer block only the lines on screen are taken. */
const LONG_BLOCK = 5000;

export interface ScreenSpan {
  readonly block: ModelElement;
  readonly from: number;
  readonly to: number;
}

/** The text that is on screen. Marks cost time in every frame, so only this gets them. */
export function spansOnScreen({ view, scroller }: ShownPage): ScreenSpan[] {
  const { top, bottom } = scroller.getBoundingClientRect();
  return view.visibleBlocks().map((block) => {
    if (block.maxOffset < LONG_BLOCK) return { block, from: 0, to: block.maxOffset };
    const offsetAt = (y: number): number =>
      bisect(0, block.maxOffset, (offset) => (view.rectAt(ModelPosition.at(block, offset))?.top ?? y) >= y);
    return { block, from: offsetAt(top), to: offsetAt(bottom) };
  });
}
