import { randomUUID } from 'node:crypto';
import type { WorkspaceParts } from './parts.ts';
import type { LocatedTab } from './workspace.ts';

/** Adds a tab after the active one, and shows it. */
export function addTab(
  { workspace }: WorkspaceParts,
  window: string,
  document: string,
  id: string = randomUUID(),
): LocatedTab {
  workspace.updateWindow(window, (state) => {
    const active = state.tabs.findIndex((tab) => tab.id === state.activeTab);
    state.tabs.splice(active + 1, 0, { id, document });
    state.activeTab = id;
  });
  return { id, document, window };
}

export function activateTab({ workspace }: WorkspaceParts, tab: LocatedTab): void {
  workspace.updateWindow(tab.window, (state) => (state.activeTab = tab.id));
}

export function indexOfTab({ workspace }: WorkspaceParts, tab: LocatedTab): number {
  return workspace.state.windows[tab.window]?.tabs.findIndex(({ id }) => id === tab.id) ?? -1;
}

export function activateNeighbour(parts: WorkspaceParts, tab: LocatedTab, step: 1 | -1): void {
  const index = indexOfTab(parts, tab) + step;
  parts.workspace.updateWindow(
    tab.window,
    (state) => (state.activeTab = state.tabs.at(index % state.tabs.length)?.id ?? null),
  );
}

export function moveTab(parts: WorkspaceParts, tab: LocatedTab, index: number): void {
  const from = indexOfTab(parts, tab);
  parts.workspace.updateWindow(tab.window, ({ tabs }) =>
    tabs.splice(Math.max(index, 0), 0, ...tabs.splice(from, 1)),
  );
}

/** Removes a tab with no question asked. A document goes with its last tab. */
export function removeTab(parts: WorkspaceParts, tab: LocatedTab): void {
  const { documents, places, workspace } = parts;
  detachTab(parts, tab);
  places.delete(tab.id);
  documents.get(tab.document)?.closeView(tab.id);
  if (workspace.tabsOf(tab.document).length === 0) void documents.close(tab.document);
}

/** Takes a tab out of its window, and leaves its document open. */
export function detachTab(parts: WorkspaceParts, tab: LocatedTab): void {
  const index = indexOfTab(parts, tab);
  if (index === -1) return;
  parts.workspace.updateWindow(tab.window, (state) => {
    state.tabs.splice(index, 1);
    if (state.activeTab === tab.id) state.activeTab = (state.tabs[index] ?? state.tabs.at(-1))?.id ?? null;
  });
}
