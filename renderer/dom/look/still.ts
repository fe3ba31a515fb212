import type { Editor } from '../../../shared/editor.ts';
import { ModelRange } from '../../../shared/model/range.ts';
import type { RenderOptions } from '../dom-renderer.ts';
import { Surface } from '../surface.ts';

/** Draws a whole document once, as the editor would, to be read and not edited. */
export function drawStill(editor: Editor, options: RenderOptions): Surface {
  const surface = new Surface(editor, options);
  surface.draw({ ranges: [ModelRange.in(editor.model.root)], pixelsPerWeight: 0 });
  for (const name of surface.dom.getAttributeNames()) if (name !== 'class') surface.dom.removeAttribute(name);
  return surface;
}
