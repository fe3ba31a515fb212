// The hidden page that PDF export and printing lay out. It draws as the editor does, but the whole document.
import { textBlocksOf } from '../shared/editing/text-blocks.ts';
import { createEditor } from '../shared/features/index.ts';
import { findAnchor } from '../shared/features/link/anchors.ts';
import { isOpenableLink } from '../shared/protocol/addresses.ts';
import { PRINT_FUNCTION, type PrintJob } from '../shared/protocol/print.ts';
import type { Surface } from './dom/surface.ts';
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
  fixLinks(surface);
  paintTokens({ surface }, await tokensOf(textBlocksOf(editor.model)));
  await Promise.allSettled([document.fonts.ready, ...Array.from(document.images, (image) => image.decode())]);
}

/** A link inside the document needs an id to lead to, and one to a file would lead nowhere from a PDF. */
function fixLinks(surface: Surface): void {
  for (const link of surface.dom.querySelectorAll('a[href]')) {
    const href = link.getAttribute('href') ?? '';
    const goal = href.startsWith('#') ? findAnchor(surface.model, href.slice(1)) : null;
    const element = goal && surface.domElement(goal);
    if (element) link.setAttribute('href', `#${(element.id ||= crypto.randomUUID())}`);
    else if (!isOpenableLink(href)) link.removeAttribute('href');
  }
}

Object.assign(window, { [PRINT_FUNCTION]: draw });
