// The hidden page that PDF export and printing lay out. It draws as the editor does, but the whole document.
import './widgets/theme.css';
import './dom/look/document.css';
import { createEditor } from '../shared/features/index.ts';
import { PRINT_FUNCTION, type PrintJob } from '../shared/protocol/print.ts';
import { dressPaper } from './dom/look/paper.ts';
import { drawStill } from './dom/look/still.ts';
import { FACES } from './features/index.ts';
import { allPainters, installFaces } from './shell/faces.tsx';

async function draw(json: string): Promise<void> {
  const { title, format, snapshot, styleSheets, font, images } = JSON.parse(json) as PrintJob;
  const addresses = new Map(images);
  const editor = createEditor(format, { root: snapshot.root, markers: [] });
  document.title = title;
  document.documentElement.dataset.font = font;
  dressPaper(document.body, format, styleSheets);
  for (const face of FACES) await face.preparePrint?.();

  const surface = drawStill(editor, {
    painters: allPainters(),
    resolveImage: (src) => addresses.get(src) ?? (/^data:image\//i.test(src) ? src : null),
  });
  document.body.append(surface.dom);
  for (const face of FACES) await face.finishPrint?.(surface);
  await Promise.allSettled([document.fonts.ready, ...Array.from(document.images, (image) => image.decode())]);
}

installFaces(FACES);
Object.assign(window, { [PRINT_FUNCTION]: draw });
