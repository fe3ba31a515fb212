// How the arrow keys and the mouse go through a table: by its grid, which is not the order of the document.
import { TABLE_CELL } from '../../../shared/features/table/names.ts';
import {
  extendCells,
  getSelectedCells,
  leaveCellVertically,
  selectCellsBetween,
} from '../../../shared/features/table/selection.ts';
import type { Model } from '../../../shared/model/model.ts';
import { RegionSet, type ReadonlyRegionSet } from '../../../shared/selection/region-set.ts';
import type { KeyMove } from '../../input/hooks.ts';
import type { ShownPage } from '../../session/shown-page.ts';

export function moveByCells({ editor: { model }, view: { hooks, page } }: ShownPage): void {
  hooks.moves.push((move) => moveAmongCells(model, move));
  const { interpret } = page.native;
  page.native.interpret = (region) => selectCellsBetween(region.anchor, region.head) ?? interpret(region);
  const { leaveBlock } = page;
  page.leaveBlock = (region, direction) => {
    const next = leaveBlock(region, direction);
    const selected = region.range.getContainedElement();
    const cell = region.from.findAncestor(TABLE_CELL) ?? selected?.closest(TABLE_CELL);
    const staysInCell = !!cell && cell !== selected && !!next?.from.getAncestors().includes(cell);
    return !cell || staysInCell ? next : leaveCellVertically(model.schema, cell, direction);
  };
}

function moveAmongCells(model: Model, move: KeyMove): ReadonlyRegionSet | null {
  const hasCells = getSelectedCells(model).length > 0;
  const extendsCells =
    move.isExtending && move.stride !== 'document' && (hasCells || leavesCell(model, move));
  const extended = extendsCells ? extendCells(model, move.side) : null;
  return extended ?? (hasCells ? new RegionSet([move.apply(model.selection.main)]) : null);
}

function leavesCell({ selection: { main, regions } }: Model, { stride, caretTarget }: KeyMove): boolean {
  const cell = regions.length === 1 && stride !== 'lineEdge' && main.head.findAncestor(TABLE_CELL);
  return !!cell && !caretTarget().from.getAncestors().includes(cell);
}
