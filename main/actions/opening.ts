import { parse } from 'node:path';
import { app } from 'electron';
import type { DocumentFormat } from '../../shared/formats.ts';
import { chooseFilesToOpen } from '../windows/file-dialogs.ts';
import { activateTab, addTab, removeTab } from '../workspace/tabs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Context } from './context.ts';
import { welcomePage } from './welcome.ts';

const MAX_RECENT_FILES = 12;

/** HTML is the default because it can hold everything, so no command is disabled. */
export function openBlank(context: Context, window: string, format: DocumentFormat = 'html'): void {
  const taken = new Set(Object.values(context.workspace.state.documents).map(({ name }) => name));
  let name = 'Untitled';
  for (let number = 2; taken.has(name); number++) name = `Untitled ${number}`;
  addTab(context, window, context.documents.open({ name, format, bytes: new Uint8Array() }));
}

export function openWelcome(context: Context, window: string): void {
  const bytes = Buffer.from(welcomePage(process.platform === 'darwin'));
  addTab(context, window, context.documents.open({ name: 'Welcome', format: 'html', bytes }));
}

export async function openChosen(context: Context, window: string): Promise<void> {
  await openFiles(context, window, await chooseFilesToOpen(context, window));
}

export async function openFiles(context: Context, window: string, paths: readonly string[]): Promise<void> {
  const { documents, windows, workspace } = context;
  for (const path of paths) {
    const found = await documents.findByFile(path);
    // Another request may have opened it during that search.
    const tabs = workspace.tabs.filter(
      (tab) => tab.document === found || workspace.state.documents[tab.document]?.path === path,
    );
    const tab = tabs.find((candidate) => candidate.window === window) ?? tabs[0];
    if (tab) {
      activateTab(context, tab);
      windows.focus(tab.window);
    } else if (windows.get(window)) {
      void openNewFile(context, window, path);
    }
  }
}

async function openNewFile(context: Context, window: string, path: string): Promise<void> {
  const { documents, workspace } = context;
  // A file that is still being read may yet fail, and take its tab with it.
  const isOpenOrBlank = ({ document }: LocatedTab): boolean =>
    documents.get(document) !== undefined || workspace.state.documents[document]?.path === null;
  const [onlyTab, ...others] = workspace.tabs.filter((tab) => tab.window === window && isOpenOrBlank(tab));
  const { document } = addTab(context, window, documents.open({ path }));
  if (!(await documents.whenLoaded(document))) return;
  rememberFile(context, path);
  // A blank or welcome page that was never touched makes way.
  const before = onlyTab && others.length === 0 ? documents.get(onlyTab.document) : undefined;
  if (onlyTab && before?.path === null && before.model.version === 0 && !before.isModified)
    removeTab(context, onlyTab);
}

export function rememberFile({ workspace }: Context, path: string): void {
  workspace.update((state) => {
    state.recentFiles = [path, ...state.recentFiles.filter((other) => other !== path)].slice(
      0,
      MAX_RECENT_FILES,
    );
  });
  app.addRecentDocument(path);
}

export async function reopenClosed(context: Context, window: string): Promise<void> {
  const paths = context.closedFiles.splice(-1);
  context.workspace.update((state) => (state.canReopenTab = context.closedFiles.length > 0));
  await openFiles(context, window, paths);
}

/** Opens it as a document of its own with no file, so that looking at it can overwrite nothing. */
export async function openVersion(context: Context, tab: LocatedTab, time: number): Promise<void> {
  const document = context.documents.get(tab.document);
  if (!document?.path) return;
  const bytes = await context.versions.read(document.path, time);
  const when = new Date(time).toLocaleString('sv').replaceAll(':', '.');
  const name = `${parse(document.path).name} (before ${when})`;
  addTab(context, tab.window, context.documents.open({ name, format: document.format, bytes }));
}
