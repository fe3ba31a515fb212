import type { ModelPosition } from '../model/position.ts';
import type { Schema } from '../schema/schema.ts';
import { RegionSet } from './region-set.ts';
import { Region } from './region.ts';
import { Row } from './row.ts';

/** A character's place. The column may lie past the end of its row. */
export interface Cell {
  readonly row: Row;
  readonly column: number;
}

export type RowSelectionKind = 'char' | 'line' | 'block';

export function cellAt(schema: Schema, position: ModelPosition): Cell {
  const row = Row.at(schema, position);
  return { row, column: row.columnAt(position) };
}

export function isCellBefore(a: Cell, b: Cell): boolean {
  return a.row.isEqual(b.row) ? a.column < b.column : a.row.isBefore(b.row);
}

/** In document order. Seen from outside its image, a caption is part of that one character. */
export function orderCells(a: Cell, b: Cell): readonly [first: Cell, last: Cell] {
  const lift = (cell: Cell): Cell => {
    const row = a.row.block === b.row.block ? cell.row : cell.row.outer;
    return row === cell.row ? cell : { row, column: 0 };
  };
  return isCellBefore(b, a) ? [lift(b), lift(a)] : [lift(a), lift(b)];
}

/** The three kinds of Vim: `char` includes both ends, `line` ignores columns, and `block` is a rectangle. */
export class RowSelection {
  constructor(
    readonly kind: RowSelectionKind,
    readonly anchor: Cell,
    readonly head: Cell = anchor,
  ) {}

  /** The two ends in document order. */
  get ends(): readonly [first: Cell, last: Cell] {
    return orderCells(this.anchor, this.head);
  }

  extendTo(head: Cell): RowSelection {
    return new RowSelection(this.kind, this.anchor, head);
  }

  rowBounds(): readonly [top: Row, bottom: Row] {
    const [first, last] = this.ends;
    return [first.row, last.row];
  }

  /** The first and last column covered in the row, with Infinity for its end. Null for a row outside. */
  rowSpan(row: Row): readonly [first: number, last: number] | null {
    const [first, last] = this.ends;
    if (row.isBefore(first.row) || last.row.isBefore(row)) return null;
    if (this.kind === 'line') return [0, Infinity];
    if (this.kind === 'block')
      return [Math.min(first.column, last.column), Math.max(first.column, last.column)];
    return [row.isEqual(first.row) ? first.column : 0, row.isEqual(last.row) ? last.column : Infinity];
  }

  /** A rectangle gives a region for each row that reaches it; `edge: 'exclusive'` leaves its last column out. */
  toRegionSet(edge: 'inclusive' | 'exclusive' = 'inclusive'): RegionSet {
    const [top, bottom] = this.rowBounds();
    const isBackward = isCellBefore(this.head, this.anchor);
    const [[left] = [0], [, right] = [0, 0]] = [top, bottom].map((row) => this.rowSpan(row) ?? undefined);
    const past = right + Number(edge === 'inclusive');
    const between = (from: ModelPosition, to: ModelPosition, backward: boolean): Region =>
      backward ? new Region(to, from) : new Region(from, to);
    if (this.kind !== 'block') {
      return new RegionSet([between(top.positionAt(left), bottom.positionAt(past), isBackward)]);
    }
    const isLeftward = this.head.column < this.anchor.column;
    const rows = [...top.through(bottom)].filter((row) => row.length >= left && !row.isObject);
    if (!rows.length) return new RegionSet([new Region(this.head.row.end)]);
    const regions = rows.map((row) => between(row.positionAt(left), row.positionAt(past), isLeftward));
    return new RegionSet(regions, isBackward ? 0 : regions.length - 1);
  }
}
