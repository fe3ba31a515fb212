// From where a motion or an object reaches, to what an operator works on.
import { ModelRange } from '../model/range.ts';
import {
  orderCells,
  type Cell,
  type RowSelection,
  type RowSelectionKind,
} from '../selection/row-selection.ts';
import type { Row } from '../selection/row.ts';
import { indentOf, isBlank } from './scanner.ts';

export type Reach = 'exclusive' | 'inclusive' | 'rows';

export interface Extent {
  readonly from: Cell;
  readonly to: Cell;
  readonly reach: Reach;
}

export interface Span {
  readonly kind: RowSelectionKind;
  /** The first character. Of whole rows, it is where the cursor was or went in the first. */
  readonly start: Cell;
  /** Just past the last character; of a rectangle, past its right edge in the last row. */
  readonly end: Cell;
}

export function spanOfExtent({ from, to, reach }: Extent, isDeleting: boolean): Span {
  const [start, last] = orderCells(from, to);
  if (reach === 'rows') return { kind: 'line', start, end: last };
  let end = { row: last.row, column: Math.min(last.column + Number(reach === 'inclusive'), last.row.length) };
  const isOneRow = (): boolean => end.row.isEqual(start.row);
  const isInIndent = start.column <= indentOf(start.row);
  const { previous } = end.row;
  // Vim's two exceptions: the start of a row is not reached into, and a deletion leaves no row of blanks.
  if (reach === 'exclusive' && end.column === 0 && !isOneRow() && previous) {
    end = { row: previous, column: previous.length };
    if (isInIndent) return { kind: 'line', start, end };
  }
  const leavesBlanks =
    isDeleting && isInIndent && !isOneRow() && end.row.cells.slice(end.column).every(isBlank);
  return { kind: leavesBlanks ? 'line' : 'char', start, end };
}

/** The cell after a row's last character stands for the row's end. */
export function spanOfSelection(selection: RowSelection): Span {
  const { kind, anchor, head, ends } = selection;
  const [first, last] = ends;
  if (kind === 'line')
    return {
      kind,
      start: head.row.isBefore(anchor.row) ? first : { row: first.row, column: 0 },
      end: last,
    };
  if (kind === 'block') {
    const [left = 0, right = 0] = selection.rowSpan(first.row) ?? [];
    return { kind, start: { row: first.row, column: left }, end: { row: last.row, column: right + 1 } };
  }
  const { next, length } = last.row;
  const end =
    last.column >= length && next
      ? { row: next, column: 0 }
      : { row: last.row, column: Math.min(last.column + 1, length) };
  return { kind, start: { row: first.row, column: Math.min(first.column, first.row.length) }, end };
}

export function rowsOf({ start, end }: Span): Row[] {
  return [...start.row.through(end.row)];
}

/** The span's part of each of its rows. */
export function partsOf(span: Span): ModelRange[] {
  const { kind, start, end } = span;
  return rowsOf(span).map((row, index, rows) => {
    const from = kind === 'block' || (kind === 'char' && index === 0) ? start.column : 0;
    const to = kind === 'block' || (kind === 'char' && index === rows.length - 1) ? end.column : Infinity;
    return new ModelRange(row.positionAt(from), row.positionAt(to));
  });
}

export function rangeOf({ kind, start, end }: Span): ModelRange {
  if (kind === 'line') return new ModelRange(start.row.start, end.row.end);
  return ModelRange.between(start.row.positionAt(start.column), end.row.positionAt(end.column));
}
