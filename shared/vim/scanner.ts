import type { Cell } from '../selection/row-selection.ts';
import type { Row } from '../selection/row.ts';

const CLASSES = [
  /^[ \t\u00a0]?$/,
  /^\p{sc=Han}/u,
  /^\p{sc=Hiragana}/u,
  /^\p{sc=Katakana}/u,
  /^[\p{L}\p{N}_]/u,
  /^\p{Extended_Pictographic}/u,
];

export const BLANK = 0;

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

export function indentOf(row: Row): number {
  const column = row.cells.findIndex((character) => !isBlank(character));
  return column < 0 ? row.length : column;
}

export function firstNonBlank(row: Row): Cell {
  return { row, column: Math.min(indentOf(row), Math.max(row.length - 1, 0)) };
}

/** Walks the document a character at a time. Each row ends with one more cell, which holds no character. */
export class Scanner {
  row: Row;
  column: number;

  /** With `isBig`, only blanks part words. */
  constructor(
    { row, column }: Cell,
    private readonly isBig = false,
  ) {
    this.row = row;
    this.column = Math.min(column, row.length);
  }

  get cell(): Cell {
    return { row: this.row, column: this.column };
  }

  get character(): string {
    return this.row.cells[this.column] ?? '';
  }

  get isAtRowEnd(): boolean {
    return this.column >= this.row.length;
  }

  get isOnEmptyRow(): boolean {
    return this.row.length === 0;
  }

  /** A word is a run of characters of one class. */
  get wordClass(): number {
    const found = CLASSES.findIndex((pattern) => pattern.test(this.character));
    return this.isBig && found !== BLANK ? -1 : found;
  }

  /** False, without moving, at the end of the document. */
  forward(): boolean {
    if (!this.isAtRowEnd) {
      this.column++;
      return true;
    }
    const { next } = this.row;
    if (next) [this.row, this.column] = [next, 0];
    return next !== null;
  }

  back(): boolean {
    if (this.column > 0) {
      this.column--;
      return true;
    }
    const { previous } = this.row;
    if (previous) [this.row, this.column] = [previous, previous.length];
    return previous !== null;
  }

  /** Like `forward`, but stops at a row's end only if the row is empty. */
  forwardOverEnds(): boolean {
    return this.forward() && (!this.isAtRowEnd || this.isOnEmptyRow || this.forward());
  }

  backOverEnds(): boolean {
    return this.back() && (!this.isAtRowEnd || this.isOnEmptyRow || this.back());
  }

  /** False if the document ended first. */
  skipWhile(test: () => boolean, direction: 'forward' | 'back' = 'forward'): boolean {
    while (test()) if (!this[direction]()) return false;
    return true;
  }
}
