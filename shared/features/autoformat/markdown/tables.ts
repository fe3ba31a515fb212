import { ModelElement, type ElementJSON } from '../../../model/element.ts';
import { ModelPosition } from '../../../model/position.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { PARAGRAPH } from '../../../schema/definitions.ts';
import { TABLE, TABLE_CELL, TABLE_ROW } from '../../table/names.ts';
import { lineAfter, putBefore, withOpaque, type TypedLine } from './line.ts';
import type { PieceReader } from './reader.ts';

/** Rows typed with pipes. The first makes a table at once, so the line of dashes is welcome but not needed. */
export class Tables {
  /** The table that is being typed, its header as typed, and the last row that it got from a line. */
  private open:
    { table: ModelElement; isAligned: boolean; header?: string; filled?: ModelElement } | undefined;

  constructor(private readonly reader: PieceReader) {}

  /** A row is taken as soon as it has all its cells, since the last one is seldom followed by Enter. */
  formatAtPipe(writer: ModelWriter, line: TypedLine): ModelPosition | undefined {
    const table = this.tableFor(line);
    const row = table && /^\s*\|.*[^\\]\|$/.test(line.source) ? this.readRow(line.source) : undefined;
    if (!table || !row || row.children?.length !== widthOf(table)) return undefined;
    if (this.alignmentsIn(line, table)) return undefined;
    const added = this.addRow(writer, line, table, row);
    return added && endOf(added);
  }

  formatAtEnter(writer: ModelWriter, line: TypedLine): ModelPosition | undefined {
    const { block, source } = line;
    const { open } = this;
    if (open?.filled?.isAttached() && !open.filled.nextSibling && endOf(open.filled).parent === block)
      return lineAfter(writer, open.table);
    const table = this.tableFor(line);
    if (!table) return source.trimStart().startsWith('|') ? this.startFromHeader(writer, line) : undefined;
    const emptyRow = block.findAncestor(TABLE_ROW);
    if (block.isEmpty && emptyRow && table === open?.table) {
      writer.remove(emptyRow);
      return lineAfter(writer, table);
    }
    const alignments = this.alignmentsIn(line, table);
    if (alignments) {
      for (const row of table.getChildElements())
        row.getChildElements().forEach((cell, column) => {
          writer.setAttribute('cellAlignment', alignments[column]?.attributes?.cellAlignment ?? null, cell);
        });
      writer.remove(ModelRange.in(block));
      // These two lines show how the writer pads a table, and the rows then follow them.
      if (open?.header && alignments.length === widthOf(table))
        writer.setAttribute('spelling', `${open.header}\n${source.trim()}`, table);
      this.open = { table, isAligned: true };
      return ModelPosition.at(block);
    }
    const isRow = table === open?.table ? source.includes('|') : source.startsWith('|');
    const row = isRow ? this.readRow(source) : undefined;
    return row && this.addRow(writer, line, table, row) && lineAfter(writer, table);
  }

  /** Puts a table that has only its header in the line's place. The caret goes into a new row. */
  start(
    writer: ModelWriter,
    table: ModelElement,
    block: ModelElement,
    isAligned: boolean,
  ): ModelPosition | undefined {
    const first = new ModelElement(PARAGRAPH);
    const cells = Array.from(
      { length: widthOf(table) },
      (_, column) =>
        new ModelElement(TABLE_CELL, undefined, column === 0 ? first : new ModelElement(PARAGRAPH)),
    );
    table.appendChild(new ModelElement(TABLE_ROW, undefined, cells));
    if (!putBefore(writer, table, block)) return undefined;
    writer.remove(block);
    this.open = { table, isAligned };
    return ModelPosition.at(first);
  }

  private startFromHeader(
    writer: ModelWriter,
    { block, source, opaque }: TypedLine,
  ): ModelPosition | undefined {
    const row = /[^|\s]/.test(source) ? this.readRow(source) : undefined;
    const table = row && withOpaque({ name: TABLE, children: [row] }, opaque);
    const caret = table && this.start(writer, table, block, false);
    if (caret && this.open && opaque.length === 0) this.open.header = source.trim();
    return caret;
  }

  /** The table that the line would be the next row of: it is alone in the last row, or follows the open table. */
  private tableFor({ block }: TypedLine): ModelElement | undefined {
    const row = block.findAncestor(TABLE_ROW);
    if (!row) return block.previousSibling === this.open?.table ? this.open.table : undefined;
    const [first, ...others] = row.getChildElements().flatMap((cell) => cell.getChildElements());
    const isAlone = first === block && others.every(({ isEmpty }) => isEmpty);
    return (isAlone && row.previousSibling && !row.nextSibling && row.findAncestor(TABLE)) || undefined;
  }

  private addRow(
    writer: ModelWriter,
    line: TypedLine,
    table: ModelElement,
    read: ElementJSON,
  ): ModelElement | undefined {
    const row = withOpaque(read, line.opaque);
    if (!row) return undefined;
    writer.append(row, table);
    writer.remove(line.block.findAncestor(TABLE_ROW) ?? line.block);
    this.open = { table, isAligned: true, filled: row };
    return row;
  }

  /** The parser takes a line for a header only above a line of dashes with as many cells. */
  private readRow(source: string): ElementJSON | undefined {
    return this.headerOf(source, (width) => `${source.trim()}\n${'|-'.repeat(width)}|`);
  }

  /** Cells that have the alignments of the line, if it is the line of dashes that the table has yet to get. */
  private alignmentsIn({ source }: TypedLine, table: ModelElement): ElementJSON['children'] {
    if (table !== this.open?.table || this.open.isAligned || table.childCount > 2) return undefined;
    return this.headerOf(source, (width) => `${'|x'.repeat(width)}|\n${source.trim()}`)?.children;
  }

  private headerOf(source: string, tableOfWidth: (width: number) => string): ElementJSON | undefined {
    const pipes = source.match(/(?<!\\)\|/g)?.length ?? 0;
    for (let width = Math.max(pipes - 1, 1); pipes > 0 && width <= pipes + 1; width++) {
      const table = this.reader.block(tableOfWidth(width));
      const [row] = table?.name === TABLE ? (table.children ?? []) : [];
      if (row && 'name' in row) return row;
    }
    return undefined;
  }
}

function widthOf(table: ModelElement): number {
  const header = table.getChild(0);
  return header?.is('element') ? header.childCount : 0;
}

function endOf(element: ModelElement): ModelPosition {
  const last = element.name === PARAGRAPH ? undefined : element.getChildElements().at(-1);
  return last ? endOf(last) : ModelPosition.at(element, 'end');
}
