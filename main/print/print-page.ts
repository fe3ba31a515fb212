// The whole document in a hidden window, whatever part of it a visible one has drawn.
import { app, BrowserWindow, type WebContents } from 'electron';
import { APP_ORIGIN } from '../../shared/protocol/bridge.ts';
import { PRINT_FUNCTION, type PrintJob } from '../../shared/protocol/print.ts';
import type { PageSetup } from '../../shared/protocol/settings.ts';
import type { Image } from '../files/images.ts';

const MARGIN_INCHES: Record<PageSetup['margins'], number> = { narrow: 0.5, normal: 1, wide: 1.4 };
const PAGE_NUMBERS = `<div style="width:100%;text-align:center;font:9px sans-serif;color:#666">
<span class="pageNumber"></span> / <span class="totalPages"></span></div>`;

export async function inlineImages(
  sources: Iterable<string>,
  find: (src: string) => Promise<Image | null>,
): Promise<PrintJob['images']> {
  const images: [string, string][] = [];
  for (const src of sources) {
    const image = await find(src).catch(() => null);
    if (image) images.push([src, `data:${image.type};base64,${Buffer.from(image.bytes).toString('base64')}`]);
  }
  return images;
}

export function makePdf(
  job: PrintJob,
  { paper, margins, isLandscape, hasPageNumbers }: PageSetup,
): Promise<Uint8Array> {
  const margin = MARGIN_INCHES[margins];
  return withPage(job, (page) =>
    page.printToPDF({
      pageSize: paper,
      landscape: isLandscape,
      margins: { top: margin, bottom: margin, left: margin, right: margin },
      printBackground: true,
      displayHeaderFooter: hasPageNumbers,
      headerTemplate: '<span></span>',
      footerTemplate: PAGE_NUMBERS,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    }),
  );
}

/** Shows the system's dialog. */
export async function printJob(job: PrintJob): Promise<void> {
  const failure = await withPage(
    job,
    (page) =>
      new Promise<string>((resolve) =>
        page.print({ printBackground: true }, (isDone, reason) => resolve(isDone ? '' : reason)),
      ),
  );
  if (failure && !/cancel/i.test(failure))
    throw new Error(`Could not print. ${failure}. Export as PDF needs no printer.`);
}

async function withPage<Result>(job: PrintJob, use: (page: WebContents) => Promise<Result>): Promise<Result> {
  // Without a display, only a window that is drawn off screen can be made.
  const isOffscreen = app.commandLine.getSwitchValue('ozone-platform') === 'headless';
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, contextIsolation: true, spellcheck: false, offscreen: isOffscreen },
  });
  const { webContents } = window;
  const crashed = new Promise<never>((_resolve, reject) =>
    webContents.once('render-process-gone', () =>
      reject(new Error('The document is too large to lay out in pages.')),
    ),
  );
  const draw = async (): Promise<Result> => {
    await window.loadURL(`${APP_ORIGIN}/print.html`);
    await webContents.executeJavaScript(`${PRINT_FUNCTION}(${JSON.stringify(JSON.stringify(job))})`);
    return use(webContents);
  };
  try {
    return await Promise.race([draw(), crashed]);
  } finally {
    window.destroy();
  }
}
