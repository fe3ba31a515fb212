import type { Construct } from '../../../markdown/constructs.ts';
import type { ModelElement } from '../../../model/element.ts';
import { ModelRange } from '../../../model/range.ts';
import type { ModelWriter } from '../../../model/writer.ts';
import { cellsIn, cellsOf, insertCells, rewrite, sourceOf, type TypedCell } from './cells.ts';

/** How far from the caret the parser is let look. */
export const REACH = 1000;

/** A construct that has been formatted, with what was typed for it. */
interface Formatted {
  from: number;
  readonly size: number;
  /** A correction of the same length, as from the spelling menu, must not be undone by giving the marks back. */
  readonly text: string;
  readonly literal: readonly TypedCell[];
}

/** A part of the block as it was typed. */
export interface TypedStretch {
  readonly source: string;
  readonly cells: readonly TypedCell[];
  /** Where each cell stands in the block, or will once the construct that holds it is literal again. */
  readonly offsets: readonly number[];
  /** What is formatted already, by its place in the source. */
  readonly formatted: readonly { start: number; end: number; entry: Formatted }[];
  indexOf(offset: number): number;
}

/**
 * Text that is being typed in one place. It remembers the marks of what it has formatted, since a later key can give
 * them another meaning: `_a_` is emphasis, and `_a_b` is not.
 */
export class TypingRun {
  /** The block's size after the last edit that the run knows of. */
  size: number;
  /** Where the caret was then. */
  caret: number;
  /** Whether marks have been typed that a space or a move of the caret may yet finish. */
  isWaiting = false;
  private formatted: Formatted[] = [];

  constructor(
    readonly block: ModelElement,
    public start: number,
    public end: number,
  ) {
    this.size = block.maxOffset;
    this.caret = end;
  }

  /** Where the last formatted construct ends, or -1. */
  get formattedEnd(): number {
    const last = this.formatted.at(-1);
    return last ? last.from + last.size : -1;
  }

  /** Takes in text typed at an offset, or taken back there. False if that is no part of the run. */
  grow(at: number, by: number): boolean {
    const isInside = at >= Math.max(this.start, this.formattedEnd) && at + Math.max(-by, 0) <= this.end;
    if (!isInside || this.size + by !== this.block.maxOffset) return false;
    this.end += by;
    this.size += by;
    this.caret = at + Math.max(by, 0);
    this.formatted = this.formatted.filter(({ from }) => from >= at - REACH);
    return true;
  }

  read(after: number, before: number): TypedStretch {
    const [from, to] = [Math.max(after, 0), Math.min(before, this.block.maxOffset)];
    const present = cellsIn(this.block, from, to);
    this.formatted = this.formatted.filter(
      (entry) => entry.text === this.block.getFlatText(entry.from, entry.from + entry.size),
    );
    const entries = new Map(this.formatted.map((entry) => [entry.from, entry]));
    const cells: TypedCell[] = [];
    const offsets: number[] = [];
    const indexes: number[] = [];
    const formatted: TypedStretch['formatted'][number][] = [];
    for (let offset = from; offset < to;) {
      const found = entries.get(offset);
      const entry = found && offset + found.size <= to ? found : undefined;
      const own = entry?.literal ?? present.slice(offset - from, offset - from + 1);
      if (entry) formatted.push({ start: cells.length, end: cells.length + own.length, entry });
      for (let count = entry?.size ?? 1; count > 0; count--) indexes.push(cells.length);
      offsets.push(...own.map((_, index) => offset + index));
      cells.push(...own);
      offset += entry?.size ?? 1;
    }
    const indexOf = (offset: number): number => indexes[Math.max(offset - from, 0)] ?? cells.length;
    return { source: sourceOf(cells), cells, offsets, formatted, indexOf };
  }

  /** The constructs are in order, and of this stretch. */
  format(writer: ModelWriter, stretch: TypedStretch, constructs: readonly Construct[]): void {
    for (const { start, end, nodes } of constructs.toReversed()) {
      this.unformat(
        writer,
        stretch.formatted.filter((inner) => inner.start < end && inner.end > start),
      );
      const [from = 0, literal, read] = [
        stretch.offsets[start],
        stretch.cells.slice(start, end),
        cellsOf(nodes),
      ];
      rewrite(writer, this.block, from, literal, read);
      this.resize(from, literal.length, read.length);
      this.formatted.push({
        from,
        size: read.length,
        text: this.block.getFlatText(from, from + read.length),
        literal,
      });
      this.formatted.sort((a, b) => a.from - b.from);
    }
  }

  unformat(writer: ModelWriter, formatted: TypedStretch['formatted']): void {
    for (const { entry } of formatted.toReversed()) {
      if (!this.formatted.includes(entry)) continue;
      const { from, size, literal } = entry;
      insertCells(writer, literal, this.block, from);
      writer.remove(ModelRange.in(this.block, from + literal.length, from + literal.length + size));
      this.formatted = this.formatted.filter((other) => other !== entry);
      this.resize(from, size, literal.length);
    }
  }

  /** Removes the first characters of the block as it was typed. */
  removePrefix(writer: ModelWriter, length: number): void {
    this.unformat(
      writer,
      this.read(0, length).formatted.filter(({ start }) => start < length),
    );
    writer.remove(ModelRange.in(this.block, 0, length));
    this.resize(0, length, 0);
  }

  private resize(from: number, before: number, after: number): void {
    const moved = (offset: number, inside: number): number =>
      offset <= from ? offset : offset >= from + before ? offset + after - before : inside;
    for (const entry of this.formatted) if (entry.from >= from + before) entry.from += after - before;
    this.start = moved(this.start, from);
    this.end = moved(this.end, from + after);
    this.caret = moved(this.caret, from + after);
    this.size += after - before;
  }
}
