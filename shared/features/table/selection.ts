// A rectangle of cells is selected as one region on each cell. The main one is the corner that moves.
import { findStop } from '../../editing/movement.ts';
import type { ModelElement } from '../../model/element.ts';
import type { Model } from '../../model/model.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { Direction } from '../../model/tree-walker.ts';
import type { Schema } from '../../schema/schema.ts';
import { RegionSet } from '../../selection/region-set.ts';
import { Region } from '../../selection/region.ts';
import { Grid } from './grid.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from './names.ts';

export type CellSide = 'up' | 'down' | 'left' | 'right';

/** Null unless the positions are in different cells of one table. */
export function selectCellsBetween(anchor: ModelPosition, head: ModelPosition): RegionSet | null {
  const table = anchor.getCommonAncestor(head);
  if (table.name !== TABLE && table.name !== TABLE_ROW) return null;
  const owner = table.closest(TABLE);
  const [first, last] = [anchor, head].map((position) =>
    position.findAncestor((cell) => cell.name === TABLE_CELL && cell.findAncestor(TABLE) === owner),
  );
  return first && last ? selectCells(first, last) : null;
}

export function selectCells(anchor: ModelElement, head: ModelElement): RegionSet {
  const cells = Grid.around(anchor).rectangleOf([anchor, head]);
  return new RegionSet(
    cells.map((cell) => Region.of(ModelRange.on(cell))),
    Math.max(cells.indexOf(head), 0),
  );
}

/** The cells that are selected whole. */
export function getSelectedCells({ selection }: Model): ModelElement[] {
  if (selection.getSelectedElement()?.name !== TABLE_CELL) return [];
  return selection.regions.flatMap(({ range }) => {
    const cell = range.getContainedElement();
    return cell?.name === TABLE_CELL ? [cell] : [];
  });
}

/** Moves a corner of the selected cells, or starts a rectangle from the cell that the selection is in. */
export function extendCells(model: Model, side: CellSide): RegionSet | null {
  const cells = getSelectedCells(model);
  const head = cells.length
    ? model.selection.getSelectedElement()
    : model.selection.main.head.findAncestor(TABLE_CELL);
  if (!head) return null;
  const grid = Grid.around(head);
  const [all, own] = [grid.areaOf([head, ...cells]), grid.areaOf(head)];
  const anchor = grid.cellAt(
    own.top > all.top ? all.top : all.bottom - 1,
    own.left > all.left ? all.left : all.right - 1,
  );
  return selectCells(anchor ?? head, cellBeside(head, side) ?? head);
}

/** From the edge of a cell, where Up or Down leads: into the cell there, or out of the table. */
export function leaveCellVertically(schema: Schema, cell: ModelElement, direction: Direction): Region | null {
  const isForward = direction === 'forward';
  const next = cellBeside(cell, isForward ? 'down' : 'up');
  const { parent: row } = cell;
  const from = next
    ? ModelPosition.at(next, isForward ? 0 : 'end')
    : ModelPosition.at(row ?? cell, isForward ? 'after' : 'before');
  return findStop(schema, from, direction);
}

function cellBeside(cell: ModelElement, side: CellSide): ModelElement | undefined {
  const grid = Grid.around(cell);
  const { top, left, bottom, right } = grid.areaOf(cell);
  if (side === 'up' || side === 'down') return grid.cellAt(side === 'up' ? top - 1 : bottom, left);
  return grid.cellAt(top, side === 'left' ? left - 1 : right);
}
