import { existsSync } from 'node:fs';
import { dirname, extname, join, parse } from 'node:path';
import { app, dialog, type FileFilter } from 'electron';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';
import type { WindowParts } from './parts.ts';

const FILTERS = (Object.keys(FORMAT_TRAITS) as DocumentFormat[]).map(filterOf);
const PDF_FILTER = { name: 'PDF', extensions: ['pdf'] };

function filterOf(format: DocumentFormat): FileFilter {
  const { name, extensions } = FORMAT_TRAITS[format];
  return { name, extensions: [...extensions] };
}

function startFolder({ workspace }: WindowParts, window: string): string {
  const { documents, recentFiles } = workspace.state;
  const path = documents[workspace.activeTab(window)?.document ?? '']?.path ?? recentFiles[0];
  return path === undefined ? app.getPath('documents') : dirname(path);
}

export async function chooseFilesToOpen(parts: WindowParts, window: string): Promise<string[]> {
  const parent = parts.windows.get(window);
  if (!parent) return [];
  const filters = FILTERS;
  const { filePaths } = await dialog.showOpenDialog(parent, {
    defaultPath: startFolder(parts, window),
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Documents', extensions: filters.flatMap(({ extensions }) => extensions) },
      ...filters,
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return filePaths;
}

export async function chooseDictionary(
  { windows }: WindowParts,
  window: string,
): Promise<string | undefined> {
  const parent = windows.get(window);
  const filters = [{ name: 'Hunspell dictionary', extensions: ['dic', 'aff'] }];
  return parent && (await dialog.showOpenDialog(parent, { properties: ['openFile'], filters })).filePaths[0];
}

/** `name` is the suggestion. The extension of the answer decides the format. */
export function chooseFileToSave(
  parts: WindowParts,
  window: string,
  name: string,
  format: DocumentFormat,
  { offersPdf = false } = {},
): Promise<string | null> {
  const own = filterOf(format);
  const filters = [
    own,
    ...FILTERS.filter((filter) => filter.name !== own.name),
    ...(offersPdf ? [PDF_FILTER] : []),
  ] as const;
  // Text goes by any name.
  const fits = (path: string): boolean =>
    isOneOf(filters, path) || (FORMAT_TRAITS[format].takesAnyName && (path !== name || extname(path) !== ''));
  return chooseTarget(parts, window, name, filters, fits);
}

export function chooseFileToExport(
  parts: WindowParts,
  window: string,
  name: string,
  format: DocumentFormat | 'pdf',
): Promise<string | null> {
  const filters = [format === 'pdf' ? PDF_FILTER : filterOf(format)] as const;
  const stem = isOneOf(FILTERS, name) ? parse(name).name : name;
  return chooseTarget(parts, window, stem, filters, (path) => isOneOf(filters, path));
}

export function isPdf(path: string): boolean {
  return isOneOf([PDF_FILTER], path);
}

function isOneOf(filters: readonly FileFilter[], path: string): boolean {
  return filters.some(({ extensions }) => extensions.includes(extname(path).slice(1).toLowerCase()));
}

/** A name that does not fit gets the first filter's extension. */
async function chooseTarget(
  parts: WindowParts,
  window: string,
  name: string,
  filters: readonly [FileFilter, ...FileFilter[]],
  fits: (path: string) => boolean,
): Promise<string | null> {
  const parent = parts.windows.get(window);
  if (!parent) return null;
  const complete = (path: string): string =>
    fits(path) ? path : `${path}.${filters[0].extensions[0] ?? ''}`;
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    defaultPath: join(startFolder(parts, window), complete(name)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
    filters: [...filters],
  });
  if (canceled || !filePath) return null;

  // The dialog checked the name as it was typed, not the one that will be written.
  const path = complete(filePath);
  if (path === filePath || !existsSync(path)) return path;
  const question = { title: 'Replace the existing file?', detail: `${path} already exists.` };
  return (await parts.prompts.ask(window, question, { replace: 'Replace' })) && path;
}
