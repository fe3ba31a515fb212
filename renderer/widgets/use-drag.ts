// Handles show a guide while they are dragged, and change the document once, when they are let go.
import { useRef, useState } from 'preact/hooks';

interface Drag {
  /** How far the pointer has moved. Null when nothing is being dragged. */
  readonly distance: number | null;
  readonly handlers: Record<`onPointer${'Down' | 'Move' | 'Up' | 'Cancel'}`, (event: PointerEvent) => void>;
}

export function useDrag(onDrop: (distance: number) => void): Drag {
  const start = useRef<number | null>(null);
  const [distance, setDistance] = useState<number | null>(null);
  const end = (): void => setDistance((start.current = null));
  return {
    distance,
    handlers: {
      onPointerDown(event) {
        if (event.button !== 0 || !(event.currentTarget instanceof Element)) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        start.current = event.clientX;
      },
      onPointerMove: ({ clientX }) => start.current !== null && setDistance(clientX - start.current),
      onPointerUp({ clientX }) {
        if (start.current !== null && Math.abs(clientX - start.current) > 1) onDrop(clientX - start.current);
        end();
      },
      onPointerCancel: end,
    },
  };
}
