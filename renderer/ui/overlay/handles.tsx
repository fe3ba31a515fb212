// Handles show a guide while they are dragged, and change the document once, when they are let go.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Grid } from '../../../shared/features/table/grid.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import { keepFocus } from '../roving-focus.ts';
import type { Shown } from '../sessions.ts';
import { toBox, type Box } from './subject.ts';

const MIN_WIDTH = 28;
const KEY_STEP = 12;

interface Drag {
  /** How far the pointer has moved. Null when nothing is being dragged. */
  readonly distance: number | null;
  readonly handlers: Record<`onPointer${'Down' | 'Move' | 'Up' | 'Cancel'}`, (event: PointerEvent) => void>;
}

function useDrag(onDrop: (distance: number) => void): Drag {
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

const px = ({ left, top, width, height }: Box): Record<string, string> => ({
  left: `${left}px`,
  top: `${top}px`,
  width: `${width}px`,
  height: `${height}px`,
});

export function ImageHandle({ page, box, side }: { page: Shown; box: Box; side: 'left' | 'right' }): VNode {
  const { editor } = page.session;
  // A figure is centred, so it grows on both sides.
  const isCentred = editor.model.selection.getSelectedElement()?.name === 'imageBlock';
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
          style={px({ left, top: box.top, width, height: (box.height * width) / box.width })}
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

export function ColumnHandles({ page, table, box }: { page: Shown; table: ModelElement; box: Box }): VNode {
  const edges = columnEdges(page, table, box);
  const widths = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));

  function resize(index: number, distance: number): void {
    const resized = widths.map(
      (width, at) => width + (at === index ? distance : at === index + 1 ? -distance : 0),
    );
    page.session.editor.execute(
      'columnWidths',
      resized.map((width) => Math.round((width / box.width) * 1e4) / 100),
    );
  }

  return (
    <div data-area>
      {widths.slice(0, -1).map((width, index) => (
        <ColumnHandle
          key={index}
          label={`Width of column ${index + 1}`}
          percent={Math.round((100 * width) / box.width)}
          box={{ ...box, left: edges[index + 1] ?? 0, width: 7 }}
          limit={(distance) =>
            Math.min(
              Math.max(distance, Math.min(MIN_WIDTH - width, 0)),
              Math.max((widths[index + 1] ?? 0) - MIN_WIDTH, 0),
            )
          }
          onResize={(distance) => resize(index, distance)}
        />
      ))}
    </div>
  );
}

interface ColumnHandleProps {
  readonly label: string;
  readonly percent: number;
  readonly box: Box;
  readonly limit: (distance: number) => number;
  readonly onResize: (distance: number) => void;
}

function ColumnHandle({ label, percent, box, limit, onResize }: ColumnHandleProps): VNode {
  const { distance, handlers } = useDrag((moved) => onResize(limit(moved)));
  return (
    <div
      {...handlers}
      class="column-handle"
      role="separator"
      aria-orientation="vertical"
      aria-label={label}
      aria-valuenow={percent}
      tabIndex={0}
      data-dragging={distance !== null}
      style={px({ ...box, left: box.left + limit(distance ?? 0) })}
      onMouseDown={keepFocus}
      onKeyDown={(event) => {
        const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
        if (!step) return;
        event.preventDefault();
        onResize(limit(step));
      }}
    />
  );
}

const measured = new WeakMap<ModelElement, { shape: string; cells: (ModelElement | undefined)[] }>();

/** The x of each column's start, and of the table's end. An edge that no cell shows is put midway. */
function columnEdges(page: Shown, table: ModelElement, box: Box): number[] {
  const row = page.session.editor.model.selection.main.from.findAncestor('tableRow');
  const edges = startersOf(table, row).map((cell) => {
    const rect = cell && page.view.surface.domElement(cell)?.getBoundingClientRect();
    return rect ? toBox(page, rect).left : undefined;
  });
  const known = [box.left, ...edges.slice(1), box.left + box.width];
  let previous = box.left;
  return known.map((edge, index) => {
    const next = known.findIndex((other, at) => at >= index && other !== undefined);
    return (previous = edge ?? previous + ((known[next] ?? previous) - previous) / (next - index + 1));
  });
}

/** For each column a cell near the row that starts there. Kept while typing, as a grid takes a pass over the table. */
function startersOf(table: ModelElement, row: ModelElement | null): (ModelElement | undefined)[] {
  const shape = [table.childCount, row?.index, row?.childCount].join();
  const last = measured.get(table);
  if (last?.shape === shape && last.cells.every((cell) => cell?.isAttached() ?? true)) return last.cells;
  const grid = Grid.of(table);
  const top = Math.max((row ? grid.rows.indexOf(row) : 0) - 10, 0);
  const near = grid.rows.slice(top, top + 20).flatMap((one) => one.getChildElements());
  const cells = Array.from({ length: grid.width }, (_, column) =>
    near.findLast((cell) => grid.areaOf(cell).left === column),
  );
  measured.set(table, { shape, cells });
  return cells;
}
