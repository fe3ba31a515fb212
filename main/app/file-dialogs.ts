import { existsSync } from 'node:fs';
import { dirname, extname, join, parse } from 'node:path';
import { app, dialog, type FileFilter } from 'electron';
import type { DocumentFormat } from '../../shared/features/index.ts';
import type { Context } from './context.ts';

const FILTERS = {
  markdown: { name: 'Markdown', extensions: ['md', 'markdown'] },
  html: { name: 'HTML', extensions: ['html', 'htm', 'xhtml'] },
  docx: { name: 'Word document', extensions: ['docx'] },
  text: { name: 'Plain text', extensions: ['txt'] },
} as const satisfies Record<DocumentFormat, FileFilter>;
const PDF_FILTER = { name: 'PDF', extensions: ['pdf'] };

function startFolder({ workspace }: Context, window: string): string {
  const { documents, recentFiles } = workspace.state;
  const path = documents[workspace.activeTab(window)?.document ?? '']?.path ?? recentFiles[0];
  return path === undefined ? app.getPath('documents') : dirname(path);
}

export async function chooseFilesToOpen(context: Context, window: string): Promise<string[]> {
  const parent = context.windows.get(window);
  if (!parent) return [];
  const filters = Object.values(FILTERS);
  const { filePaths } = await dialog.showOpenDialog(parent, {
    defaultPath: startFolder(context, window),
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Documents', extensions: filters.flatMap(({ extensions }) => extensions) },
      ...filters,
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return filePaths;
}

export async function chooseDictionary({ windows }: Context, window: string): Promise<string | undefined> {
  const parent = windows.get(window);
  const filters = [{ name: 'Hunspell dictionary', extensions: ['dic', 'aff'] }];
  return parent && (await dialog.showOpenDialog(parent, { properties: ['openFile'], filters })).filePaths[0];
}

/** `name` is the suggestion. The extension of the answer decides the format. */
export function chooseFileToSave(
  context: Context,
  window: string,
  name: string,
  format: DocumentFormat,
  { offersPdf = false } = {},
): Promise<string | null> {
  const own = FILTERS[format];
  const filters = [
    own,
    ...Object.values(FILTERS).filter((filter) => filter !== own),
    ...(offersPdf ? [PDF_FILTER] : []),
  ] as const;
  // Text goes by any name.
  const fits = (path: string): boolean =>
    isOneOf(filters, path) || (format === 'text' && (path !== name || extname(path) !== ''));
  return chooseTarget(context, window, name, filters, fits);
}

export function chooseFileToExport(
  context: Context,
  window: string,
  name: string,
  format: DocumentFormat | 'pdf',
): Promise<string | null> {
  const filters = [format === 'pdf' ? PDF_FILTER : FILTERS[format]] as const;
  const stem = isOneOf(Object.values(FILTERS), name) ? parse(name).name : name;
  return chooseTarget(context, window, stem, filters, (path) => isOneOf(filters, path));
}

export function isPdf(path: string): boolean {
  return isOneOf([PDF_FILTER], path);
}

function isOneOf(filters: readonly FileFilter[], path: string): boolean {
  return filters.some(({ extensions }) => extensions.includes(extname(path).slice(1).toLowerCase()));
}

/** A name that does not fit gets the first filter's extension. */
async function chooseTarget(
  context: Context,
  window: string,
  name: string,
  filters: readonly [FileFilter, ...FileFilter[]],
  fits: (path: string) => boolean,
): Promise<string | null> {
  const parent = context.windows.get(window);
  if (!parent) return null;
  const complete = (path: string): string =>
    fits(path) ? path : `${path}.${filters[0].extensions[0] ?? ''}`;
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    defaultPath: join(startFolder(context, window), complete(name)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
    filters: [...filters],
  });
  if (canceled || !filePath) return null;

  // The dialog checked the name as it was typed, not the one that will be written.
  const path = complete(filePath);
  if (path === filePath || !existsSync(path)) return path;
  const question = { title: 'Replace the existing file?', detail: `${path} already exists.` };
  return (await context.prompts.ask(window, question, { replace: 'Replace' })) && path;
}
