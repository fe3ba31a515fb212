import { TABLE_CELL } from '../features/table/names.ts';
import { leaveCellVertically } from '../features/table/selection.ts';
import type { Direction } from '../model/tree-walker.ts';
import type { Schema } from '../schema/schema.ts';
import { Row } from '../selection/row.ts';

/** Like `Row.shiftedBy`, but a cell is left for the one below or above it, and not for the next in its table row. */
export function shiftOnPage(schema: Schema, from: Row, count: number): Row {
  let row = from;
  for (let step = 0; step < Math.abs(count); step++) {
    const beside = rowBeside(schema, row, count > 0 ? 'forward' : 'backward');
    if (!beside) break;
    row = beside;
  }
  return row;
}

function rowBeside(schema: Schema, row: Row, direction: Direction): Row | null {
  const next = direction === 'forward' ? row.next : row.previous;
  const cell = row.block.closest(TABLE_CELL);
  if (!cell || next?.block.getAncestors().includes(cell)) return next;
  const stop = leaveCellVertically(schema, cell, direction);
  return stop && !stop.gap ? Row.at(schema, stop.from) : stop && Row.beyond(schema, stop.from, direction);
}
