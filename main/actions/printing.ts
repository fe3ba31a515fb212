import { basename, parse } from 'node:path';
import { imageSourcesOf } from '../../shared/features/image/sources.ts';
import { ModelElement } from '../../shared/model/element.ts';
import type { PrintJob } from '../../shared/protocol/print.ts';
import type { OpenDocument } from '../documents/document.ts';
import { causeOf } from '../files/file-error.ts';
import { safeWrite } from '../files/safe-write.ts';
import { inlineImages, makePdf, printJob } from '../print/print-page.ts';
import { chooseFileToExport } from '../windows/file-dialogs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Context } from './context.ts';
import { findImage } from './images.ts';

export async function print(context: Context, tab: LocatedTab): Promise<void> {
  const document = context.documents.get(tab.document);
  if (document) await printJob(await jobFor(context, tab, document));
}

export async function exportPdf(context: Context, tab: LocatedTab): Promise<void> {
  const document = context.documents.get(tab.document);
  const path = document && (await chooseFileToExport(context, tab.window, document.name, 'pdf'));
  if (path) await writePdf(context, tab, path);
}

export async function writePdf(context: Context, tab: LocatedTab, path: string): Promise<void> {
  const document = context.documents.get(tab.document);
  if (!document) return;
  try {
    await safeWrite(
      path,
      await makePdf(await jobFor(context, tab, document), context.workspace.state.settings),
    );
  } catch (cause) {
    throw new Error(`Could not export “${basename(path)}”. ${causeOf(cause)}`, { cause });
  }
}

async function jobFor(context: Context, tab: LocatedTab, document: OpenDocument): Promise<PrintJob> {
  const { printableOf } = await import('../formats/index.ts');
  await document.whenUpToDate();
  const { name, format, model, source } = document;
  const { snapshot } = printableOf(model.toSnapshot(), source);
  const sources = imageSourcesOf(ModelElement.fromJSON(snapshot.root));
  return {
    title: parse(name).name,
    format,
    snapshot,
    styleSheets: source.styleSheets,
    font: context.workspace.state.settings.font,
    images: await inlineImages(sources, (src) => findImage(context, tab.document, src)),
  };
}
