// The hidden page that PDF export and printing lay out. It draws as the editor does, but the whole document.
import { createEditor } from '../shared/features/index.ts';
import { textBlocksOf } from '../shared/features/text-blocks.ts';
import { PRINT_FUNCTION, type PrintJob } from '../shared/protocol/print.ts';
import { paintTokens, tokensOf } from './ui/decorations/code-tokens.ts';
import { loadTypesetter } from './ui/decorations/math.ts';
import { applyOwnStyles } from './ui/decorations/own-styles.ts';
import { drawStill } from './ui/still.ts';
import './ui/styles/theme.css';
import './ui/styles/document.css';

async function draw(json: string): Promise<void> {
  const { title, format, snapshot, styleSheets, font, images } = JSON.parse(json) as PrintJob;
  const addresses = new Map(images);
  const editor = createEditor(format, { root: snapshot.root, markers: [] });
  document.title = title;
  Object.assign(document.documentElement.dataset, { font, format });
  applyOwnStyles(styleSheets, document.body);
  await loadTypesetter();

  const surface = drawStill(editor, (src) => addresses.get(src) ?? (/^data:image\//i.test(src) ? src : null));
  document.body.append(surface.dom);
  paintTokens({ surface }, await tokensOf(textBlocksOf(editor.model)));
  await Promise.allSettled([document.fonts.ready, ...Array.from(document.images, (image) => image.decode())]);
}

Object.assign(window, { [PRINT_FUNCTION]: draw });
