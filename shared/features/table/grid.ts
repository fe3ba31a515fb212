import type { ModelElement } from '../../model/element.ts';
import { TABLE, TABLE_ROW } from './names.ts';

/** Rows `top` up to `bottom` and columns `left` up to `right`, the latter of each left out. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const grids = new WeakMap<ModelElement, { revision: number; grid: Grid }>();

/** Where each cell of a table lies, as a browser lays it out. A short row leaves holes. */
export class Grid {
  readonly rows: readonly ModelElement[];
  readonly width: number;
  private readonly slots: (ModelElement | undefined)[][];
  private readonly areas = new Map<ModelElement, Area>();

  private constructor(readonly table: ModelElement) {
    this.rows = table.getChildElements().filter(({ name }) => name === TABLE_ROW);
    this.slots = this.rows.map(() => []);
    this.rows.forEach((row, top) => {
      let left = 0;
      for (const cell of row.getChildElements()) {
        while (this.cellAt(top, left)) left++;
        const bottom = Math.min(top + spanOf(cell, 'rowspan'), this.height);
        const right = left + spanOf(cell, 'colspan');
        this.areas.set(cell, { top, left, bottom, right });
        for (const slots of this.slots.slice(top, bottom)) {
          for (let column = left; column < right; column++) slots[column] ??= cell;
        }
        left = right;
      }
    });
    this.width = this.slots.reduce((width, slots) => Math.max(width, slots.length), 0);
  }

  /** Valid until the table changes. */
  static of(table: ModelElement): Grid {
    const known = grids.get(table);
    if (known?.revision === table.revision && table.isAttached()) return known.grid;
    const grid = new Grid(table);
    grids.set(table, { revision: table.revision, grid });
    return grid;
  }

  static around(cell: ModelElement): Grid {
    return Grid.of(cell.findAncestor(TABLE) ?? cell);
  }

  get height(): number {
    return this.rows.length;
  }

  cellAt(row: number, column: number): ModelElement | undefined {
    return this.slots[row]?.[column];
  }

  /** The smallest area that holds the cells. */
  areaOf(cells: ModelElement | readonly ModelElement[]): Area {
    let [top, left, bottom, right] = [Infinity, Infinity, 0, 0];
    for (const area of [cells].flat().flatMap((cell) => this.areas.get(cell) ?? [])) {
      [top, left] = [Math.min(top, area.top), Math.min(left, area.left)];
      [bottom, right] = [Math.max(bottom, area.bottom), Math.max(right, area.right)];
    }
    return { top, left, bottom, right };
  }

  /** The cells that reach into the area, in document order. An edge that is not given is the table's. */
  cellsIn({ top = 0, left = 0, bottom = this.height, right = this.width }: Partial<Area>): ModelElement[] {
    const found = new Set(this.slots.slice(top, bottom).flatMap((slots) => slots.slice(left, right)));
    return [...this.areas.keys()].filter((cell) => found.has(cell));
  }

  /** The cells of the smallest rectangle that holds these and cuts through none. */
  rectangleOf(cells: readonly ModelElement[]): ModelElement[] {
    const covered = this.cellsIn(this.areaOf(cells));
    return covered.length > new Set(cells).size ? this.rectangleOf(covered) : covered;
  }

  /** The offset in a row at which a cell that starts in this column belongs. */
  offsetFor(row: number, column: number): number {
    return this.rows[row]?.getChildElements().filter((cell) => this.areaOf(cell).left < column).length ?? 0;
  }
}

function spanOf(cell: ModelElement, key: 'rowspan' | 'colspan'): number {
  return Number(cell.getAttribute(key) ?? 1);
}
