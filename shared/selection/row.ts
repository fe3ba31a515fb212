import { EngineError } from '../errors.ts';
import type { ModelElement } from '../model/element.ts';
import { OBJECT_CHARACTER, type ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';
import { SOFT_BREAK } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import { splitGraphemes } from './text-units.ts';

/** An object such as a rule or a captioned image, as opposed to one whose parts are edited, such as a table. */
export function isWholeObject(schema: Schema, element: ModelParent): boolean {
  const last = element.getChild(element.childCount - 1);
  return schema.isObject(element) && (!last || schema.holdsText(last));
}

/**
 * A text block, a line of one between hard breaks, or a block object, which counts as one character.
 * Columns count graphemes. Like a position, a row does not follow changes.
 */
export class Row {
  private graphemes: readonly string[] | undefined;

  private constructor(
    private readonly schema: Schema,
    readonly block: ModelElement,
    private readonly from: number,
    readonly text: string,
  ) {}

  /** The row that holds the position. Between blocks, that is the nearest one in the direction. */
  static at(schema: Schema, position: ModelPosition, direction: Direction = 'forward'): Row {
    const { parent, offset } = position;
    if (parent.is('element') && schema.holdsText(parent)) return Row.inBlock(schema, parent, offset);
    if (parent.is('element') && isWholeObject(schema, parent))
      return new Row(schema, parent, 0, OBJECT_CHARACTER);
    const row =
      Row.beyond(schema, position, direction) ??
      Row.beyond(schema, position, direction === 'forward' ? 'backward' : 'forward');
    if (row) return row;
    throw new EngineError('row-missing', 'A document without blocks has no rows.');
  }

  private static inBlock(schema: Schema, block: ModelElement, offset: number): Row {
    const text = block.getFlatText();
    const from = offset ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
    const to = text.indexOf('\n', offset);
    return new Row(schema, block, from, text.slice(from, to < 0 ? undefined : to));
  }

  /** The first row in the direction from a place between blocks. */
  static beyond(schema: Schema, from: ModelPosition, direction: Direction): Row | null {
    const isForward = direction === 'forward';
    let { parent } = from;
    let node = isForward ? from.nodeAfter : from.nodeBefore;
    while (true) {
      if (node?.is('element')) {
        if (schema.holdsText(node)) return Row.inBlock(schema, node, isForward ? 0 : node.maxOffset);
        if (isWholeObject(schema, node)) return new Row(schema, node, 0, OBJECT_CHARACTER);
        parent = node;
        node = node.getChild(isForward ? 0 : node.childCount - 1);
      } else if (parent.parent) {
        node = isForward ? parent.nextSibling : parent.previousSibling;
        parent = parent.parent;
      } else {
        return null;
      }
    }
  }

  get isObject(): boolean {
    return !this.schema.holdsText(this.block);
  }

  /** A line of a text file or of code, which is never broken within its block. */
  get isPlain(): boolean {
    return !this.isObject && !this.schema.checkChild(this.block, SOFT_BREAK);
  }

  /** For a row of a caption, the row of its image. */
  get outer(): Row {
    const { parent } = this.block;
    return parent && isWholeObject(this.schema, parent)
      ? Row.at(this.schema, ModelPosition.at(parent))
      : this;
  }

  get cells(): readonly string[] {
    return (this.graphemes ??= splitGraphemes(this.text));
  }

  get length(): number {
    return this.cells.length;
  }

  get start(): ModelPosition {
    return this.isObject ? ModelPosition.before(this.block) : ModelPosition.at(this.block, this.from);
  }

  get end(): ModelPosition {
    return this.start.getShiftedBy(this.text.length);
  }

  get range(): ModelRange {
    return new ModelRange(this.start, this.end);
  }

  get startsBlock(): boolean {
    return this.from === 0;
  }

  get endsBlock(): boolean {
    return this.from + this.text.length >= this.block.maxOffset;
  }

  get next(): Row | null {
    if (!this.endsBlock) return Row.inBlock(this.schema, this.block, this.from + this.text.length + 1);
    return Row.beyond(this.schema, ModelPosition.after(this.block), 'forward');
  }

  get previous(): Row | null {
    if (!this.startsBlock) return Row.inBlock(this.schema, this.block, this.from - 1);
    return Row.beyond(this.schema, ModelPosition.before(this.block), 'backward');
  }

  /** The row so many further on, or back when negative, but no further than the document goes. */
  shiftedBy(count: number): Row {
    let row: Row | undefined;
    for (let step = 0; step < Math.abs(count); step++) {
      const beside: Row | null = count > 0 ? (row ?? this).next : (row ?? this).previous;
      if (!beside) break;
      row = beside;
    }
    return row ?? this;
  }

  /** This row and all that follow it, up to and with `last`. */
  *through(last: Row): Generator<Row> {
    yield this;
    if (!this.isBefore(last)) return;
    for (let row = this.next; row; row = row.isEqual(last) ? null : row.next) yield row;
  }

  /** Before the character in that column, or at the end of a shorter row. */
  positionAt(column: number): ModelPosition {
    return this.start.getShiftedBy(this.offsetOf(column));
  }

  /** Where the column starts in the row's text. */
  offsetOf(column: number): number {
    if (this.length === this.text.length) return Math.min(column, this.length);
    return this.cells.slice(0, column).join('').length;
  }

  columnAt(position: ModelPosition): number {
    if (this.isObject) return Number(position.isAfter(this.start));
    return this.columnOfOffset(position.parent === this.block ? position.offset - this.from : 0);
  }

  columnOfOffset(offset: number): number {
    return splitGraphemes(this.text.slice(0, offset)).length;
  }

  isEqual(other: Row): boolean {
    return this.block === other.block && this.from === other.from;
  }

  isBefore(other: Row): boolean {
    return this.block === other.block ? this.from < other.from : this.block.isBefore(other.block);
  }
}
