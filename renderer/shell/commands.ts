// Runs the catalogue's commands, and keeps their states for the toolbar and the menus.
import { batch, effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals';
import { COMMAND_IDS, commandOf, isCommandId, type CommandId } from '../../shared/catalogue/commands.ts';
import { Keymap } from '../../shared/catalogue/shortcuts.ts';
import { jsonEquals } from '../../shared/json.ts';
import type { ModelChange } from '../../shared/model/model.ts';
import type { CommandCall } from '../../shared/names.ts';
import type { EntryState } from '../../shared/protocol/requests.ts';
import { isMac } from '../input/platform.ts';
import { AfterPause } from '../scheduling/pause.ts';
import { onMainEvent } from '../session/bridge.ts';
import { activeSession, shown } from '../session/sessions.ts';
import { activeDocument, send } from '../session/workspace.ts';
import { openPicker } from './dialogs/open.ts';
import type { WindowCommandId } from './face.ts';
import { askFaces, faces } from './faces.tsx';

/** The menu bar is closed while the user types, so it can wait for a pause. */
const MENU_DELAY_MS = 200;

const watched = new Map<CommandId, Signal<EntryState>>();

export function queryCommand(id: CommandId): EntryState {
  const { run, needs, leadsTo, isToggle = false } = commandOf(id);
  const [engine, argument] = 'engine' in run ? run.engine : ['pick' in run ? run.pick : leadsTo];
  if (engine !== undefined) {
    const session = activeSession.value;
    const standIn = session?.standIn.value;
    const editor = standIn && !standIn.commands[id] ? undefined : session?.editor;
    const { isEnabled = false, value = null } = editor?.query(engine) ?? {};
    return { isEnabled, isOn: isToggle && (argument === undefined ? !!value : jsonEquals(value, argument)) };
  }
  const info = activeDocument.value;
  const has = { tab: info, document: info?.status, file: info?.status && info.path };
  return {
    isEnabled: !needs || Boolean(has[needs]),
    isOn: false,
    ...askFaces(({ states }) => states?.[id]?.()),
  };
}

/** For controls that are always on screen: it is brought up to date once a frame, and notifies only of a change. */
export function watchCommand(id: CommandId): ReadonlySignal<EntryState> {
  const state = watched.get(id) ?? signal(untracked(() => queryCommand(id)));
  watched.set(id, state);
  return state;
}

export function runCommand(id: CommandId): void {
  const { run } = commandOf(id);
  const inStandIn = activeSession.value?.standIn.value?.commands[id];
  if (inStandIn) {
    inStandIn();
  } else if ('main' in run) {
    // Main knows better whether it applies: this window may not yet have heard of the latest tab.
    send({ type: 'action', action: run.main });
  } else if ('engine' in run) {
    execute(...run.engine);
  } else if (queryCommand(id).isEnabled) {
    if ('pick' in run) openPicker.value = id;
    else actionOf(id)();
  }
}

/** Runs an engine command on the page, and puts the user back in it. */
export function execute(...call: CommandCall): void {
  const session = activeSession.value;
  if (!session?.standIn.value) session?.editor.execute(...call);
  shown.value?.view.focus();
}

export function startCommands(): void {
  for (const id of COMMAND_IDS) if ('window' in commandOf(id).run) actionOf(id);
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

function actionOf(id: CommandId): () => unknown {
  const action = askFaces(({ actions }) => actions?.[id as WindowCommandId]);
  if (!action) throw new Error(`No face has an action for the command "${id}".`);
  return action;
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
  effect(() => {
    // Reading the states that go by signals subscribes to those.
    for (const { states = {} } of faces()) for (const read of Object.values(states)) read();
    invalidate();
  });
  effect(() => activeSession.value?.standIn.subscribe(invalidate));
  for (const source of [shown, activeDocument]) source.subscribe(invalidate);
}
