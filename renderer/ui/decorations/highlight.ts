import type { ModelRange } from '../../../shared/model/range.ts';
import type { EditorView } from '../../editor-view.ts';

/** Colours ranges by the style sheet's `::highlight(name)`, which leaves the editable DOM as it is. */
export function highlight(
  { surface }: Pick<EditorView, 'surface'>,
  name: string,
  ranges: readonly ModelRange[],
  priority = 0,
): void {
  if (ranges.length === 0) {
    CSS.highlights.delete(name);
    return;
  }
  const marks = Object.assign(new Highlight(), { priority });
  for (const range of ranges) marks.add(surface.domRange(range));
  CSS.highlights.set(name, marks);
}
