// Brackets and quotes.
import { isCellBefore, type Cell } from '../selection/row-selection.ts';
import type { Extent } from './extent.ts';
import { indentOf, isBlank, Scanner } from './scanner.ts';

const BRACKETS = '()[]{}';

/** The first `wanted` in the direction that no `other` on the way pairs with. */
function findUnmatched(
  from: Cell,
  wanted: string,
  other: string,
  direction: 'forward' | 'back',
): Cell | null {
  const scanner = new Scanner(from);
  for (let depth = 0; scanner[direction]();) {
    if (scanner.row.cells[scanner.column - 1] === '\\') continue;
    if (scanner.character === other) depth++;
    else if (scanner.character === wanted && depth-- === 0) return scanner.cell;
  }
  return null;
}

/** The partner of the first bracket at or after the cursor in its row. */
export function findPartner({ row, column: from }: Cell): Cell | null {
  const start = Math.min(from, row.length - 1);
  const column = row.cells.findIndex((character, index) => index >= start && BRACKETS.includes(character));
  if (column < 0) return null;
  const own = row.cells[column] ?? '';
  const index = BRACKETS.indexOf(own);
  return findUnmatched({ row, column }, BRACKETS.charAt(index ^ 1), own, index % 2 ? 'back' : 'forward');
}

export function bracketObject(
  cursor: Cell,
  count: number,
  isAround: boolean,
  [open = '', close = '']: string,
): Extent | null {
  const isSkippingIndent = open === '{' && cursor.column < indentOf(cursor.row);
  const column = isSkippingIndent ? indentOf(cursor.row) : cursor.column;
  const start = { row: cursor.row, column: column + Number(cursor.row.cells[column] === open) };
  const direction = findUnmatched(start, open, close, 'back') ? 'back' : 'forward';
  let from: Cell | null = start;
  for (let level = 0; from && level < count; level++) from = findUnmatched(from, open, close, direction);
  const to = from && findUnmatched(from, close, open, 'forward');
  if (!from || !to) return null;
  if (isAround) return { from, to, reach: 'inclusive' };

  const inside = new Scanner(from);
  inside.forwardOverEnds();
  // A bracket that starts its row leaves that row alone.
  const end = to.column <= indentOf(to.row) ? { row: to.row, column: 0 } : to;
  return { from: inside.cell, to: isCellBefore(end, inside.cell) ? inside.cell : end, reach: 'exclusive' };
}

export function quoteObject(
  { row, column }: Cell,
  count: number,
  isAround: boolean,
  quote: string,
): Extent | null {
  const { cells } = row;
  const quotes = cells.flatMap((character, index) =>
    character === quote && cells[index - 1] !== '\\' ? [index] : [],
  );
  const own = quotes.indexOf(column);
  const opening =
    own < 0
      ? Math.max(
          quotes.findLastIndex((index) => index < column),
          0,
        )
      : own - (own % 2);
  let [first, last] = quotes.slice(opening);
  if (first === undefined || last === undefined) return null;
  if (!isAround && count < 2)
    return { from: { row, column: first + 1 }, to: { row, column: last }, reach: 'exclusive' };
  if (isAround && isBlank(cells[last + 1])) while (isBlank(cells[last + 1])) last++;
  else if (isAround) while (isBlank(cells[first - 1])) first--;
  return { from: { row, column: first }, to: { row, column: last }, reach: 'inclusive' };
}
