import { elementAround } from '../../commands/element-attribute.ts';
import { ModelElement } from '../../model/element.ts';
import type { ModelDocumentFragment } from '../../model/fragment.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { Grid } from './grid.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';
import { getSelectedCells, selectCells } from './selection.ts';
import { fillHoles, insertColumn, insertRow, splitCell } from './structure.ts';

/** A table of just these cells, which are in document order. */
export function copyCells(cells: readonly ModelElement[]): ModelElement {
  const rows = new Map<unknown, ModelElement[]>();
  for (const cell of cells) rows.set(cell.parent, [...(rows.get(cell.parent) ?? []), cell.clone()]);
  return new ModelElement(
    TABLE,
    undefined,
    [...rows.values()].map((row) => new ModelElement(TABLE_ROW, undefined, row)),
  );
}

/** A table pasted into a table replaces cells from the selected one on, and makes the table as large as it needs. */
export function pasteCells(writer: ModelWriter, content: ModelDocumentFragment): boolean {
  const { model } = writer;
  const pasted = content.childCount === 1 ? content.getChild(0) : null;
  const corner = getSelectedCells(model)[0] ?? elementAround(model.selection.main, TABLE_CELL);
  if (!corner || !pasted?.is('element', TABLE)) return false;
  const source = Grid.of(pasted);
  const { table } = Grid.around(corner);
  const { top, left } = Grid.of(table).areaOf(corner);
  const area = { top, left, bottom: top + source.height, right: left + source.width };
  fillHoles(writer, table);
  while (Grid.of(table).height < area.bottom) insertRow(writer, table, Grid.of(table).height);
  while (Grid.of(table).width < area.right) insertColumn(writer, table, Grid.of(table).width);
  for (const cell of Grid.of(table).cellsIn(area)) {
    if (cell.hasAttribute('rowspan') || cell.hasAttribute('colspan')) splitCell(writer, cell);
  }

  const grid = Grid.of(table);
  for (const cell of grid.cellsIn(area)) {
    const { top: row, left: column } = grid.areaOf(cell);
    writer.remove(ModelRange.in(cell));
    // What a merged cell holds goes into the first of the cells that it covers.
    writer.append(source.cellAt(row - top, column - left)?.removeChildren() ?? [], cell);
  }
  writer.setSelection(selectCells(corner, grid.cellAt(area.bottom - 1, area.right - 1) ?? corner));
  return true;
}
