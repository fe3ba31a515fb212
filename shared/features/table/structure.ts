// Changes to a table's rows, columns and cells that keep its grid whole.
import { isJsonArray } from '../../json.ts';
import { filterAttributes } from '../../model/attributes.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { Grid, type Area } from './grid.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';

const INHERITED = new Set(['cellAlignment', 'cellStyle']);

/** An empty cell that looks like another. */
function createCell(model?: ModelElement, isHeader = model?.hasAttribute('header') ?? false): ModelElement {
  const look = filterAttributes(model?.attributes ?? {}, (key) => INHERITED.has(key));
  return new ModelElement(
    TABLE_CELL,
    isHeader ? { ...look, header: true } : look,
    new ModelElement(PARAGRAPH),
  );
}

export function createTable(rows: number, columns: number): ModelElement {
  const createRow = (_: unknown, index: number): ModelElement =>
    new ModelElement(
      TABLE_ROW,
      undefined,
      Array.from({ length: columns }, () => createCell(undefined, index === 0)),
    );
  return new ModelElement(TABLE, undefined, Array.from({ length: rows }, createRow));
}

export function isHeaderRow(row: ModelElement | undefined): boolean {
  return !!row && !row.isEmpty && row.getChildren().every((cell) => cell.hasAttribute('header'));
}

export function insertRow(writer: ModelWriter, table: ModelElement, index: number): void {
  const grid = Grid.of(table);
  const like = Math.max(index - 1, 0);
  const isLikeHeader = isHeaderRow(grid.rows[like]);
  const cells: ModelElement[] = [];
  for (let column = 0; column < grid.width; column++) {
    const above = grid.cellAt(index - 1, column);
    const model = grid.cellAt(like, column);
    if (!above || above !== grid.cellAt(index, column))
      cells.push(createCell(model, isLikeHeader ? false : undefined));
    else setSpan(writer, above, 'rowspan', grid.areaOf(above), 1);
  }
  const next = grid.rows[index];
  const offset = next?.startOffset ?? grid.rows.at(-1)?.endOffset ?? 0;
  writer.insert(new ModelElement(TABLE_ROW, undefined, cells), table, offset);
}

export function insertColumn(writer: ModelWriter, table: ModelElement, index: number): void {
  fillHoles(writer, table);
  const grid = Grid.of(table);
  grid.rows.forEach((row, top) => {
    const left = grid.cellAt(top, index - 1);
    if (left && left === grid.cellAt(top, index)) setSpan(writer, left, 'colspan', grid.areaOf(left), 1);
    else writer.insert(createCell(left ?? grid.cellAt(top, 0)), row, grid.offsetFor(top, index));
  });
  changeWidths(writer, table, (widths) => widths.toSpliced(index, 0, 100 / widths.length));
}

export function removeRows(writer: ModelWriter, table: ModelElement, { top, bottom }: Area): void {
  const grid = Grid.of(table);
  const below = grid.rows[bottom];
  const cut = grid.cellsIn({ top, bottom }).map((cell) => ({ cell, area: grid.areaOf(cell) }));
  const sinking = cut
    .filter(({ area }) => area.top >= top && area.bottom > bottom)
    .map(({ cell, area }) => ({ cell, column: area.left, offset: grid.offsetFor(bottom, area.left) }));
  for (const { cell, area } of cut) {
    const lost = Math.min(area.bottom, bottom) - Math.max(area.top, top);
    if (lost < area.bottom - area.top) setSpan(writer, cell, 'rowspan', area, -lost);
  }
  for (const { cell, offset } of sinking.sort((a, b) => b.column - a.column))
    if (below) writer.move(cell, below, offset);
  for (const row of grid.rows.slice(top, bottom).reverse()) writer.remove(row);
}

export function removeColumns(writer: ModelWriter, table: ModelElement, { left, right }: Area): void {
  const grid = Grid.of(table);
  for (const cell of grid.cellsIn({ left, right })) {
    const area = grid.areaOf(cell);
    const lost = Math.min(area.right, right) - Math.max(area.left, left);
    if (lost < area.right - area.left) setSpan(writer, cell, 'colspan', area, -lost);
    else writer.remove(cell);
  }
  changeWidths(writer, table, (widths) => widths.toSpliced(left, right - left));
  removeEmptyRows(writer, table);
}

/** The first cell takes the place and the content of them all. */
export function mergeCells(writer: ModelWriter, first: ModelElement, others: readonly ModelElement[]): void {
  const grid = Grid.around(first);
  const { top, left, bottom, right } = grid.areaOf([first, ...others]);
  for (const cell of others) {
    if (!isBlank(cell)) {
      if (isBlank(first)) writer.remove(ModelRange.in(first));
      writer.move(ModelRange.in(cell), first, 'end');
    }
    writer.remove(cell);
  }
  writer.setAttributes({ rowspan: bottom - top, colspan: right - left }, first);
  removeEmptyRows(writer, grid.table);
}

export function splitCell(writer: ModelWriter, cell: ModelElement): void {
  const grid = Grid.around(cell);
  const { top, left, bottom, right } = grid.areaOf(cell);
  grid.rows.slice(top, bottom).forEach((row, index) => {
    const from = index ? left : left + 1;
    const cells = Array.from({ length: right - from }, () => createCell(cell));
    writer.insert(cells, row, grid.offsetFor(top + index, from));
  });
  writer.setAttributes({ rowspan: 1, colspan: 1 }, cell);
}

/** Gives short rows the cells that they lack. */
export function fillHoles(writer: ModelWriter, table: ModelElement): void {
  const grid = Grid.of(table);
  grid.rows.forEach((row, top) => {
    for (let column = 0; column < grid.width; column++) {
      if (!grid.cellAt(top, column)) writer.append(createCell(undefined, isHeaderRow(row)), row);
    }
  });
}

function removeEmptyRows(writer: ModelWriter, table: ModelElement): void {
  for (let top = Grid.of(table).height - 1; top >= 0; top--) {
    if (Grid.of(table).rows[top]?.isEmpty)
      removeRows(writer, table, { top, bottom: top + 1, left: 0, right: 0 });
  }
}

function isBlank(cell: ModelElement): boolean {
  const only = cell.getChild(0);
  return cell.childCount === 1 && !!only?.is('element', PARAGRAPH) && only.isEmpty;
}

function setSpan(
  writer: ModelWriter,
  cell: ModelElement,
  key: 'rowspan' | 'colspan',
  area: Area,
  change: number,
): void {
  const span = key === 'rowspan' ? area.bottom - area.top : area.right - area.left;
  writer.setAttribute(key, span + change, cell);
}

function changeWidths(
  writer: ModelWriter,
  table: ModelElement,
  change: (widths: number[]) => number[],
): void {
  const old = table.getAttribute('columnWidths');
  if (!isJsonArray(old)) return;
  const widths = change(old.map(Number));
  const sum = widths.reduce((total, width) => total + width, 0);
  writer.setAttribute(
    'columnWidths',
    widths.map((width) => Math.round((width / sum) * 1e4) / 100),
    table,
  );
}
