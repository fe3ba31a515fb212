// The commands of normal mode that are neither motions nor operators.
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Cell, RowSelectionKind } from '../selection/row-selection.ts';
import { Row } from '../selection/row.ts';
import { VimError } from './errors.ts';
import { runExCommand } from './ex.ts';
import type { Insertion } from './insertion.ts';
import { joinRows, mapText, swapCase } from './operators.ts';
import { put } from './put.ts';
import { createRowLike, insertRows, type RowSide } from './row-editing.ts';
import { firstNonBlank, indentOf } from './scanner.ts';
import type { VimState } from './state.ts';

export interface ActionContext {
  readonly state: VimState;
  readonly cursor: Cell;
  readonly count: number;
  readonly register: string | undefined;
  readonly argument: string;
}

export type VimAction = (context: ActionContext) => Insertion | undefined;

export const VISUAL_KEYS: Readonly<Record<string, RowSelectionKind>> = {
  v: 'char',
  V: 'line',
  '<C-v>': 'block',
};

/** Commands that stand for an operator and a motion. */
export const SHORTHANDS: Readonly<Record<string, string>> = {
  x: 'dl',
  X: 'dh',
  s: 'cl',
  S: 'cc',
  D: 'd$',
  C: 'c$',
  Y: 'yy',
};

const insertAt =
  (columnOf: (cursor: Cell) => number, isReplacing = false): VimAction =>
  ({ state, cursor, count }) => {
    state.placeCaret({ row: cursor.row, column: columnOf(cursor) });
    return { count, isReplacing };
  };

function openRow(state: VimState, side: RowSide): void {
  const {
    model,
    cursor: { row },
  } = state;
  model.change((writer) => {
    const start = insertRows(writer, createRowLike(row, side), row, side);
    writer.setSelection(Row.at(model.schema, start).start);
  });
}

const open =
  (side: RowSide): VimAction =>
  ({ state, count }) => {
    openRow(state, side);
    return { count, beforeRepeat: () => openRow(state, 'after') };
  };

const putting =
  (side: RowSide): VimAction =>
  ({ state, register, count }) =>
    put(state, state.registers.get(register), side, count);

function replaceCharacters({ state, cursor: { row, column }, count, argument }: ActionContext): undefined {
  if (column + count > row.length || row.isObject) throw new VimError();
  const range = new ModelRange(row.positionAt(column), row.positionAt(column + count));
  state.model.change((writer) => {
    if (argument === '\n') {
      writer.setSelection(range);
      state.editor.execute('enter');
    } else {
      mapText(writer, [range], () => argument);
      state.moveTo({ row: Row.at(state.model.schema, range.start), column: column + count - 1 });
    }
  });
}

function swapCases({ state, cursor: { row, column }, count }: ActionContext): undefined {
  if (!row.length) throw new VimError();
  const range = new ModelRange(row.positionAt(column), row.positionAt(column + count));
  state.model.change((writer) => mapText(writer, [range], swapCase));
  state.moveTo({ row: Row.at(state.model.schema, range.start), column: column + count });
}

/** Both leave the cursor where the change began. */
const travel =
  (command: 'undo' | 'redo'): VimAction =>
  ({ state, count }) => {
    const { editor, model } = state;
    for (let left = count; left > 0; left--) {
      if (!editor.execute(command))
        throw new VimError(`Already at ${command === 'undo' ? 'oldest' : 'newest'} change`);
      const path = command === 'redo' ? model.history.peek('undo')?.selection.regions[0]?.anchor : undefined;
      const start = path && new ModelPosition(model.root, path);
      state.moveTo(start?.isValid ? start : start ? firstNonBlank(state.cursor.row) : state.cursor);
    }
    return undefined;
  };

const startVisual =
  (kind: RowSelectionKind): VimAction =>
  ({ state, cursor: { row, column } }) => {
    const position = row.positionAt(column);
    state.select({ kind, anchor: position, head: position });
    return undefined;
  };

function selectAgain({ state }: ActionContext): undefined {
  const { lastVisual } = state;
  if (!lastVisual) throw new VimError('No previous selection');
  const [anchor, head] = ['anchor', 'head']
    .map((name) => state.getMark(name))
    .map(({ row, column }) => row.positionAt(column));
  state.wantedColumn = lastVisual.wantedColumn;
  if (anchor && head) state.select({ kind: lastVisual.kind, anchor, head });
}

/** Those that `.` repeats. */
export const CHANGES: ReadonlyMap<string, VimAction> = new Map(
  Object.entries<VimAction>({
    i: insertAt(({ column }) => column),
    a: insertAt(({ column }) => column + 1),
    I: insertAt(({ row }) => indentOf(row)),
    A: insertAt(({ row }) => row.length),
    R: insertAt(({ column }) => column, true),
    o: open('after'),
    O: open('before'),
    p: putting('after'),
    P: putting('before'),
    r: replaceCharacters,
    '~': swapCases,
    J({ state, cursor, count }) {
      if (!cursor.row.next) throw new VimError();
      joinRows(state, Math.max(count - 1, 1));
      return undefined;
    },
  }),
);

export const ACTIONS: ReadonlyMap<string, VimAction> = new Map(
  Object.entries<VimAction>({
    ...Object.fromEntries(Object.entries(VISUAL_KEYS).map(([key, kind]) => [key, startVisual(kind)])),
    gv: selectAgain,
    u: travel('undo'),
    '<C-r>': travel('redo'),
    m({ state, cursor: { row, column }, argument }) {
      if (!/^[a-zA-Z']$/.test(argument)) throw new VimError('A mark is named by a letter');
      state.setMark(argument, row.positionAt(column));
      return undefined;
    },
    ':': ({ state, argument }) => runExCommand(state, argument),
    ZZ: ({ state }) => runExCommand(state, 'x'),
    ZQ: ({ state }) => runExCommand(state, 'q!'),
  }),
);
