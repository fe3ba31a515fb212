import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { app, dialog, type FileFilter } from 'electron';
import type { DocumentFormat } from '../../shared/features/index.ts';
import type { Context } from './context.ts';

const FILTERS = {
  markdown: { name: 'Markdown', extensions: ['md', 'markdown'] },
  html: { name: 'HTML', extensions: ['html', 'htm', 'xhtml'] },
  docx: { name: 'Word document', extensions: ['docx'] },
  text: { name: 'Plain text', extensions: ['txt'] },
} as const satisfies Record<DocumentFormat, FileFilter>;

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

/** `name` is the suggestion. The extension of the answer decides the format. */
export async function chooseFileToSave(
  context: Context,
  window: string,
  name: string,
  format: DocumentFormat,
): Promise<string | null> {
  const parent = context.windows.get(window);
  if (!parent) return null;
  const own = FILTERS[format];
  const isKnown = (path: string): boolean =>
    Object.values(FILTERS).some(({ extensions }) =>
      extensions.some((known) => extname(path).toLowerCase() === `.${known}`),
    );
  const complete = (path: string): string => `${path}.${own.extensions[0]}`;
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    defaultPath: join(
      startFolder(context, window),
      isKnown(name) || (format === 'text' && extname(name)) ? name : complete(name),
    ),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
    filters: [own, ...Object.values(FILTERS).filter((filter) => filter !== own)],
  });
  if (canceled || !filePath) return null;
  if (isKnown(filePath) || format === 'text') return filePath;

  // The dialog checked the name as it was typed, not the one that will be written.
  const path = complete(filePath);
  if (!existsSync(path)) return path;
  const question = { title: 'Replace the existing file?', detail: `${path} already exists.` };
  return (await context.prompts.ask(window, question, { replace: 'Replace' })) && path;
}
