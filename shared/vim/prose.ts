// Sentences and paragraphs. In plain text and code an empty row ends a paragraph; elsewhere each block is one.
import type { Direction } from '../model/tree-walker.ts';
import { isCellBefore, type Cell } from '../selection/row-selection.ts';
import type { Row } from '../selection/row.ts';
import type { Extent } from './extent.ts';
import { BLANK, indentOf, Scanner } from './scanner.ts';

function beside(row: Row, direction: Direction): Row | null {
  return direction === 'forward' ? row.next : row.previous;
}

function startsRichBlock(row: Row): boolean {
  return row.startsBlock && (!row.isPlain || row.previous?.isPlain === false);
}

/** The row that bounds the paragraph, or null at the edge of the document. */
export function findParagraphEdge({ row: start, column }: Cell, direction: Direction): Row | null {
  if (direction === 'backward' && column > 0 && startsRichBlock(start)) return start;
  let hasText = start.length > 0;
  for (let row = beside(start, direction); row; row = beside(row, direction)) {
    if (startsRichBlock(row) || (hasText && row.length === 0)) return row;
    hasText ||= row.length > 0;
  }
  return null;
}

export function paragraphObject(
  { row }: Cell,
  count: number,
  isAround: boolean,
  isExtending: boolean,
): Extent | null {
  const isWhite = (one: Row): boolean => indentOf(one) === one.length;
  const edgeOfRun = (start: Row, direction: Direction): Row => {
    let edge = start;
    for (let next; (next = beside(edge, direction)) && isWhite(next) === isWhite(start); edge = next) {
      if (startsRichBlock(direction === 'forward' ? next : edge)) break;
    }
    return edge;
  };
  const first = isExtending ? row.next : row;
  if (!first) return null;
  let top = edgeOfRun(first, 'backward');
  let bottom = top;
  for (let index = 0; index < count; index++) {
    const start = index ? bottom.next : first;
    if (!start) return null;
    bottom = edgeOfRun(start, 'forward');
    const { next } = bottom;
    if (isAround && next && isWhite(next) !== isWhite(bottom)) bottom = edgeOfRun(next, 'forward');
    else if (isAround && !next && isWhite(bottom) && !isExtending) return null;
  }
  const { previous } = top;
  if (isAround && !isWhite(top) && !isWhite(bottom) && previous && isWhite(previous))
    top = edgeOfRun(previous, 'backward');
  return { from: { row: top, column: 0 }, to: { row: bottom, column: 0 }, reach: 'rows' };
}

function startsSentence(cell: Cell, direction: Direction): boolean {
  const scanner = new Scanner(cell);
  if (cell.row.length === 0)
    return (direction === 'forward' ? cell.row.previous : cell.row.next)?.length !== 0;
  if (cell.column === 0 && !cell.row.previous) return true;
  if (scanner.wordClass === BLANK) return false;
  if (startsRichBlock(cell.row) && cell.column === indentOf(cell.row)) return true;
  const isOnBlank = (): boolean => scanner.wordClass === BLANK;
  if (!scanner.back() || !isOnBlank()) return false;
  scanner.skipWhile(() => isOnBlank() && !scanner.isOnEmptyRow, 'back');
  scanner.skipWhile(() => /[)\]"'”’]/.test(scanner.character), 'back');
  return scanner.isOnEmptyRow || /[.!?]/.test(scanner.character);
}

/** The start of the next or the previous sentence, or else the edge of the document. */
export function findSentence(from: Cell, direction: Direction): Cell {
  const scanner = new Scanner(from);
  while (direction === 'forward' ? scanner.forward() : scanner.back()) {
    if (startsSentence(scanner.cell, direction)) break;
  }
  return scanner.cell;
}

/** `is` counts sentences and the blanks between them alike; `as` takes each with the blanks on one side. */
export function sentenceObject(cursor: Cell, count: number, isAround: boolean): Extent {
  const endOfText = (next: Cell): Cell => {
    const scanner = new Scanner(next);
    if (scanner.back()) scanner.skipWhile(() => scanner.wordClass === BLANK && !scanner.isOnEmptyRow, 'back');
    scanner.forward();
    return scanner.cell;
  };
  let to = findSentence(cursor, 'forward');
  const isOnBlanks = !isCellBefore(cursor, endOfText(to));
  const start = startsSentence(cursor, 'forward') ? cursor : findSentence(cursor, 'backward');
  let from = isOnBlanks ? endOfText(to) : start;
  // Counted in halves: a sentence's text, then the blanks after it.
  const halves = (isAround ? 2 * count : count) + Number(isOnBlanks);
  for (let half = 2; half < halves; half += 2) to = findSentence(to, 'forward');
  if (halves % 2) to = endOfText(to);
  const hasTrailingBlanks =
    to.column > 0 && new Scanner({ row: to.row, column: to.column - 1 }).wordClass === BLANK;
  if (isAround && !isOnBlanks && !hasTrailingBlanks) {
    while (from.column > 0 && /[ \t]/.test(from.row.cells[from.column - 1] ?? ''))
      from = { row: from.row, column: from.column - 1 };
  }
  const isAtRowEnd = to.column > 0 && to.column === to.row.length && to.row.next?.isPlain;
  return { from, to: isAtRowEnd && to.row.next ? { row: to.row.next, column: 0 } : to, reach: 'exclusive' };
}
