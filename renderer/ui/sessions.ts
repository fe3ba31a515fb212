// A tab gets its editor when it is first shown, and keeps it, in step with main, until it leaves the window.
import { computed, effect, signal, type Signal } from '@preact/signals';
import type { Editor } from '../../shared/editor.ts';
import { createEditor } from '../../shared/features/index.ts';
import type { ModelChild } from '../../shared/model/node.ts';
import type { MainEvent } from '../../shared/protocol/events.ts';
import type { Place } from '../../shared/protocol/requests.ts';
import { Replica } from '../../shared/sync/replica.ts';
import type { EditorView } from '../editor-view.ts';
import { collectArrivals, takeArrived } from './arrivals.ts';
import { onMainEvent, request } from './bridge.ts';
import { placeOf } from './place.ts';
import { SourceSwitch } from './source/source-switch.ts';
import { activeDocument, activeTab, documents, reportError, send, tabs } from './state.ts';

export interface Session {
  readonly tab: string;
  readonly document: string;
  readonly editor: Editor;
  readonly replica: Replica;
  readonly source: SourceSwitch;
  readonly showsComments: Signal<boolean>;
  place: Place | undefined;
}

export interface Shown {
  readonly session: Session;
  readonly view: EditorView;
  readonly scroller: HTMLElement;
}

/** In a window of this width, a document's comments show from the start. */
const ROOM_FOR_COMMENTS = 900;

const sessions = signal<ReadonlyMap<string, Session>>(new Map());
/** By tab, with the blocks that have arrived ahead. */
const connecting = new Map<string, ModelChild[]>();

export const activeSession = computed(() => sessions.value.get(activeTab.value?.id ?? ''));
/** Only the active tab has a view. */
export const shown = signal<Shown | undefined>(undefined);

export function startSessions(): void {
  collectArrivals();
  onMainEvent((event) => {
    if (event.type === 'sync') sessions.value.get(event.tab)?.replica.receive(event.message);
    else if (event.type === 'source') sessions.value.get(event.tab)?.source.receive(event.message);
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

/** Notes where the shown tab is scrolled to, here and in main. */
export function rememberPlace(): void {
  const current = shown.peek();
  const place = current && placeOf(current.session.editor.model, current.view, current.scroller);
  if (!current || !place) return;
  const { session } = current;
  session.place = { ...place, caret: undefined };
  // The tab may have closed just now, and then its place does not matter.
  request({ type: 'place', tab: session.tab, place }).catch(() => undefined);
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
  const session: Session = {
    tab,
    document,
    editor,
    replica,
    place,
    source: new SourceSwitch({ tab, document, editor, replica }),
    showsComments: signal(
      innerWidth >= ROOM_FOR_COMMENTS && editor.model.markers.getMarkersGroup('comment').length > 0,
    ),
  };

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
  session.replica.dispose();
  sessions.value = new Map([...sessions.peek()].filter(([, other]) => other !== session));
}

async function drain(token: string): Promise<void> {
  rememberPlace();
  await Promise.all(
    [...sessions.value.values()].flatMap(({ replica, source }) => [replica.drain(), source.drain()]),
  );
  send({ type: 'drained', token });
}
