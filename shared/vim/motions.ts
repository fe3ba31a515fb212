import { escapePattern, findAround } from '../editing/search.ts';
import { ModelPosition } from '../model/position.ts';
import type { Direction } from '../model/tree-walker.ts';
import { isCellBefore, type Cell } from '../selection/row-selection.ts';
import { Row } from '../selection/row.ts';
import { VimError } from './errors.ts';
import type { Reach } from './extent.ts';
import type { KeyWord } from './grammar.ts';
import { findPartner } from './pairs.ts';
import { compilePattern } from './pattern.ts';
import { findParagraphEdge, findSentence } from './prose.ts';
import { BLANK, firstNonBlank, Scanner } from './scanner.ts';
import type { VimState } from './state.ts';
import { shiftOnPage } from './tables.ts';
import { toNextWord, toPreviousWord, toPreviousWordEnd, toWordEnd } from './words.ts';

export interface MotionContext {
  readonly state: VimState;
  readonly cursor: Cell;
  readonly count: number;
  readonly hasCount: boolean;
  readonly argument: string;
  /** The operator that waits for the motion, if any. */
  readonly operator: string | undefined;
}

export interface Move {
  readonly to: Cell;
  readonly reach: Reach;
  readonly wantedColumn?: number;
  /** The place that it leaves is remembered in the mark `'`. */
  readonly isJump?: boolean;
  /** It went as far as it could, but not as far as asked. */
  readonly fellShort?: boolean;
}

/** Null when it cannot move. */
type Motion = (context: MotionContext) => Move | null;

const exclusive = (row: Row, column: number): Move => ({ to: { row, column }, reach: 'exclusive' });
const toRow = (row: Row): Move => ({ to: firstNonBlank(row), reach: 'rows' });
const jump = (move: Move | null): Move | null => move && { ...move, isJump: true };

const vertical =
  (sign: 1 | -1): Motion =>
  ({ state, cursor, count, operator }) => {
    // What is selected or operated on runs in the document's order, so there a table is its cells one after another.
    const row =
      operator || state.visual
        ? cursor.row.shiftedBy(sign * count)
        : shiftOnPage(state.model.schema, cursor.row, sign * count);
    const wantedColumn = state.wantedColumn ?? cursor.column;
    const column = Math.min(wantedColumn, Math.max(row.length - Number(!state.visual), 0));
    return row.isEqual(cursor.row) ? null : { to: { row, column }, reach: 'rows', wantedColumn };
  };

const toFirstNonBlank =
  (sign: 1 | -1): Motion =>
  (context) => {
    const move = vertical(sign)(context);
    return move && toRow(move.to.row);
  };

const onScreen =
  (direction: Direction, isHalf: boolean): Motion =>
  ({ state, cursor: { row, column }, count }) => {
    const to = state.cellAt(
      state.host.moveOnScreen(row.positionAt(column), direction, isHalf ? 'half' : count),
    );
    return { to, reach: 'exclusive' };
  };

/** A motion that ran off the end of a row takes the last character instead. */
function settle({ state, cursor }: MotionContext, move: Move): Move {
  const { row, column } = move.to;
  const isPastText = column > 0 && column >= row.length && isCellBefore(cursor, move.to) && !state.visual;
  return isPastText ? { ...move, to: { row, column: column - 1 }, reach: 'inclusive' } : move;
}

const byWords =
  (isBig: boolean, kind: 'start' | 'end'): Motion =>
  (context) => {
    const { cursor, count, operator } = context;
    const scanner = new Scanner(cursor, isBig);
    // `cw` on a word leaves the blanks after it.
    const isChangingWord = kind === 'start' && operator === 'c' && scanner.wordClass !== BLANK;
    const isToEnd = kind === 'end' || isChangingWord;
    let isComplete = true;
    for (let index = 0; isComplete && index < count; index++) {
      isComplete = isToEnd
        ? toWordEnd(scanner, { mayStay: isChangingWord && index === 0 })
        : toNextWord(scanner, operator !== undefined && index === count - 1);
    }
    return settle(context, {
      to: scanner.cell,
      reach: isToEnd ? 'inclusive' : 'exclusive',
      fellShort: !isComplete && !operator,
    });
  };

const backByWords =
  (isBig: boolean, kind: 'start' | 'end'): Motion =>
  ({ cursor, count }) => {
    const step = kind === 'start' ? toPreviousWord : toPreviousWordEnd;
    const scanner = new Scanner(cursor, isBig);
    let isComplete = true;
    for (let index = 0; isComplete && index < count; index++) isComplete = step(scanner);
    return { to: scanner.cell, reach: kind === 'start' ? 'exclusive' : 'inclusive', fellShort: !isComplete };
  };

const byParagraphs =
  (direction: Direction): Motion =>
  ({ state, cursor, count }) => {
    let to = cursor;
    for (let index = 0; index < count; index++) {
      const row = findParagraphEdge(to, direction);
      if (!row && index < count - 1) return null;
      to = { row: row ?? edgeRow(state, direction), column: 0 };
    }
    const { row } = to;
    const isAtEnd =
      direction === 'forward' &&
      !row.next &&
      row.length > 0 &&
      (row.isPlain || row.block === cursor.row.block);
    return jump(isAtEnd ? { to: { row, column: row.length - 1 }, reach: 'inclusive' } : exclusive(row, 0));
  };

const bySentences =
  (direction: Direction): Motion =>
  (context) => {
    let to = context.cursor;
    for (let index = 0; index < context.count; index++) {
      const { row, column } = to;
      const isAtEdge =
        direction === 'forward' ? !row.next && column >= row.length : !row.previous && column === 0;
      if (index && isAtEdge && row.length) return null;
      to = findSentence(to, direction);
    }
    return jump(settle(context, { to, reach: 'exclusive' }));
  };

function edgeRow({ model: { schema, root } }: VimState, direction: Direction): Row {
  return Row.at(schema, ModelPosition.at(root, direction === 'forward' ? 'end' : 0));
}

/** Rows are numbered from one. */
export function rowByNumber(state: VimState, number: number): Row {
  return number === Infinity
    ? edgeRow(state, 'forward')
    : edgeRow(state, 'backward').shiftedBy(Math.max(number - 1, 0));
}

/** A repeated `t` does not stay in front of the character that it has found already. */
function findInRow(
  { cursor: { row, column }, count }: MotionContext,
  { name, argument }: KeyWord,
  isRepeat: boolean,
): Move | null {
  const step = name === 'f' || name === 't' ? 1 : -1;
  const isTill = name.toLowerCase() === 't';
  let found = column + (isTill && isRepeat && count === 1 ? step : 0);
  for (let left = count; left > 0; left -= Number(row.cells[found] === argument)) {
    found += step;
    if (found < 0 || found >= row.length) return null;
  }
  return { to: { row, column: isTill ? found - step : found }, reach: step > 0 ? 'inclusive' : 'exclusive' };
}

const find =
  (name: string): Motion =>
  (context) =>
    findInRow(context, (context.state.lastFind = { name, argument: context.argument }), false);

const findAgain =
  (isReversed: boolean): Motion =>
  (context) => {
    const { lastFind } = context.state;
    const swapped = lastFind && { f: 'F', F: 'f', t: 'T', T: 't' }[lastFind.name];
    return lastFind && swapped
      ? findInRow(context, isReversed ? { ...lastFind, name: swapped } : lastFind, true)
      : null;
  };

function searchFrom({ state, count }: MotionContext, from: Cell, isReversed: boolean): Move | null {
  if (!state.search) throw new VimError('No previous pattern');
  const { pattern } = state.search;
  const isForward = (state.search.direction === 'forward') !== isReversed;
  state.isSearchShown = true;
  let to = from;
  for (let index = 0; index < count; index++) {
    const here = to.row.positionAt(to.column);
    const start = !isForward
      ? here
      : to.column + 1 < to.row.length || !to.row.endsBlock
        ? here.getShiftedBy(1)
        : ModelPosition.after(to.row.block);
    const [match] = findAround(state.model.schema, pattern, start, isForward ? 'forward' : 'backward');
    if (!match) throw new VimError('Pattern not found');
    to = state.cellAt(match.start);
  }
  return jump({ to, reach: 'exclusive' });
}

const search =
  (direction: Direction): Motion =>
  (context) => {
    const { state, argument, cursor } = context;
    const pattern = argument ? compilePattern(argument) : state.search?.pattern;
    state.search = pattern && { pattern, direction };
    return searchFrom(context, cursor, false);
  };

const searchWord =
  (direction: Direction): Motion =>
  (context) => {
    const { row, column } = context.cursor;
    const firstOf = (pattern: RegExp): RegExpExecArray | undefined =>
      [...row.text.matchAll(pattern)].find(
        ({ index, 0: text }) => index + text.length > row.offsetOf(column),
      );
    const word = firstOf(/[\p{L}\p{N}\p{M}_]+/gu);
    const found = word ?? firstOf(/[^\s\p{L}\p{N}\p{M}_]+/gu);
    if (!found) throw new VimError('No word under the cursor');
    const pattern = word ? compilePattern(`\\<${found[0]}\\>`) : new RegExp(escapePattern(found[0]), 'g');
    context.state.search = { pattern, direction };
    return searchFrom(context, { row, column: row.columnOfOffset(found.index) }, false);
  };

const wrapping =
  (step: 'forwardOverEnds' | 'backOverEnds'): Motion =>
  ({ cursor, count }) => {
    const scanner = new Scanner(cursor);
    for (let index = 0; index < count; index++) scanner[step]();
    return { to: scanner.cell, reach: 'exclusive' };
  };

export const MOTIONS: ReadonlyMap<string, Motion> = new Map(
  Object.entries<Motion>({
    h: ({ cursor: { row, column }, count, operator }) =>
      column || operator ? exclusive(row, Math.max(column - count, 0)) : null,
    l({ state, cursor: { row, column }, count, operator }) {
      const last = row.length - Number(!operator && !state.visual);
      return column < last || operator ? exclusive(row, Math.min(column + count, last)) : null;
    },
    ' ': wrapping('forwardOverEnds'),
    '<BS>': wrapping('backOverEnds'),
    j: vertical(1),
    k: vertical(-1),
    '+': toFirstNonBlank(1),
    '-': toFirstNonBlank(-1),
    gj: onScreen('forward', false),
    gk: onScreen('backward', false),
    '<C-d>': onScreen('forward', true),
    '<C-u>': onScreen('backward', true),
    0: ({ cursor }) => exclusive(cursor.row, 0),
    '^': ({ cursor }) => ({ to: firstNonBlank(cursor.row), reach: 'exclusive' }),
    $({ state, cursor, count }) {
      const row = cursor.row.shiftedBy(count - 1);
      const column = Math.max(row.length - Number(!state.visual), 0);
      return count > 1 && row.isEqual(cursor.row)
        ? null
        : { to: { row, column }, reach: 'inclusive', wantedColumn: Infinity };
    },
    gg: ({ state, count }) => jump(toRow(rowByNumber(state, count))),
    G: ({ state, count, hasCount }) => jump(toRow(rowByNumber(state, hasCount ? count : Infinity))),
    w: byWords(false, 'start'),
    W: byWords(true, 'start'),
    e: byWords(false, 'end'),
    E: byWords(true, 'end'),
    b: backByWords(false, 'start'),
    B: backByWords(true, 'start'),
    ge: backByWords(false, 'end'),
    gE: backByWords(true, 'end'),
    '}': byParagraphs('forward'),
    '{': byParagraphs('backward'),
    ')': bySentences('forward'),
    '(': bySentences('backward'),
    f: find('f'),
    F: find('F'),
    t: find('t'),
    T: find('T'),
    ';': findAgain(false),
    ',': findAgain(true),
    '%'({ cursor }) {
      const to = findPartner(cursor);
      return jump(to && { to, reach: 'inclusive' });
    },
    '/': search('forward'),
    '?': search('backward'),
    n: (context) => searchFrom(context, context.cursor, false),
    N: (context) => searchFrom(context, context.cursor, true),
    '*': searchWord('forward'),
    '#': searchWord('backward'),
    '`': ({ state, argument }) => jump({ to: state.getMark(argument), reach: 'exclusive' }),
    "'": ({ state, argument }) => jump(toRow(state.getMark(argument).row)),
  }),
);
