import { copyRanges, type Clip } from '../../editing/clip.ts';
import { ModelElement } from '../../model/element.ts';
import { ModelDocumentFragment } from '../../model/fragment.ts';
import type { Model } from '../../model/model.ts';
import { PARAGRAPH } from '../../schema/definitions.ts';
import { cellAt } from '../../selection/row-selection.ts';
import { isHeading } from '../heading/names.ts';
import { copyCells } from '../table/clipboard.ts';
import { getSelectedCells } from '../table/selection.ts';

/** Null when nothing is selected. */
export function copySelection(model: Model): Clip | null {
  const cells = getSelectedCells(model);
  if (cells.length) return { kind: 'char', pieces: [new ModelDocumentFragment(copyCells(cells))] };
  const regions = model.selection.regions.filter(({ gap }) => !gap);
  if (regions.every(({ empty }) => empty)) return null;
  const clip = copyRanges(
    model,
    regions.map(({ range }) => range),
    isRectangle(model) ? 'block' : 'char',
  );
  clip.pieces.forEach(dropTouchedHeading);
  return clip;
}

/** A heading that the selection only touches at its end gives the break before it, and is not itself copied. */
function dropTouchedHeading(piece: ModelDocumentFragment): void {
  const last = piece.getChild(piece.childCount - 1);
  if (piece.childCount < 2 || !last?.is('element') || !isHeading(last.name) || !last.isEmpty) return;
  piece.removeChildren(piece.childCount - 1);
  piece.appendChild(new ModelElement(PARAGRAPH));
}

/** Whether the regions start in one column of rows that follow each other, short rows aside. */
function isRectangle({ schema, selection: { regions } }: Model): boolean {
  if (regions.length < 2 || !regions.every(({ range }) => range.isFlat)) return false;
  const starts = regions.map(({ from }) => cellAt(schema, from));
  return starts.every(({ row, column }, index) => {
    const above = starts[index - 1];
    if (!above) return true;
    let next = above.row.next;
    while (next && next.length < column) next = next.next;
    return column === above.column && !!next?.isEqual(row);
  });
}
