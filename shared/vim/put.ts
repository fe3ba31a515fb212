import { cloneFragment, insertRectangle, joinPieces, type Clip } from '../editing/clip.ts';
import { insertContent } from '../editing/insert-content.ts';
import { fitTo } from '../features/clipboard/paste.ts';
import type { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { ModelWriter } from '../model/writer.ts';
import { splitBlock } from '../features/typing/enter.ts';
import type { Cell } from '../selection/row-selection.ts';
import { Row } from '../selection/row.ts';
import type { Span } from './extent.ts';
import { copy, removeText } from './operators.ts';
import { deleteRows, insertRows, type RowSide } from './row-editing.ts';
import { firstNonBlank } from './scanner.ts';
import type { VimState } from './state.ts';

export function put(state: VimState, clip: Clip, side: RowSide, count: number): undefined {
  const { row, column } = state.cursor;
  state.model.change((writer) => {
    if (clip.kind === 'line' || row.isObject) putRows(state, writer, clip, row, side, count);
    else
      putText(
        state,
        writer,
        clip,
        { row, column: Math.min(column + Number(side === 'after'), row.length) },
        count,
      );
  });
  state.moveTo(state.cursor);
}

/** In visual mode. What is replaced goes to the unnamed register, unless `P` was used. */
export function putOver(state: VimState, clip: Clip, span: Span, side: RowSide, count: number): undefined {
  const { model } = state;
  if (side === 'after')
    state.registers.store(undefined, copy(state, span), span.kind === 'line' ? 'deletion' : 'small deletion');
  model.change((writer) => {
    if (span.kind === 'line') {
      const [top, bottom] = [span.start.row.start, span.end.row.start];
      putRows(state, writer, clip, span.end.row, 'after', count);
      deleteRows(writer, Row.at(model.schema, top), Row.at(model.schema, bottom));
      return;
    }
    const seam = removeText(writer, span);
    const cell = state.cellAt(seam);
    if (cell.row.isObject) putRows(state, writer, clip, cell.row, 'before', count);
    else if (clip.kind !== 'line') putText(state, writer, clip, cell, count);
    else if (span.kind === 'block') putRows(state, writer, clip, cell.row, side, count);
    else
      putRows(
        state,
        writer,
        clip,
        Row.at(model.schema, splitBlock(writer, cell.row.positionAt(cell.column))),
        'before',
        count,
      );
  });
  state.moveTo(state.cursor);
}

function putRows(
  state: VimState,
  writer: ModelWriter,
  clip: Clip,
  beside: Row,
  side: RowSide,
  count: number,
): void {
  const { model } = state;
  const pieces = Array.from({ length: count }, () => clip.pieces).flat();
  const anchor = model.createLivePosition(beside.start, side === 'after' ? 'left' : 'right');
  // After a row the last piece goes in first, so that each pushes the others down.
  for (const [index, piece] of (side === 'after' ? pieces.reverse() : pieces).entries()) {
    const start = insertRows(writer, piece, Row.at(model.schema, anchor.toPosition()), side);
    if (side === 'after' || index === 0) state.moveTo(firstNonBlank(Row.at(model.schema, start)));
  }
  anchor.detach();
}

/** The cursor ends on the last character of text that is one row, and on the first of any other. */
function putText(state: VimState, writer: ModelWriter, clip: Clip, cell: Cell, count: number): void {
  const { schema } = state.model;
  if (clip.kind === 'block') {
    state.moveTo(insertRectangle(writer, clip, cell, count));
    return;
  }
  const content = joinPieces(schema, clip);
  const start = cell.row.positionAt(cell.column);
  if (content.isEmpty) {
    state.moveTo(start);
    return;
  }
  let end: ModelPosition = start;
  for (let left = count; left > 0; left--) {
    end = insertContent(writer, fitTo(schema, end.parent, cloneFragment(content)), new ModelRange(end))
      .selection.end;
  }
  const { row, column } = state.cellAt(end);
  state.moveTo(
    end.hasSameParentAs(start) || !start.isValid ? { row, column: Math.max(column - 1, 0) } : start,
  );
}
