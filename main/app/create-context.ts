import { join } from 'node:path';
import { closeWindow } from '../actions/closing.ts';
import type { Context } from '../actions/context.ts';
import { openBlank } from '../actions/opening.ts';
import { Versions } from '../documents/versions.ts';
import { causeOf } from '../files/file-error.ts';
import { Spelling } from '../spelling/spelling.ts';
import { Windows } from '../windows/windows.ts';
import { Documents } from '../workspace/documents.ts';
import { Prompts } from '../workspace/prompts.ts';
import { removeTab } from '../workspace/tabs.ts';
import type { WorkspaceStore } from '../workspace/workspace.ts';

const PRUNE_INTERVAL_MS = 60_000;

export function createContext(
  folder: string,
  workspace: WorkspaceStore,
  shutDown: Context['shutDown'],
): Context {
  const windows = new Windows(workspace);
  const prompts = new Prompts(workspace);
  const versions = new Versions(join(folder, 'versions'));
  const report = (document: string, problem: string): void =>
    prompts.notify(workspace.tabsOf(document)[0]?.window ?? windows.current ?? '', problem);
  let lastPruned = 0;

  const documents = new Documents(workspace, {
    journalsFolder: join(folder, 'journals'),
    report,
    passOn(document, json, from) {
      for (const window of windows.ids.filter((id) => workspace.activeTab(id)?.document === document))
        windows.sendJson(window, `{"type":"blocks","document":"${document}","from":${from},"nodes":${json}}`);
    },
    async drain(document) {
      await Promise.all(workspace.tabsOf(document).map(({ window }) => windows.drain(window)));
    },
    async keepVersion(path, bytes, copy) {
      try {
        await versions.keep(path, bytes, { copy });
        if (Date.now() - lastPruned < PRUNE_INTERVAL_MS) return;
        lastPruned = Date.now();
        await versions.prune();
      } catch (error) {
        // The save matters more than the copy.
        prompts.notify(
          windows.current ?? '',
          `The earlier version of ${path} could not be kept. ${causeOf(error)}`,
        );
      }
    },
  });

  const context: Context = {
    workspace,
    windows,
    documents,
    prompts,
    versions,
    spelling: new Spelling(join(folder, 'dictionaries')),
    places: new Map(),
    closedFiles: [],
    shutDown,
  };
  documents.onFailure((id) => {
    for (const tab of workspace.tabsOf(id)) {
      removeTab(context, tab);
      if (!workspace.activeTab(tab.window)) openBlank(context, tab.window);
    }
  });
  windows.onCloseRequest((window) => void closeWindow(context, window));
  return context;
}
