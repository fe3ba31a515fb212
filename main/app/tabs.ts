import { randomUUID } from 'node:crypto';
import type { Context } from './context.ts';
import type { LocatedTab } from './workspace.ts';

/** Adds a tab after the active one, and shows it. */
export function addTab(
  { workspace }: Context,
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

export function activateTab({ workspace }: Context, tab: LocatedTab): void {
  workspace.updateWindow(tab.window, (state) => (state.activeTab = tab.id));
}

export function indexOfTab({ workspace }: Context, tab: LocatedTab): number {
  return workspace.state.windows[tab.window]?.tabs.findIndex(({ id }) => id === tab.id) ?? -1;
}

export function activateNeighbour(context: Context, tab: LocatedTab, step: 1 | -1): void {
  const index = indexOfTab(context, tab) + step;
  context.workspace.updateWindow(
    tab.window,
    (state) => (state.activeTab = state.tabs.at(index % state.tabs.length)?.id ?? null),
  );
}

export function moveTab(context: Context, tab: LocatedTab, index: number): void {
  const from = indexOfTab(context, tab);
  context.workspace.updateWindow(tab.window, ({ tabs }) =>
    tabs.splice(Math.max(index, 0), 0, ...tabs.splice(from, 1)),
  );
}

export async function moveTabToWindow(context: Context, tab: LocatedTab): Promise<void> {
  if (!(await context.windows.drainOrAsk(tab.window, 'Move Anyway')) || indexOfTab(context, tab) === -1)
    return;
  detach(context, tab);
  addTab(context, context.windows.create(), tab.document, tab.id);
}

/** Removes a tab with no question asked. A document goes with its last tab. */
export function removeTab(context: Context, tab: LocatedTab): void {
  const { documents, places, workspace } = context;
  detach(context, tab);
  places.delete(tab.id);
  documents.get(tab.document)?.closeView(tab.id);
  if (workspace.tabsOf(tab.document).length === 0) void documents.close(tab.document);
}

function detach(context: Context, tab: LocatedTab): void {
  const index = indexOfTab(context, tab);
  if (index === -1) return;
  context.workspace.updateWindow(tab.window, (state) => {
    state.tabs.splice(index, 1);
    if (state.activeTab === tab.id) state.activeTab = (state.tabs[index] ?? state.tabs.at(-1))?.id ?? null;
  });
}
