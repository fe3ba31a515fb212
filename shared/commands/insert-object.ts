import { insertContent } from '../editing/insert-content.ts';
import { editRegions, openRegion } from '../editing/regions.ts';
import type { ModelElement } from '../model/element.ts';
import { ModelPosition } from '../model/position.ts';
import type { ModelRange } from '../model/range.ts';
import type { ModelWriter, Selectable } from '../model/writer.ts';
import { PARAGRAPH } from '../schema/definitions.ts';

/** Puts a new element in the place of each region. By default the caret goes after it, into text. */
export function insertObject(
  writer: ModelWriter,
  create: () => ModelElement,
  select: (element: ModelElement) => Selectable = (element) => caretAfter(writer, element),
): void {
  editRegions(writer, (region) => {
    const element = create();
    const range: ModelRange = openRegion(writer, region);
    insertContent(writer, element, range);
    return element.isAttached() ? select(element) : 'follow';
  });
}

/** After a block, that is in the text that follows, for which a paragraph is made if there is none. */
export function caretAfter(writer: ModelWriter, element: ModelElement): ModelPosition {
  const { schema } = writer.model;
  const after = ModelPosition.after(element);
  const next = element.nextSibling;
  if (next?.is('element') && schema.holdsText(next)) return ModelPosition.at(next);
  if (!schema.checkChild(after, PARAGRAPH)) return after;
  return ModelPosition.at(writer.insertElement(PARAGRAPH, undefined, after));
}
