// The workspace as this window sees it. Immer keeps unchanged parts identical, so a computed part notifies
// only when it has really changed.
import { computed, signal } from '@preact/signals';
import { applyPatches, enablePatches } from 'immer';
import type { Request } from '../../shared/protocol/requests.ts';
import { DEFAULT_SETTINGS } from '../../shared/protocol/settings.ts';
import type { WindowState, Workspace } from '../../shared/protocol/workspace.ts';
import { listenToMain, onMainEvent, request } from './bridge.ts';

const NO_WINDOW: WindowState = { tabs: [], activeTab: null, notices: [], questions: [] };

const windowId = signal('');
const workspace = signal<Workspace>({
  documents: {},
  windows: {},
  recentFiles: [],
  canReopenTab: false,
  isScreenReaderOn: false,
  settings: DEFAULT_SETTINGS,
  personalWords: [],
});

const windowState = computed(() => workspace.value.windows[windowId.value] ?? NO_WINDOW);
export const tabs = computed(() => windowState.value.tabs);
export const notices = computed(() => windowState.value.notices);
export const question = computed(() => windowState.value.questions[0]);
export const documents = computed(() => workspace.value.documents);
export const settings = computed(() => workspace.value.settings);
export const personalWords = computed(() => workspace.value.personalWords);
export const recentFiles = computed(() => workspace.value.recentFiles);
export const canReopenTab = computed(() => workspace.value.canReopenTab);
export const isScreenReaderOn = computed(() => workspace.value.isScreenReaderOn);
export const activeTab = computed(() => tabs.value.find(({ id }) => id === windowState.value.activeTab));
export const activeDocument = computed(() => documents.value[activeTab.value?.document ?? '']);

/** Resolves when the first state has arrived. */
export function followWorkspace(): Promise<void> {
  enablePatches();
  listenToMain();
  return new Promise((resolve) => {
    onMainEvent((event) => {
      if (event.type === 'patches') workspace.value = applyPatches(workspace.value, event.patches);
      if (event.type !== 'workspace') return;
      workspace.value = event.workspace;
      windowId.value = event.window;
      resolve();
    });
    send({ type: 'start' });
  });
}

/** A request whose answer is of no interest. The user hears if it fails. */
export function send(message: Request): void {
  request(message).catch(reportError);
}

export function reportError(error: unknown): void {
  void request({ type: 'notify', text: error instanceof Error ? error.message : String(error) });
}
