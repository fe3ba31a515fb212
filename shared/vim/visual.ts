// The commands of visual mode.
import { isCellBefore, RowSelection, type Cell, type RowSelectionKind } from '../selection/row-selection.ts';
import { VISUAL_KEYS, type ActionContext } from './actions.ts';
import { rowsOf, spanOfSelection, type Extent, type Span } from './extent.ts';
import type { Insertion } from './insertion.ts';
import { joinRows, mapping } from './operators.ts';
import { putOver } from './put.ts';
import type { RowSide } from './row-editing.ts';
import { Scanner } from './scanner.ts';
import type { VimState } from './state.ts';

/** The selection becomes whole rows first. A rectangle may instead stay as it is, or reach to its rows' ends. */
type Widening = 'rows' | 'unless block' | 'ends';

/** Keys that stand for an operator. */
export const VISUAL_SHORTHANDS: Readonly<Record<string, readonly [operator: string, widening?: Widening]>> = {
  x: ['d'],
  s: ['c'],
  u: ['gu'],
  U: ['gU'],
  '~': ['g~'],
  X: ['d', 'unless block'],
  Y: ['y', 'unless block'],
  S: ['c', 'rows'],
  R: ['c', 'rows'],
  D: ['d', 'ends'],
  C: ['c', 'ends'],
};

export function widen(span: Span, widening: Widening | undefined, selection: RowSelection): Span {
  if (!widening || (span.kind === 'block' && widening === 'unless block')) return span;
  if (span.kind === 'block' && widening === 'ends')
    return { ...span, end: { row: span.end.row, column: Infinity } };
  return spanOfSelection(new RowSelection('line', selection.anchor, selection.head));
}

type VisualChange = (context: ActionContext & { readonly span: Span }) => Insertion | undefined;

/** On a rectangle, typing goes into all its rows at once. `I` skips short rows and `A` pads them. */
const insert =
  (side: RowSide): VisualChange =>
  ({ state, span, count }) => {
    const { model } = state;
    const { start, end, kind } = span;
    if (kind !== 'block') {
      const last = kind === 'line' ? { row: end.row, column: end.row.length } : end;
      state.placeCaret(side === 'before' ? { row: start.row, column: 0 } : last);
      return { count };
    }
    const column = side === 'before' ? start.column : end.column;
    const rows = rowsOf(span).filter(
      (row, index) => !row.isObject && (side === 'after' || !index || row.length >= column),
    );
    model.change((writer) => {
      const carets = rows.reverse().map((row) => {
        const padding =
          side === 'after' && column < Infinity ? ' '.repeat(Math.max(column - row.length, 0)) : '';
        return model.createLivePosition(writer.insertText(padding, undefined, row.positionAt(column)).end);
      });
      if (carets.length) writer.setSelection(carets.map((caret) => caret.detach()));
    });
    return { count, finish: () => state.moveTo({ row: state.cursor.row, column: start.column }) };
  };

const putting =
  (side: RowSide): VisualChange =>
  ({ state, span, register, count }) =>
    putOver(state, state.registers.get(register), span, side, count);

export const VISUAL_CHANGES: ReadonlyMap<string, VisualChange> = new Map(
  Object.entries<VisualChange>({
    I: insert('before'),
    A: insert('after'),
    p: putting('after'),
    P: putting('before'),
    r: (context) =>
      mapping((character) => (context.argument === '\n' ? character : context.argument))(context),
    J({ state, span }) {
      const extra = Number(span.kind === 'char' && span.end.column === 0);
      joinRows(state, Math.max(rowsOf(span).length - 1 - extra, 1));
      return undefined;
    },
  }),
);

/** Changes the selection's kind, or swaps its ends. Returns false for any other key. */
export function reshape(state: VimState, name: string): boolean {
  const { visual, selection } = state;
  if (!visual || !selection) return false;
  const kind = VISUAL_KEYS[name];
  if (kind === visual.kind) state.leaveVisual();
  else if (kind) state.select({ ...visual, kind });
  else if (name === 'O' && visual.kind === 'block') {
    const { anchor, head } = selection;
    state.wantedColumn = undefined;
    state.select({
      kind: 'block',
      anchor: anchor.row.positionAt(head.column),
      head: head.row.positionAt(anchor.column),
    });
  } else if (name === 'o' || name === 'O') {
    state.wantedColumn = undefined;
    state.select({ kind: visual.kind, anchor: visual.head, head: visual.anchor });
  } else return false;
  return true;
}

export function selectObject(state: VimState, { from, to, reach }: Extent, keepsAnchor: boolean): void {
  if (!state.visual) return;
  const last = new Scanner(to);
  if (reach === 'exclusive' && isCellBefore(from, to)) last.back();
  const kind = reach === 'rows' ? 'line' : state.visual.kind === 'block' && keepsAnchor ? 'block' : 'char';
  const anchor = keepsAnchor ? state.visual.anchor : from.row.positionAt(from.column);
  state.wantedColumn = undefined;
  state.select({ kind, anchor, head: last.row.positionAt(last.column) });
}

/** How large a selection was, so that `.` can take as much again at the cursor. */
export interface Shape {
  readonly kind: RowSelectionKind;
  readonly rowCount: number;
  /** The width of a rectangle or of one row's part; otherwise the last column. */
  readonly columns: number;
}

export function shapeOf(selection: RowSelection, reachesEnds: boolean): Shape {
  const [first, last] = selection.ends;
  const rowCount = [...first.row.through(last.row)].length;
  const isWidth = selection.kind === 'block' || rowCount === 1;
  return {
    kind: selection.kind,
    rowCount,
    columns: reachesEnds ? Infinity : isWidth ? Math.abs(last.column - first.column) : last.column,
  };
}

export function applyShape({ kind, rowCount, columns }: Shape, cursor: Cell): RowSelection {
  const row = cursor.row.shiftedBy(rowCount - 1);
  const column = kind === 'block' || rowCount === 1 ? cursor.column + columns : columns;
  return new RowSelection(kind, cursor, {
    row,
    column: kind === 'block' ? column : Math.min(column, row.length),
  });
}
