// A tab gets its editor when it is first shown, and keeps it, in step with main, until it leaves the window.
import { computed, effect, signal } from '@preact/signals';
import { createEditor } from '../../shared/features/index.ts';
import type { ModelChild } from '../../shared/model/node.ts';
import type { MainEvent } from '../../shared/protocol/events.ts';
import { Replica } from '../../shared/sync/replica.ts';
import { HeldKeys } from '../input/held-keys.ts';
import { collectArrivals, takeArrived } from './arrivals.ts';
import { onMainEvent, request } from './bridge.ts';
import { Session } from './session.ts';
import type { ShownPage } from './shown-page.ts';
import { activeDocument, activeTab, documents, reportError, send, tabs } from './workspace.ts';

const sessions = signal<ReadonlyMap<string, Session>>(new Map());
/** By tab, with the blocks that have arrived ahead. */
const connecting = new Map<string, ModelChild[]>();

export const activeSession = computed(() => sessions.value.get(activeTab.value?.id ?? ''));
/** The view that commands go to. */
export const shown = signal<ShownPage | undefined>(undefined);
export const heldKeys = new HeldKeys();

export function startSessions(): void {
  collectArrivals();
  onMainEvent((event) => {
    if (event.type === 'sync') sessions.value.get(event.tab)?.replica.receive(event.message);
    else if (event.type === 'connected') open(event);
    else if (event.type === 'drain') void drain(event.token);
  });

  effect(() => {
    const tab = activeTab.value?.id;
    if (tab === undefined || activeSession.value || !activeDocument.value?.status || connecting.has(tab))
      return;
    const blocks = takeArrived(activeTab.value?.document ?? '');
    connecting.set(tab, blocks);
    request({ type: 'connect', tab, blockCount: blocks.length }).catch((error: unknown) => {
      connecting.delete(tab);
      if (tabs.value.some(({ id }) => id === tab)) reportError(error);
    });
  });

  effect(() => {
    const present = new Set(tabs.value.map(({ id }) => id));
    for (const session of sessions.peek().values()) if (!present.has(session.tab)) close(session);
  });
}

function open({ tab, state, place }: Extract<MainEvent, { type: 'connected' }>): void {
  const blocks = state.snapshot.root.children ? undefined : connecting.get(tab);
  connecting.delete(tab);
  const document = tabs.value.find(({ id }) => id === tab)?.document ?? '';
  const format = documents.value[document]?.status?.format;
  if (!format) return;
  const editor = createEditor(format, { ...state.snapshot, blocks });
  const caret = place?.caret && { regions: [{ anchor: place.caret, head: place.caret }], main: 0 };
  const replica = new Replica(editor.model, { ...state, selection: caret ?? state.selection }, (message) => {
    request({ type: 'edit', tab, message }).catch((error: unknown) => startOver(String(error)));
  });
  const session = new Session(tab, document, format, editor, replica, place);

  /** Without a session the tab connects again, and so shows what main holds. */
  function startOver(reason: string): void {
    if (sessions.value.get(tab) !== session) return;
    reportError(`The last edit could not be applied and was taken back. ${reason}`);
    close(session);
  }

  replica.onRejected(startOver);
  sessions.value = new Map(sessions.value).set(tab, session);
}

function close(session: Session): void {
  session.parts.dispose();
  sessions.value = new Map([...sessions.peek()].filter(([, other]) => other !== session));
}

async function drain(token: string): Promise<void> {
  await heldKeys.drain();
  shown.peek()?.rememberPlace();
  await Promise.all(
    [...sessions.value.values()].flatMap(({ drains }) => Array.from(drains, (wait) => wait())),
  );
  send({ type: 'drained', token });
}
