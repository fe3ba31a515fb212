// Runs the entries of the command list, and keeps their states for the toolbar and the menus.
import { batch, effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals';
import { jsonEquals } from '../../shared/json.ts';
import type { WindowAction } from '../../shared/protocol/command.ts';
import { COMMAND_IDS, commandOf, isCommandId, type CommandId } from '../../shared/protocol/commands.ts';
import type { CommandState } from '../../shared/protocol/requests.ts';
import { Keymap } from '../../shared/protocol/shortcuts.ts';
import { isMac, onMainEvent } from './bridge.ts';
import { openDialog } from './dialog-host.tsx';
import { chooseImage } from './images.ts';
import { activeSession, shown } from './sessions.ts';
import { activeDocument, canReopenTab, recentFiles, send, settings } from './state.ts';

/** The menu bar is closed while the user types, so it can wait for a pause. */
const MENU_DELAY_MS = 120;

const WINDOW_ACTIONS: Record<WindowAction, () => void> = {
  settings: () => openDialog(() => import('./dialogs/settings.tsx')),
  shortcuts: () => openDialog(() => import('./dialogs/shortcuts.tsx')),
  about: () => openDialog(() => import('./dialogs/about.tsx')),
  earlierVersions: () => openDialog(() => import('./dialogs/versions.tsx')),
  chooseImage,
  focusToolbar: () => document.querySelector<HTMLElement>('[role=toolbar] button:enabled')?.focus(),
};

/** States that neither the engine nor a command's `needs` can tell. */
const SPECIAL_STATES: Partial<Record<CommandId, () => Partial<CommandState>>> = {
  reopenTab: () => ({ isEnabled: canReopenTab.value }),
  clearRecent: () => ({ isEnabled: recentFiles.value.length > 0 }),
  toggleVim: () => ({ isOn: settings.value.vim }),
  toggleAutosave: () => ({ isOn: settings.value.autosave }),
  chooseImage: () => ({ isEnabled: activeSession.value?.editor.query('insertImage').isEnabled ?? false }),
};

const watched = new Map<CommandId, Signal<CommandState>>();

export function queryCommand(id: CommandId): CommandState {
  const { run, needs, isToggle = false } = commandOf(id);
  if ('engine' in run) {
    const { isEnabled = false, value = null } = activeSession.value?.editor.query(run.engine) ?? {};
    return {
      isEnabled,
      isOn: isToggle && (run.argument === undefined ? !!value : jsonEquals(value, run.argument)),
    };
  }
  const info = activeDocument.value;
  const has = { tab: info, document: info?.status, file: info?.status && info.path };
  return { isEnabled: !needs || Boolean(has[needs]), isOn: false, ...SPECIAL_STATES[id]?.() };
}

/** For controls that are always on screen: it is brought up to date once a frame, and notifies only of a change. */
export function watchCommand(id: CommandId): ReadonlySignal<CommandState> {
  const state = watched.get(id) ?? signal(untracked(() => queryCommand(id)));
  watched.set(id, state);
  return state;
}

export function runCommand(id: CommandId): void {
  const { run } = commandOf(id);
  if ('main' in run) {
    // Main knows better whether it applies: this window may not yet have heard of the latest tab.
    send({ type: 'action', action: run.main });
  } else if ('engine' in run) {
    activeSession.value?.editor.execute(run.engine, run.argument);
    shown.value?.view.focus();
  } else if (queryCommand(id).isEnabled) {
    WINDOW_ACTIONS[run.window]();
  }
}

export function startCommands(): void {
  const keymap = new Keymap(isMac);
  window.addEventListener('keydown', (event) => {
    const id = event.defaultPrevented || event.isComposing ? undefined : keymap.find(event);
    if (id === undefined || !mayRun(id)) return;
    event.preventDefault();
    runCommand(id);
  });
  onMainEvent((event) => {
    if (event.type === 'command' && isCommandId(event.id) && mayRun(event.id)) runCommand(event.id);
  });
  trackStates();
}

/** A modal dialog blocks commands, and a text field keeps its own editing keys. */
function mayRun(id: CommandId): boolean {
  if (document.querySelector('dialog:modal')) return id === 'quit';
  return !('engine' in commandOf(id).run && document.activeElement?.matches('input, textarea'));
}

function trackStates(): void {
  let isFrameRequested = false;
  let menuTimer: number | undefined;
  let sentStates = '';

  function updateWatched(): void {
    isFrameRequested = false;
    batch(() => {
      for (const [id, state] of watched) {
        const next = queryCommand(id);
        if (!jsonEquals(next, state.value)) state.value = next;
      }
    });
  }

  function updateMenus(): void {
    const states = Object.fromEntries(COMMAND_IDS.map((id) => [id, queryCommand(id)]));
    const summary = JSON.stringify(states);
    if (summary !== sentStates) send({ type: 'commandStates', states });
    sentStates = summary;
  }

  function invalidate(): void {
    if (!isFrameRequested) requestAnimationFrame(updateWatched);
    isFrameRequested = true;
    clearTimeout(menuTimer);
    menuTimer = setTimeout(updateMenus, MENU_DELAY_MS);
  }

  effect(() => activeSession.value?.editor.model.onChange(invalidate));
  for (const source of [activeSession, activeDocument, canReopenTab, recentFiles, settings])
    source.subscribe(invalidate);
}
