import { app } from 'electron';
import type { MainAction } from '../../shared/protocol/actions.ts';
import { ZOOM_STEPS, type Settings } from '../../shared/protocol/settings.ts';
import { causeOf } from '../files/file-error.ts';
import { activateNeighbour, addTab, detachTab, indexOfTab, moveTab } from '../workspace/tabs.ts';
import type { LocatedTab } from '../workspace/workspace.ts';
import { closeTab, closeWindow, dropTab, quit } from './closing.ts';
import type { Context } from './context.ts';
import { copyAsMarkdown } from './copying.ts';
import { openBlank, openChosen, openWelcome, reopenClosed } from './opening.ts';
import { print } from './printing.ts';
import { exportAs, save, saveAs } from './saving.ts';

type Action = (context: Context, window: string) => unknown;

function onActiveTab(action: (context: Context, tab: LocatedTab) => unknown): Action {
  return (context, window) => {
    const tab = context.workspace.activeTab(window);
    return tab && action(context, tab);
  };
}

function onSettings(change: (settings: Settings) => unknown): Action {
  return ({ workspace }) => workspace.update(({ settings }) => change(settings));
}

function zoomBy(step: 1 | -1): Action {
  return onSettings(
    (settings) => (settings.zoom = ZOOM_STEPS[ZOOM_STEPS.indexOf(settings.zoom) + step] ?? settings.zoom),
  );
}

function onPage(method: 'cut' | 'copy' | 'paste' | 'pasteAndMatchStyle'): Action {
  return ({ windows }, window) => windows.get(window)?.webContents[method]();
}

async function moveTabToWindow(context: Context, tab: LocatedTab): Promise<void> {
  if (!(await context.windows.drainOrAsk(tab.window, 'Move Anyway')) || indexOfTab(context, tab) === -1)
    return;
  detachTab(context, tab);
  addTab(context, context.windows.create(), tab.document, tab.id);
}

const ACTIONS: Record<MainAction, Action> = {
  new: (context, window) => openBlank(context, window),
  newMarkdown: (context, window) => openBlank(context, window, 'markdown'),
  newDocx: (context, window) => openBlank(context, window, 'docx'),
  newText: (context, window) => openBlank(context, window, 'text'),
  newWindow(context, window) {
    const tab = context.workspace.activeTab(window);
    if (tab) addTab(context, context.windows.create(), tab.document);
    else openBlank(context, context.windows.create());
  },
  open: openChosen,
  welcome: openWelcome,
  reopenTab: reopenClosed,
  clearRecent({ workspace }) {
    workspace.update((state) => (state.recentFiles = []));
    app.clearRecentDocuments();
  },
  save: onActiveTab(save),
  saveAs: onActiveTab(saveAs),
  exportMarkdown: onActiveTab((context, tab) => exportAs(context, tab, 'markdown')),
  exportHtml: onActiveTab((context, tab) => exportAs(context, tab, 'html')),
  exportDocx: onActiveTab((context, tab) => exportAs(context, tab, 'docx')),
  exportText: onActiveTab((context, tab) => exportAs(context, tab, 'text')),
  print: onActiveTab(print),
  closeTab: onActiveTab(closeTab),
  discardTab: onActiveTab(dropTab),
  saveAndCloseTab: onActiveTab(async (context, tab) => (await save(context, tab)) && closeTab(context, tab)),
  closeWindow,
  quit,

  moveTabToWindow: onActiveTab(moveTabToWindow),
  nextTab: onActiveTab((context, tab) => activateNeighbour(context, tab, 1)),
  previousTab: onActiveTab((context, tab) => activateNeighbour(context, tab, -1)),
  moveTabLeft: onActiveTab((context, tab) => moveTab(context, tab, indexOfTab(context, tab) - 1)),
  moveTabRight: onActiveTab((context, tab) => moveTab(context, tab, indexOfTab(context, tab) + 1)),

  cut: onPage('cut'),
  copy: onPage('copy'),
  copyAsMarkdown: onActiveTab(copyAsMarkdown),
  paste: onPage('paste'),
  pasteAndMatchStyle: onPage('pasteAndMatchStyle'),

  zoomIn: zoomBy(1),
  zoomOut: zoomBy(-1),
  resetZoom: onSettings((settings) => (settings.zoom = 100)),
  toggleVim: onSettings((settings) => (settings.vim = !settings.vim)),
  toggleAutosave: onSettings((settings) => (settings.autosave = !settings.autosave)),
  toggleOutline: onSettings((settings) => (settings.outline = !settings.outline)),
  toggleSpelling: onSettings((settings) => (settings.spelling = !settings.spelling)),
  fullScreen: ({ windows }, window) =>
    windows.get(window)?.setFullScreen(!windows.get(window)?.isFullScreen()),
  async reload({ windows }, window) {
    if (await windows.drainOrAsk(window, 'Reload Anyway')) windows.get(window)?.reload();
  },
};

export async function runAction(context: Context, window: string, action: MainAction): Promise<void> {
  try {
    await ACTIONS[action](context, window);
  } catch (error) {
    context.prompts.notify(window, causeOf(error));
  }
}
