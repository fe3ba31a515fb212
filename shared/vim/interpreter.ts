// Carries out one parsed command.
import { isCellBefore, type RowSelection } from '../selection/row-selection.ts';
import { ACTIONS, CHANGES, SHORTHANDS, VISUAL_KEYS } from './actions.ts';
import { VimError } from './errors.ts';
import { runExCommand } from './ex.ts';
import { spanOfExtent, spanOfSelection, type Extent } from './extent.ts';
import type { VimCommand, Vocabulary, KeyWord } from './grammar.ts';
import type { Insertion } from './insertion.ts';
import { MOTIONS, type Move } from './motions.ts';
import { OBJECTS } from './objects.ts';
import { OPERATORS } from './operators.ts';
import { firstNonBlank } from './scanner.ts';
import type { VimState } from './state.ts';
import { reshape, selectObject, VISUAL_CHANGES, VISUAL_SHORTHANDS, widen } from './visual.ts';

const COMMON = {
  motions: new Set(MOTIONS.keys()),
  objects: new Set(OBJECTS.keys()),
  operators: new Set(OPERATORS.keys()),
};

export const NORMAL_WORDS: Vocabulary = {
  ...COMMON,
  actions: new Set([...ACTIONS.keys(), ...CHANGES.keys(), ...Object.keys(SHORTHANDS), '.', 'q', '@']),
};

export const VISUAL_WORDS: Vocabulary = {
  ...COMMON,
  actions: new Set([
    ...VISUAL_CHANGES.keys(),
    ...Object.keys({ ...VISUAL_SHORTHANDS, ...VISUAL_KEYS }),
    'o',
    'O',
    ':',
    'q',
    '@',
  ]),
};

/** Whether the command changes the text, so that `.` repeats it. */
export function isChange({ kind, name }: VimCommand, isVisual: boolean): boolean {
  if (name === 'y' || name === 'Y' || kind === 'motion' || kind === 'object') return false;
  if (kind === 'operator') return true;
  return isVisual
    ? VISUAL_CHANGES.has(name) || name in VISUAL_SHORTHANDS
    : CHANGES.has(name) || name in SHORTHANDS;
}

export function runInNormalMode(state: VimState, command: VimCommand): Insertion | undefined {
  const { kind, name, argument, register, count = 1, target } = command;
  const [operator, motion] = SHORTHANDS[name] ?? [];
  if (kind === 'action' && operator && motion) {
    const standsFor = { kind: motion === operator ? 'rows' : 'motion', name: motion, argument } as const;
    return runInNormalMode(state, { ...command, kind: 'operator', name: operator, target: standsFor });
  }
  if (kind === 'motion') {
    moveCursor(state, command);
    return undefined;
  }
  if (!target) {
    if (!(name in VISUAL_KEYS) && name !== 'm') state.wantedColumn = undefined;
    return (CHANGES.get(name) ?? ACTIONS.get(name))?.({
      state,
      cursor: state.cursor,
      count,
      register,
      argument,
    });
  }
  const span = spanOfExtent(findExtent(state, command, target), name === 'd');
  state.wantedColumn = undefined;
  state.moveTo(span.start);
  return OPERATORS.get(name)?.({ state, span, register, count: 1 });
}

export function runInVisualMode(
  state: VimState,
  command: VimCommand,
  selection: RowSelection,
): Insertion | undefined {
  const { kind, name, argument, register, count = 1 } = command;
  if (kind === 'motion') moveCursor(state, command);
  else if (kind === 'object') growByObject(state, name, count, selection);
  else if (name === ':') {
    state.leaveVisual();
    runExCommand(state, argument);
  } else if (!reshape(state, name)) {
    const [operator = name, widening] = VISUAL_SHORTHANDS[name] ?? [];
    const span = widen(spanOfSelection(selection), widening, selection);
    state.leaveVisual();
    state.wantedColumn = undefined;
    state.moveTo(span.start);
    const context = { state, span, cursor: span.start, count, register, argument };
    return (VISUAL_CHANGES.get(name) ?? OPERATORS.get(operator))?.(context);
  }
  return undefined;
}

function findMove(
  state: VimState,
  { name, argument }: KeyWord,
  count: number | undefined,
  operator?: string,
): Move {
  const context = {
    state,
    cursor: state.cursor,
    count: count ?? 1,
    hasCount: count !== undefined,
    argument,
    operator,
  };
  const move = MOTIONS.get(name)?.(context);
  if (!move) throw new VimError();
  if (move.fellShort) {
    state.wantedColumn = undefined;
    state.moveTo(move.to);
    throw new VimError();
  }
  return move;
}

function moveCursor(state: VimState, command: VimCommand): void {
  const { row, column } = state.cursor;
  const { to, wantedColumn, isJump } = findMove(state, command, command.count);
  if (isJump) state.setMark("'", row.positionAt(column));
  state.wantedColumn = wantedColumn;
  state.moveTo(to);
}

function findObject(
  state: VimState,
  name: string,
  count: number,
  isExtending: boolean,
  cursor = state.cursor,
): Extent {
  const extent = OBJECTS.get(name.slice(1))?.(cursor, count, name.startsWith('a'), isExtending);
  if (extent) return extent;
  throw new VimError();
}

function findExtent(
  state: VimState,
  { name: operator, count }: VimCommand,
  target: NonNullable<VimCommand['target']>,
): Extent {
  const from = state.cursor;
  if (target.kind === 'object') return findObject(state, target.name, count ?? 1, false);
  if (target.kind === 'motion') return { from, ...findMove(state, target, count, operator) };
  const row = from.row.shiftedBy((count ?? 1) - 1);
  if ((count ?? 1) > 1 && row.isEqual(from.row)) throw new VimError();
  return { from, to: operator === 'y' ? { row, column: from.column } : firstNonBlank(row), reach: 'rows' };
}

/** Words and paragraphs are added to a selection; brackets that it fills already give way to the next pair out. */
function growByObject(
  state: VimState,
  name: string,
  count: number,
  { anchor, head, ends: [first, last] }: RowSelection,
): void {
  const isAdding = /[wW]/.test(name)
    ? isCellBefore(anchor, head)
    : name.endsWith('p') && anchor.row.isBefore(head.row);
  let extent = findObject(state, name, count, isAdding, isAdding ? head : first);
  const reachesPast = isCellBefore(
    { row: last.row, column: last.column + Number(extent.reach === 'exclusive') },
    extent.to,
  );
  const isFilled = isCellBefore(first, last) && !isCellBefore(extent.from, first) && !reachesPast;
  if (isFilled && /[()b{}B[\]<>]/.test(name)) extent = findObject(state, name, count + 1, false, first);
  // A sentence is selected without the end of its row, which an operator would take.
  const above = name.endsWith('s') && extent.to.column === 0 && extent.to.row.previous;
  selectObject(state, above ? { ...extent, to: { row: above, column: above.length } } : extent, isAdding);
}
