// `deckle convert` inside Electron, which a PDF needs and which is all that the installers bring.
import { spawnSync } from 'node:child_process';
import { join, parse } from 'node:path';
import { app } from 'electron';
import { imageSourcesOf } from '../../shared/features/image/sources.ts';
import { ModelElement } from '../../shared/model/element.ts';
import { DEFAULT_SETTINGS } from '../../shared/protocol/settings.ts';
import type { RenderPdf } from '../cli/convert.ts';
import { readImage } from '../documents/images.ts';
import { serveOrigin } from '../ipc/origin.ts';
import { confineRequests } from '../ipc/security.ts';
import { inlineImages, makePdf } from '../print/print-page.ts';
import { HEADLESS_FLAGS } from './arguments.ts';

/** Must be called before the app is ready. It has a profile of its own, as a running Deckle owns the usual one. */
export async function convertAndExit(args: readonly string[]): Promise<void> {
  if (process.platform === 'linux' && !HEADLESS_FLAGS.every((flag) => process.argv.includes(flag))) {
    // At once and synchronously: without a display, this process would end as soon as it returned to Chromium.
    const { status } = spawnSync(process.execPath, [...HEADLESS_FLAGS, ...process.argv.slice(1)], {
      stdio: 'inherit',
    });
    app.exit(status ?? 1);
    return;
  }
  app.setPath('userData', join(app.getPath('userData'), 'converting'));
  app.on('window-all-closed', () => undefined);
  app.dock?.hide();
  const { runConvert } = await import('../cli/convert.ts');
  app.exit(await runConvert(args, renderPdf));
}

const renderPdf: RenderPdf = async ({ snapshot, source, path, setup }) => {
  await app.whenReady();
  confineRequests(() => false);
  void serveOrigin(() => Promise.resolve(null));
  const sources = imageSourcesOf(ModelElement.fromJSON(snapshot.root));
  const job = {
    title: parse(path ?? 'Untitled').name,
    format: source.format,
    snapshot,
    styleSheets: source.styleSheets,
    font: DEFAULT_SETTINGS.font,
    images: await inlineImages(sources, (src) => readImage(path ?? join(process.cwd(), '-'), source, src)),
  };
  return makePdf(job, { ...DEFAULT_SETTINGS, hasPageNumbers: false, ...setup });
};
