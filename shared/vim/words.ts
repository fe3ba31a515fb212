// Word motions and objects. Each step returns false when the document ends before it is complete.
import type { Cell } from '../selection/row-selection.ts';
import type { Extent } from './extent.ts';
import { BLANK, Scanner } from './scanner.ts';

/** With `staysInRow`, as for an operator's last word, the end of the row will do. */
export function toNextWord(scanner: Scanner, staysInRow: boolean): boolean {
  const { wordClass, row } = scanner;
  const hasLeftText = (): boolean => scanner.isAtRowEnd || scanner.row !== row;
  if (!scanner.forward() || (scanner.row === row && scanner.isAtRowEnd && !row.next)) return false;
  const mayGoOn = (): boolean => !staysInRow || !hasLeftText();
  if (wordClass !== BLANK) scanner.skipWhile(() => scanner.wordClass === wordClass && mayGoOn());
  scanner.skipWhile(() => scanner.wordClass === BLANK && !scanner.isOnEmptyRow && mayGoOn());
  return true;
}

/** With `mayStay`, a word's last character is already its end. */
export function toWordEnd(scanner: Scanner, { mayStay = false, stopsAtEmptyRow = false } = {}): boolean {
  const first = scanner.wordClass;
  if (!scanner.forward()) return false;
  const isInWord = first !== BLANK && scanner.wordClass === first;
  if (isInWord || !mayStay || first === BLANK) {
    if (!scanner.skipWhile(() => scanner.wordClass === BLANK && !(stopsAtEmptyRow && scanner.isOnEmptyRow)))
      return false;
    if (scanner.isOnEmptyRow) return true;
    const { wordClass } = scanner;
    scanner.skipWhile(() => scanner.wordClass === wordClass);
  }
  return scanner.back();
}

export function toPreviousWord(scanner: Scanner): boolean {
  if (!scanner.back()) return false;
  scanner.skipWhile(() => scanner.wordClass === BLANK && !scanner.isOnEmptyRow, 'back');
  toRunStart(scanner);
  return true;
}

export function toPreviousWordEnd(scanner: Scanner): boolean {
  const { wordClass } = scanner;
  if (!scanner.back()) return false;
  if (wordClass !== BLANK) scanner.skipWhile(() => scanner.wordClass === wordClass, 'back');
  scanner.skipWhile(() => scanner.wordClass === BLANK && !scanner.isOnEmptyRow, 'back');
  return true;
}

/** To the first of the characters of this class, within the row. */
function toRunStart(scanner: Scanner): void {
  const { wordClass } = scanner;
  while (scanner.column > 0 && scanner.back()) {
    if (scanner.wordClass === wordClass) continue;
    scanner.forward();
    return;
  }
}

/** `iw` counts words and the blanks between them alike; `aw` takes each word with the blanks on one side. */
export function wordObject(
  cursor: Cell,
  count: number,
  isAround: boolean,
  isBig: boolean,
  isExtending: boolean,
): Extent | null {
  const scanner = new Scanner(cursor, isBig);
  if (!isExtending) toRunStart(scanner);
  let from = scanner.cell;
  const startsWithWord = scanner.wordClass !== BLANK;
  let isInclusive = true;
  for (let index = 0; index < count; index++) {
    const isFirst = index === 0 && !isExtending;
    if (!isFirst && !scanner.forwardOverEnds()) return null;
    isInclusive = true;
    if ((scanner.wordClass === BLANK) === isAround) {
      if (!toWordEnd(scanner, { mayStay: true, stopsAtEmptyRow: true })) return null;
    } else {
      if (!toNextWord(scanner, true) && index < count - 1 && !isFirst) return null;
      if (scanner.column > 0 || isFirst) scanner.backOverEnds();
      else isInclusive = false;
    }
  }
  if (
    isAround &&
    startsWithWord &&
    !isExtending &&
    from.column > 0 &&
    (scanner.wordClass !== BLANK || !isInclusive)
  ) {
    const before = new Scanner({ row: from.row, column: from.column - 1 }, isBig);
    toRunStart(before);
    if (before.wordClass === BLANK && before.column > 0) from = before.cell;
  }
  return { from, to: scanner.cell, reach: isInclusive ? 'inclusive' : 'exclusive' };
}
