import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const GAP = 6;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface FloatingPlace {
  readonly side: 'above' | 'below';
  readonly align?: 'start' | 'centre' | 'end';
}

interface FloatingProps extends FloatingPlace {
  readonly beside: Box;
  readonly children: ComponentChildren;
}

export function boxStyle({ left, top, width, height }: Box): Record<string, string> {
  return { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
}

/** Stands on one side of a box, or on the other where that has more room, and within the viewport. */
export function Floating({ beside, side, align = 'start', children }: FloatingProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const own = element.current;
    const scroller = own?.closest('.scroller');
    if (!own || !scroller) return undefined;
    function place(
      { offsetWidth: width, offsetHeight: height, style }: HTMLElement,
      viewport: Element,
    ): void {
      const [first, last] = [
        viewport.scrollTop + GAP,
        viewport.scrollTop + viewport.clientHeight - height - GAP,
      ];
      const [above, below] = [beside.top - height - GAP, beside.top + beside.height + GAP];
      const tops = side === 'above' ? [above, below] : [below, above];
      const top = tops.find((y) => y >= first && y <= last) ?? Math.min(Math.max(first, above), below);
      const left = beside.left + (beside.width - width) * { start: 0, centre: 0.5, end: 1 }[align];
      const limit = viewport.scrollLeft + viewport.clientWidth - width - GAP;
      style.translate = `${Math.round(Math.max(Math.min(left, limit), GAP))}px ${Math.round(top)}px`;
    }
    place(own, scroller);
    const resizes = new ResizeObserver(() => place(own, scroller));
    resizes.observe(own);
    return () => resizes.disconnect();
  }, [beside.left, beside.top, beside.width, beside.height]);
  return (
    <div ref={element} class="floating">
      {children}
    </div>
  );
}
