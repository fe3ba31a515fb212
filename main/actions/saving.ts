// What the user goes through to save. Each function reports its own failures, and tells whether the work is safe.
import { basename, parse } from 'node:path';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import type { ConflictChoice } from '../../shared/protocol/requests.ts';
import type { Concessions, OpenDocument } from '../documents/document.ts';
import { moveImagesBeside, saveWithImages } from '../documents/images.ts';
import { causeOf, codeOf } from '../files/file-error.ts';
import { chooseFileToExport, chooseFileToSave, isPdf } from '../windows/file-dialogs.ts';
import { askToGoOn, NotAnswering } from '../windows/hangs.ts';
import { addTab, removeTab } from '../workspace/tabs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Context } from './context.ts';
import { rememberFile } from './opening.ts';
import { writePdf } from './printing.ts';

const formats = (): Promise<typeof import('../formats/index.ts')> => import('../formats/index.ts');

export async function save(
  context: Context,
  tab: LocatedTab,
  { overridesConflict = false } = {},
): Promise<boolean> {
  const document = context.documents.get(tab.document);
  if (!document) return false;
  if (document.path === null) return saveAs(context, tab);
  return attempt(context, tab, document.name, async (concessions) => {
    if (await document.save({ ...concessions, overridesConflict })) return true;
    const choice = await context.prompts.ask(
      tab.window,
      {
        title: `“${document.name}” was changed by another program`,
        detail:
          'Its changes and yours cannot be merged. If you keep yours, theirs goes to Earlier Versions. If you use theirs, Undo brings yours back.',
      },
      { copy: 'Save a Copy…', mine: 'Keep Mine', theirs: 'Use Theirs' },
    );
    return choice !== null && resolveConflict(context, tab, choice);
  });
}

export async function saveAs(context: Context, tab: LocatedTab): Promise<boolean> {
  const { documents } = context;
  const document = documents.get(tab.document);
  const path =
    document &&
    (await chooseFileToSave(context, tab.window, document.name, document.format, { offersPdf: true }));
  if (!document || !path) return false;
  if (isPdf(path)) {
    // A PDF cannot be opened again, so the document is as unsaved as before.
    await writePdf(context, tab, path).catch((error: unknown) =>
      context.prompts.notify(tab.window, causeOf(error)),
    );
    return false;
  }
  if ((await documents.findByFile(path)) === tab.document) return save(context, tab);
  if (!(await isFree(context, tab, path))) return false;

  if (document.path === null && FORMAT_TRAITS[document.format].images === 'beside')
    await moveImagesBeside(path, document.model);
  const isSaved =
    (await formats()).formatOfPath(path) === document.format
      ? await attempt(context, tab, basename(path), (concessions) =>
          saveWithImages(document, path, concessions),
        )
      : await convert(context, tab, document, path);
  if (isSaved) rememberFile(context, path);
  return isSaved;
}

/** Writes a copy in a format, and stays with the document's own file. */
export async function exportAs(context: Context, tab: LocatedTab, format: DocumentFormat): Promise<void> {
  const document = context.documents.get(tab.document);
  const path = document && (await chooseFileToExport(context, tab.window, document.name, format));
  if (document && path && (await isFree(context, tab, path))) await saveCopy(context, tab, document, path);
}

/** A file that is open is written only by saving its own document. */
async function isFree(context: Context, tab: LocatedTab, path: string): Promise<boolean> {
  if ((await context.documents.findByFile(path)) === undefined) return true;
  context.prompts.notify(
    tab.window,
    `“${basename(path)}” is open in a tab. Close it, or choose another name.`,
  );
  return false;
}

export async function resolveConflict(
  context: Context,
  tab: LocatedTab,
  choice: ConflictChoice,
): Promise<boolean> {
  const document = context.documents.get(tab.document);
  if (!document) return false;
  if (choice === 'mine') return save(context, tab, { overridesConflict: true });
  if (choice === 'copy') {
    const { name, ext } = parse(document.name);
    const path = await chooseFileToSave(context, tab.window, `${name} (my copy)${ext}`, document.format);
    if (path === null || !(await isFree(context, tab, path))) return false;
    if ((await saveCopy(context, tab, document, path)) === null) return false;
    rememberFile(context, path);
  }
  try {
    await document.useTheirs();
    return true;
  } catch (error) {
    context.prompts.notify(tab.window, `Could not read “${document.name}”. ${causeOf(error)}`);
    return false;
  }
}

/** Another format has another schema, so the tab goes over to the new file, read afresh. */
async function convert(
  context: Context,
  tab: LocatedTab,
  document: OpenDocument,
  path: string,
): Promise<boolean> {
  const version = await saveCopy(context, tab, document, path);
  if (version === null) return false;
  const converted = addTab(context, tab.window, context.documents.open({ path }));
  const isReadable = (await context.documents.whenLoaded(converted.document)) !== undefined;
  const isComplete = isReadable && document.model.version === version && !document.sourceText?.hasUnread;
  if (isComplete) removeTab(context, tab);
  return isComplete;
}

/** Gives the version that was written, or null. */
async function saveCopy(
  context: Context,
  tab: LocatedTab,
  document: OpenDocument,
  path: string,
): Promise<number | null> {
  const { formatOfPath, lossesOf } = await formats();
  const format = formatOfPath(path);
  // If that fails, so does the write, which then asks what to do.
  await document.whenUpToDate().catch(() => undefined);
  const losses = format === document.format ? [] : lossesOf(document.model, format, document.source);
  const question = {
    title: `“${basename(path)}” cannot hold all of this document`,
    detail: `It would be without: ${losses.join(', ')}.`,
  };
  if (losses.length > 0 && !(await context.prompts.ask(tab.window, question, { save: 'Save Anyway' })))
    return null;

  let version: number | null = null;
  await attempt(context, tab, basename(path), async (concessions) => {
    version = await document.saveCopy(path, format, concessions);
    return true;
  });
  return version;
}

/** Runs a write, and offers the way out of each failure. */
async function attempt(
  context: Context,
  tab: LocatedTab,
  name: string,
  write: (concessions: Concessions) => Promise<boolean>,
  concessions: Concessions = {},
): Promise<boolean> {
  const tryAgain = (more: Concessions): Promise<boolean> =>
    attempt(context, tab, name, write, { ...concessions, ...more });
  try {
    return await write(concessions);
  } catch (error) {
    if (error instanceof NotAnswering) {
      const choice = await askToGoOn(error, 'Save Anyway');
      return choice !== null && tryAgain({ skipsDrain: choice === 'goOn' });
    }
    const question = {
      title: `Could not save “${name}”`,
      detail: `${causeOf(error)} Your changes are still here.`,
    };
    const choice = await context.prompts.ask(tab.window, question, waysOutOf(codeOf(error), concessions));
    if (choice === 'utf8') return tryAgain({ encoding: 'utf-8' });
    if (choice === 'anyway') return tryAgain({ acceptsMisreading: true });
    if (choice === 'copySource') await saveSourceCopy(context, tab);
    return choice === 'saveAs' && saveAs(context, tab);
  }
}

function waysOutOf(code: string | undefined, { encoding }: Concessions): Record<string, string> {
  if (code === 'unencodable' && encoding === undefined) return { utf8: 'Save as UTF-8' };
  if (code === 'misread') return { saveAs: 'Save As…', anyway: 'Save Anyway' };
  if (code === 'source-refused') return { copySource: 'Save the Text as a Copy…' };
  return { saveAs: 'Save As…' };
}

/** The document itself stays unsaved: Deckle could not open this text again. */
async function saveSourceCopy(context: Context, tab: LocatedTab): Promise<void> {
  const document = context.documents.get(tab.document);
  const path =
    document && (await chooseFileToExport(context, tab.window, `${document.title} (source)`, 'text'));
  if (!document || !path || !(await isFree(context, tab, path))) return;
  await document
    .saveSourceCopy(path)
    .catch((error: unknown) =>
      context.prompts.notify(tab.window, `Could not save “${basename(path)}”. ${causeOf(error)}`),
    );
}
