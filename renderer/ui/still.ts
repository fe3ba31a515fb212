import type { Editor } from '../../shared/editor.ts';
import { ModelRange } from '../../shared/model/range.ts';
import type { ImageResolver } from '../dom/safe-dom.ts';
import { Surface } from '../dom/surface.ts';
import { PAINTERS } from './decorations/math.ts';

/** Draws a whole document once, as the editor would, to be read and not edited. */
export function drawStill(editor: Editor, resolveImage: ImageResolver): Surface {
  const surface = new Surface(editor, { painters: PAINTERS, resolveImage });
  surface.draw({ ranges: [ModelRange.in(editor.model.root)], pixelsPerWeight: 0 });
  for (const name of surface.dom.getAttributeNames()) if (name !== 'class') surface.dom.removeAttribute(name);
  return surface;
}
