import { activateTab, removeTab } from '../workspace/tabs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import type { Context } from './context.ts';
import { save } from './saving.ts';

export async function closeTab(context: Context, tab: LocatedTab): Promise<void> {
  if (await confirmClosing(context, [tab])) dropTab(context, tab);
}

export async function closeWindow(context: Context, window: string): Promise<void> {
  const { windows, workspace } = context;
  // On macOS the app outlives its windows.
  if (windows.ids.length === 1 && process.platform !== 'darwin') return quit(context);
  const tabs = (): LocatedTab[] => workspace.tabs.filter((tab) => tab.window === window);
  const confirmed = tabs();
  if (!(await confirmClosing(context, confirmed))) return;
  for (const tab of confirmed) dropTab(context, tab);
  if (tabs().length === 0) windows.destroy(window);
}

export async function quit(context: Context): Promise<void> {
  const abandoned = await confirmClosing(context, context.workspace.tabs);
  if (abandoned) await context.shutDown(abandoned);
}

/** A logout cannot wait for answers, and needs none as long as the journals hold the unsaved work. */
export async function quitUnasked(context: Context): Promise<void> {
  const { documents, windows } = context;
  await Promise.allSettled(windows.ids.map((window) => windows.drain(window)));
  const modified = documents.ids
    .flatMap((id) => documents.get(id) ?? [])
    .filter(({ isModified }) => isModified);
  const flushed = await Promise.all(modified.map(({ recorder }) => recorder.journal.flush()));
  await (flushed.every(Boolean) ? context.shutDown() : quit(context));
}

/**
 * Asks about each modified document that would lose its last tab. Gives those that the user chose not to
 * save, or null if they changed their mind.
 */
async function confirmClosing(context: Context, tabs: readonly LocatedTab[]): Promise<string[] | null> {
  const { documents, prompts, windows, workspace } = context;
  for (const window of new Set(tabs.map((tab) => tab.window)))
    if (!(await windows.drainOrAsk(window, 'Close Anyway'))) return null;
  const closing = new Set(tabs.map(({ id }) => id));
  const abandoned: string[] = [];
  for (const tab of tabs) {
    const document = documents.get(tab.document);
    const staysOpen = workspace.tabsOf(tab.document).some(({ id }) => !closing.has(id));
    if (!document || staysOpen) continue;
    // Whatever is typed during a save needs an answer too.
    while (document.isModified && documents.get(tab.document) && !abandoned.includes(tab.document)) {
      activateTab(context, tab);
      windows.focus(tab.window);
      const choice = await prompts.ask(
        tab.window,
        {
          title: `Save the changes to “${document.name}”?`,
          detail: 'They will be lost if you do not save them.',
        },
        { save: 'Save', discard: "Don't Save" },
      );
      if (choice === 'discard') abandoned.push(tab.document);
      else if (choice === null || !(await save(context, tab))) return null;
    }
  }
  return abandoned;
}

/** Closes a tab with no question asked. */
export function dropTab(context: Context, tab: LocatedTab): void {
  const path = context.workspace.state.documents[tab.document]?.path;
  removeTab(context, tab);
  if (!path) return;
  context.closedFiles.push(path);
  context.workspace.update((state) => (state.canReopenTab = true));
}
