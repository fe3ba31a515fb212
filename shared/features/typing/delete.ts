import { deleteContent } from '../../editing/delete-content.ts';
import { modifySelection } from '../../editing/modify-selection.ts';
import { findStop } from '../../editing/movement.ts';
import { editRegions, type EditResult } from '../../editing/regions.ts';
import type { Editor } from '../../editor.ts';
import type { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { Direction } from '../../model/tree-walker.ts';
import type { ModelWriter } from '../../model/writer.ts';
import type { Region } from '../../selection/region.ts';
import { stepInText, stepOverWord } from '../../selection/text-units.ts';
import type { DeletionUnit } from './names.ts';

/** Scripts whose marks are typed one by one, and so are taken back one by one. */
const ENDS_WITH_TYPED_MARK = /[^\p{sc=Latin}\p{Emoji}\p{M}]\p{M}+$/u;

export function deleteAtRegions(editor: Editor, direction: Direction, unit: DeletionUnit): void {
  const { model } = editor;
  const { isCollapsed } = model.selection;
  model.change(
    (writer) =>
      editRegions(writer, (region) => {
        if (region.gap) return deleteAtGap(writer, region, direction);
        if (!region.empty) return deleteSelected(writer, region.range, direction);
        // Among ranges a caret stands for nothing selected, as on a rectangle's short row.
        if (!isCollapsed) return 'follow';
        const ruled = editor.applyRules(direction === 'forward' ? 'delete' : 'backspace', writer, region);
        if (ruled) return ruled;
        const { head } = region;
        if (direction === 'forward' ? head.isAtEnd : head.isAtStart)
          return joinNeighbour(writer, region, direction);
        return deleteContent(writer, ModelRange.between(head, step(head, direction, unit)));
      }),
    { group: isCollapsed ? `deleting ${direction}` : undefined },
  );
}

function step(caret: ModelPosition, direction: Direction, unit: DeletionUnit): ModelPosition {
  const { parent, offset } = caret;
  if (unit === 'word') return stepOverWord(caret, direction);
  if (unit === 'row') {
    const text = direction === 'forward' ? parent.getFlatText(offset) : parent.getFlatText(0, offset);
    const rest = text.split('\n').at(direction === 'forward' ? 0 : -1) ?? '';
    return caret.getShiftedBy((rest.length || 1) * (direction === 'forward' ? 1 : -1));
  }
  const isMark =
    direction === 'backward' && ENDS_WITH_TYPED_MARK.test(parent.getFlatText(offset - 8, offset));
  return stepInText(caret, direction, isMark ? 'codePoint' : unit);
}

function deleteSelected(writer: ModelWriter, range: ModelRange, direction: Direction): EditResult {
  const { schema } = writer.model;
  const exact = range.end.isAtStart && !range.end.parent.isEmpty;
  const caret = deleteContent(writer, range, { doNotAutoparagraph: true, exact });
  return schema.getNearestSelectionRange(caret, direction) ?? caret;
}

/** Towards the object the key selects it, so that nothing unseen is deleted. */
function deleteAtGap(writer: ModelWriter, region: Region, direction: Direction): EditResult {
  const { schema } = writer.model;
  const place = region.gap === 'before' ? region.from : region.to;
  const node = direction === 'forward' ? place.nodeAfter : place.nodeBefore;
  if (node && schema.isObject(node)) return ModelRange.on(node);
  return findStop(schema, place, direction, false) ?? 'follow';
}

/** An object in the way is selected first. */
function joinNeighbour(writer: ModelWriter, region: Region, direction: Direction): EditResult {
  const { schema } = writer.model;
  const { head, range } = modifySelection(schema, region, { direction });
  if (range.isCollapsed) return 'follow';
  const object =
    !schema.holdsText(head.parent) && (direction === 'forward' ? head.nodeBefore : head.nodeAfter);
  if (!object) return deleteContent(writer, range, { exact: true });
  const block = region.head.parent;
  if (block.isEmpty && block.parent === object.parent) writer.remove(block);
  return ModelRange.on(object);
}
