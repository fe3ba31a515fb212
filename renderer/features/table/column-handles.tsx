import type { VNode } from 'preact';
import { Grid } from '../../../shared/features/table/grid.ts';
import { TABLE_ROW } from '../../../shared/features/table/names.ts';
import type { ModelElement } from '../../../shared/model/element.ts';
import type { ShownPage } from '../../session/shown-page.ts';
import { toBox } from '../../shell/overlay/subject.ts';
import { boxStyle, type Box } from '../../widgets/floating.tsx';
import { keepFocus } from '../../widgets/roving-focus.ts';
import { useDrag } from '../../widgets/use-drag.ts';

const MIN_WIDTH = 28;
const KEY_STEP = 12;

export function ColumnHandles({
  page,
  table,
  box,
}: {
  page: ShownPage;
  table: ModelElement;
  box: Box;
}): VNode | null {
  // The controls follow an edit only at the next frame.
  if (!table.isAttached()) return null;
  const edges = columnEdges(page, table, box);
  const widths = edges.slice(1).map((edge, index) => edge - (edges[index] ?? 0));

  function resize(index: number, distance: number): void {
    const resized = widths.map(
      (width, at) => width + (at === index ? distance : at === index + 1 ? -distance : 0),
    );
    page.editor.execute(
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
      style={boxStyle({ ...box, left: box.left + limit(distance ?? 0) })}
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
function columnEdges(page: ShownPage, table: ModelElement, box: Box): number[] {
  const row = page.editor.model.selection.main.from.findAncestor(TABLE_ROW);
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
