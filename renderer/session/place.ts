// A scroll position is kept as a block and an offset, because the heights of unseen blocks are only estimates.
import type { Model } from '../../shared/model/model.ts';
import { ModelPosition } from '../../shared/model/position.ts';
import type { Place } from '../../shared/protocol/requests.ts';
import type { EditorView } from '../input/editor-view.ts';

export function placeOf(model: Model, view: EditorView, scroller: HTMLElement): Place | undefined {
  const caret = [...model.selection.main.head.path];
  if (scroller.scrollTop === 0) return { top: [], offset: 0, caret };
  const [block] = view.visibleBlocks();
  const position = block && ModelPosition.at(block);
  const rect = position && view.rectAt(position);
  if (!position || !rect) return undefined;
  return { top: [...position.path], offset: rect.top - scroller.getBoundingClientRect().top, caret };
}

export function scrollToPlace(
  model: Model,
  view: EditorView,
  scroller: HTMLElement,
  { top, offset }: Place,
): void {
  const position = top.length > 0 ? new ModelPosition(model.root, top) : undefined;
  if (!position?.isValid) {
    scroller.scrollTop = 0;
    return;
  }
  view.scrollTo(position);
  const rect = view.rectAt(position);
  if (rect) scroller.scrollTop += rect.top - scroller.getBoundingClientRect().top - offset;
}
