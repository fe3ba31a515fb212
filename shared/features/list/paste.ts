import type { ModelDocumentFragment } from '../../model/fragment.ts';
import { ModelPosition } from '../../model/position.ts';
import { ModelRange } from '../../model/range.ts';
import type { ModelWriter } from '../../model/writer.ts';
import { LIST } from './names.ts';
import { itemOf } from './structure.ts';

/** A list pasted into a list item gives items beside it, not a list inside it. */
export function pasteItems(
  writer: ModelWriter,
  content: ModelDocumentFragment,
  caret: ModelPosition,
): ModelRange | null {
  const list = content.childCount === 1 && !content.markers.size ? content.getChild(0) : null;
  const item = itemOf(caret.parent);
  if (!item?.parent || !list?.is('element', LIST)) return null;
  const [before, after] = [ModelPosition.before(item), ModelPosition.after(item)];
  const isBlank = caret.isTouching(before) && caret.isTouching(after);
  const place = [before, after].find((edge) => caret.isTouching(edge)) ?? writer.split(caret, item.parent);
  const { end } = writer.insert(list.removeChildren(), place);
  if (isBlank) writer.remove(item);
  return writer.model.schema.getNearestSelectionRange(end, 'backward') ?? new ModelRange(end);
}
