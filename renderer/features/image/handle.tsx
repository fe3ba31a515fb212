import type { VNode } from 'preact';
import { IMAGE_BLOCK } from '../../../shared/features/image/names.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { boxStyle, type Box } from '../../widgets/floating.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { useDrag } from '../../widgets/use-drag.ts';

const MIN_WIDTH = 28;

export function ImageHandle({
  page,
  box,
  side,
}: {
  page: ShownPage;
  box: Box;
  side: 'left' | 'right';
}): VNode {
  const { editor } = page;
  // A figure is centred, so it grows on both sides.
  const isCentred = editor.model.selection.getSelectedElement()?.name === IMAGE_BLOCK;
  const widthAfter = (distance: number): number => {
    const growth = distance * (side === 'left' ? -1 : 1) * (isCentred ? 2 : 1);
    return Math.round(Math.min(Math.max(box.width + growth, MIN_WIDTH), page.view.dom.clientWidth));
  };
  const { distance, handlers } = useDrag((moved) => editor.execute('imageWidth', widthAfter(moved)));
  const width = widthAfter(distance ?? 0);
  const left = isCentred ? box.left + (box.width - width) / 2 : box.left;
  return (
    <>
      {distance !== null && (
        <div
          class="size-guide"
          style={boxStyle({ left, top: box.top, width, height: (box.height * width) / box.width })}
        >
          <span>{width} px</span>
        </div>
      )}
      <div
        {...handlers}
        class="image-handle"
        data-side={side}
        style={{
          left: `${box.left + (side === 'left' ? 0 : box.width)}px`,
          top: `${box.top + box.height}px`,
        }}
        onMouseDown={keepFocus}
      />
    </>
  );
}
