// The padding of a table's cells, which means nothing to a parser and much to whoever reads the source.
import { widthOf } from './wrapping.ts';

const DELIMITER_ROW = 1;
const MIN_DASHES = 3;

/** A line of a table. Its cells are as written, with their padding. */
interface TableLine {
  readonly margin: string;
  readonly opening: string;
  readonly cells: readonly string[];
  readonly closing: string;
  readonly lineEnd: string;
}

type PaddingSide = 'left' | 'right' | 'both';

interface Column {
  /** Its cells in the old table, from the header down. None for a new column. */
  readonly old: readonly string[];
  readonly width: number;
  readonly padsAt: PaddingSide;
}

/** Whether the table's cells are padded so that its pipes stand under each other. A row may stick out. */
export function isAlignedTable(text: string): boolean {
  return isAligned(linesOf(text));
}

/** Pads a table as the file had it in `old`. Without that it is a new one, and gets aligned. */
export function layOutTable(text: string, old: string | undefined): string {
  const [lines, oldLines] = [linesOf(text), old === undefined ? [] : linesOf(old)];
  const [header] = lines;
  if (!header) return text;
  const oldColumns = matchColumns(lines, oldLines);
  const hasSameColumns = oldLines[0]?.cells.length === header.cells.length;
  const known = new Set(oldLines.map(contentOf));
  const isOld = (line: TableLine): boolean => hasSameColumns && known.has(contentOf(line));
  if (old !== undefined && !isAligned(oldLines))
    return hasSameColumns ? text : join(lines.map((line) => withOldPadding(line, oldColumns)));

  const { opening, closing } = oldLines[0] ?? header;
  // Without the outer pipe, an empty cell at that end would not be one.
  const needsPipe = ({ cells }: TableLine): boolean =>
    (!opening && !cells[0]?.trim()) || (!closing && !cells.at(-1)?.trim());
  if (lines.some(needsPipe)) return text;
  const gutterOf = (index: number): [string, string] => [
    index > 0 || opening ? ' ' : '',
    index < header.cells.length - 1 || closing ? ' ' : '',
  ];
  const changed = lines.filter((line, row) => row !== DELIMITER_ROW && !isOld(line));
  const columns = oldColumns.map((cells, index): Column => {
    const gutter = gutterOf(index).join('').length;
    const least = cells[0] === undefined ? MIN_DASHES + gutter : widthOf(cells[0]);
    const width = changed.reduce(
      (most, line) => Math.max(most, widthOf(line.cells[index]?.trim() ?? '') + gutter),
      least,
    );
    return { old: cells, width, padsAt: paddedSideOf(cells, lines[DELIMITER_ROW]?.cells[index] ?? '') };
  });
  const isWidened = columns.some(({ old: [cell], width }) => cell === undefined || widthOf(cell) !== width);

  const laidOut = lines.map((line, row) => {
    if (isOld(line) && (!isWidened || !hasWidthsOf(line, oldLines[0]))) return line;
    const cells = columns.slice(0, line.cells.length).map((column, index) => {
      const content = line.cells[index]?.trim() ?? '';
      const [before, after] = gutterOf(index);
      if (row === DELIMITER_ROW) return dashesOf(content, column, oldLines[DELIMITER_ROW], [before, after]);
      return after
        ? before + pad(content, column.width - before.length - 1, column.padsAt) + after
        : before + content;
    });
    // Cells past the header's mean nothing, but are the author's.
    return { ...line, opening, closing, cells: [...cells, ...line.cells.slice(cells.length)] };
  });
  return join(laidOut);
}

function linesOf(text: string): TableLine[] {
  return Array.from(
    text.matchAll(/([ \t>]*)([^\r\n]+)(\r\n?|\n|$)/g),
    ([, margin = '', content = '', lineEnd = '']) => {
      const cells = content.split(/(?<!\\)\|/);
      const opening = cells[0] === '' ? `${cells.shift() ?? ''}|` : '';
      const closing = cells.length > 1 && cells.at(-1)?.trim() === '' ? `|${cells.pop() ?? ''}` : '';
      return { margin, opening, cells, closing, lineEnd };
    },
  );
}

function contentOf({ opening, cells, closing }: TableLine): string {
  return opening + cells.join('|') + closing;
}

function join(lines: readonly TableLine[]): string {
  return lines.map((line) => line.margin + contentOf(line) + line.lineEnd).join('');
}

function isAligned(lines: readonly TableLine[]): boolean {
  const [header, delimiter] = lines;
  const isPadded = header?.cells.slice(header.opening ? 0 : 1).every((cell) => cell.startsWith(' '));
  if (!header || !delimiter || !isPadded || !hasWidthsOf(delimiter, header)) return false;
  const body = lines.slice(DELIMITER_ROW + 1);
  return 2 * body.filter((line) => hasWidthsOf(line, header)).length >= body.length;
}

function hasWidthsOf({ cells }: TableLine, header: TableLine | undefined): boolean {
  const bounded = header?.cells.slice(0, header.closing ? undefined : -1) ?? [];
  return (
    bounded.length > 0 && bounded.every((cell, index) => widthOf(cell) === widthOf(cells[index] ?? cell))
  );
}

/** For each column the cells that it had. After one was added or deleted, columns are known by their content. */
function matchColumns(lines: readonly TableLine[], oldLines: readonly TableLine[]): string[][] {
  const columnsOf = (rows: readonly TableLine[]): string[][] =>
    rows[0]?.cells.map((_, index) => rows.map(({ cells }) => cells[index] ?? '')) ?? [];
  const [columns, unused] = [columnsOf(lines), columnsOf(oldLines)];
  if (columns.length === unused.length) return unused;
  return columns.map((cells) => {
    const texts = new Set(cells.filter((_, row) => row !== DELIMITER_ROW).map((cell) => cell.trim()));
    const shared = unused.map(
      (old) => old.filter((cell) => cell.trim() !== '' && texts.has(cell.trim())).length,
    );
    const best = shared.indexOf(Math.max(...shared, 1));
    return unused.splice(0, best + 1).at(-1) ?? [];
  });
}

function withOldPadding(line: TableLine, oldColumns: readonly (readonly string[])[]): TableLine {
  // A cell at an end without a pipe has other padding than one between two.
  if (!line.opening || !line.closing) return line;
  const cells = line.cells.map(
    (cell, index) => oldColumns[index]?.find((old) => old.trim() === cell.trim()) ?? cell,
  );
  return { ...line, cells };
}

/** As the column's cells show it, or else as its alignment suggests. */
function paddedSideOf(cells: readonly string[], dashes: string): PaddingSide {
  const padded = cells.filter((cell, row) => row !== DELIMITER_ROW && /^ {2,}\S|\S {2,}$/.test(cell));
  if (padded.length === 0)
    return dashes.trim().endsWith(':') ? (dashes.trim().startsWith(':') ? 'both' : 'left') : 'right';
  if (padded.some((cell) => /^ {2,}\S.* {2,}$/.test(cell))) return 'both';
  return padded.at(-1)?.startsWith('  ') ? 'left' : 'right';
}

function pad(content: string, width: number, side: PaddingSide): string {
  const room = Math.max(width - widthOf(content), 0);
  const before = { left: room, both: Math.floor(room / 2), right: 0 }[side];
  return ' '.repeat(before) + content + ' '.repeat(room - before);
}

/** `written` has the colons. The dashes reach the pipes if the author's did. */
function dashesOf(
  written: string,
  { old, width }: Column,
  oldLine: TableLine | undefined,
  gutter: [string, string],
): string {
  const own = old[DELIMITER_ROW];
  const [start, end] = [written.startsWith(':') ? ':' : '', written.endsWith(':') ? ':' : ''];
  const hasSameColons = own?.trim().startsWith(':') === !!start && own.trim().endsWith(':') === !!end;
  if (hasSameColons && (own.length === width || !gutter[1])) return own;
  const [before, after] = oldLine?.cells.some((cell) => cell.includes(' ')) === false ? ['', ''] : gutter;
  return (
    (before + start).padEnd(Math.max(width - end.length - after.length, (before + start).length + 1), '-') +
    end +
    after
  );
}
