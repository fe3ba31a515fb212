// Runs the entries of the command list, and keeps their states for the toolbar and the menus.
import { batch, effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals';
import { jsonEquals, type JsonValue } from '../../shared/json.ts';
import type { ModelChange } from '../../shared/model/model.ts';
import { COMMAND_IDS, commandOf, isCommandId, type CommandId } from '../../shared/protocol/commands.ts';
import type { CommandState } from '../../shared/protocol/requests.ts';
import { Keymap } from '../../shared/protocol/shortcuts.ts';
import { isMac } from '../input/keys.ts';
import { onMainEvent } from './bridge.ts';
import { openPicker } from './panels.ts';
import { AfterPause } from './pause.ts';
import { activeSession, shown } from './sessions.ts';
import { shownSource, type SourceLink } from './source/source-link.ts';
import { activeDocument, canReopenTab, recentFiles, send, settings } from './state.ts';
import { WINDOW_ACTIONS } from './window-actions.ts';

/** The menu bar is closed while the user types, so it can wait for a pause. */
const MENU_DELAY_MS = 200;

/** States that neither the engine nor a command's `needs` can tell. */
const SPECIAL_STATES: Partial<Record<CommandId, () => Partial<CommandState>>> = {
  reopenTab: () => ({ isEnabled: canReopenTab.value }),
  clearRecent: () => ({ isEnabled: recentFiles.value.length > 0 }),
  toggleVim: () => ({ isOn: settings.value.vim }),
  toggleAutosave: () => ({ isOn: settings.value.autosave }),
  toggleSpelling: () => ({ isOn: settings.value.spelling }),
  toggleOutline: () => ({ isOn: settings.value.outline }),
  toggleComments: () => ({
    isEnabled: !!shown.value && activeDocument.value?.status?.format !== 'text',
    isOn: shown.value?.session.showsComments.value ?? false,
  }),
  toggleSource: () => ({
    isEnabled: ['markdown', 'html'].includes(activeDocument.value?.status?.format ?? ''),
    isOn: shownSource.value !== undefined,
  }),
};

/** The engine commands that have a meaning in the source view. */
const IN_SOURCE: Readonly<Record<string, ((source: SourceLink) => void) | undefined>> = {
  undo: (source) => source.travel('undo'),
  redo: (source) => source.travel('redo'),
  selectAll: (source) => source.editor?.selectAll(),
};

const watched = new Map<CommandId, Signal<CommandState>>();

export function queryCommand(id: CommandId): CommandState {
  const { run, needs, leadsTo, isToggle = false } = commandOf(id);
  const engine = 'engine' in run ? run.engine : 'pick' in run ? run.pick : leadsTo;
  if (engine !== undefined) {
    const session = shownSource.value && !IN_SOURCE[engine] ? undefined : activeSession.value;
    const { isEnabled = false, value = null } = session?.editor.query(engine) ?? {};
    const argument = 'argument' in run ? run.argument : undefined;
    return { isEnabled, isOn: isToggle && (argument === undefined ? !!value : jsonEquals(value, argument)) };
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
    execute(run.engine, run.argument);
  } else if (queryCommand(id).isEnabled) {
    if ('pick' in run) openPicker.value = run.pick;
    else WINDOW_ACTIONS[run.window]();
  }
}

/** Runs an engine command, and puts the user back in the document. */
export function execute(name: string, argument?: JsonValue): void {
  if (shownSource.value) IN_SOURCE[name]?.(shownSource.value);
  else activeSession.value?.editor.execute(name, argument);
  shown.value?.view.focus();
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
    updateWatched();
    const states = Object.fromEntries(COMMAND_IDS.map((id) => [id, queryCommand(id)]));
    const summary = JSON.stringify(states);
    if (summary !== sentStates) send({ type: 'commandStates', states });
    sentStates = summary;
  }

  const updatingMenus = new AfterPause(MENU_DELAY_MS, updateMenus);

  function invalidate(): void {
    if (!isFrameRequested) requestAnimationFrame(updateWatched);
    isFrameRequested = true;
    updatingMenus.request();
  }

  /** Typing on changes no command's state that the toolbar cannot wait for. */
  function onChange({ batch }: ModelChange): void {
    if (batch?.header.joinsPrevious) updatingMenus.request();
    else invalidate();
  }

  effect(() => activeSession.value?.editor.model.onChange(onChange));
  effect(() => activeSession.value?.showsComments.subscribe(invalidate));
  for (const source of [shown, shownSource, activeDocument, canReopenTab, recentFiles, settings])
    source.subscribe(invalidate);
}
