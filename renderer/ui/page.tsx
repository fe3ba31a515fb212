import { computed, useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { EditorView } from '../editor-view.ts';
import { colourCodeOnScreen } from './decorations/code-colours.ts';
import { PAINTERS } from './decorations/math.ts';
import { applyOwnStyles } from './decorations/own-styles.ts';
import { checkSpelling } from './decorations/spelling.ts';
import { imageStoreOf, resolveImage } from './images.ts';
import { Overlay } from './overlay/overlay.tsx';
import { AfterPause } from './pause.ts';
import { scrollToPlace } from './place.ts';
import { rememberPlace, shown, type Session } from './sessions.ts';
import { documents, isScreenReaderOn, send, settings } from './state.ts';
import { viewStatus } from './status-bar.tsx';
import { WINDOW_HOST } from './window-host.ts';

const PLACE_DELAY_MS = 300;

/** Hosts the editor's view. Preact never looks inside the sheet. */
export function Page({ session }: { session: Session }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  // A new view asks for every image again.
  const imageRules = useComputed(() => {
    const info = documents.value[session.document];
    return JSON.stringify([info?.allowsRemoteImages, info?.path]);
  }).value;
  const styleSheets = useComputed(() => documents.value[session.document]?.styleSheets).value;

  useLayoutEffect(
    () => (scroller.current ? applyOwnStyles(styleSheets ?? [], scroller.current) : undefined),
    [styleSheets],
  );
  useLayoutEffect(
    () => (scroller.current && sheet.current ? mount(session, scroller.current, sheet.current) : undefined),
    [session, imageRules],
  );
  return (
    <div class="scroller" ref={scroller}>
      <div class="sheet" ref={sheet} />
      {shown.value?.session === session && <Overlay page={shown.value} />}
    </div>
  );
}

function mount(session: Session, scroller: HTMLElement, sheet: HTMLElement): () => void {
  const { model } = session.editor;
  const view = new EditorView(session.editor, {
    scroller,
    host: WINDOW_HOST,
    painters: PAINTERS,
    resolveImage: (src) => resolveImage(session, src),
    images: imageStoreOf(session),
    openLink: (href) => send({ type: 'openLink', href }),
  });
  sheet.append(view.dom);

  const page = { session, view, scroller };
  const remembering = new AfterPause(PLACE_DELAY_MS, rememberPlace);
  const isVimOn = computed(() => settings.value.vim);
  const disposers = [
    view.onStatus((status) => (viewStatus.value = status)),
    model.onChange(remembering.request),
    remembering.cancel,
    isVimOn.subscribe((isOn) => view.setVim(isOn)),
    isScreenReaderOn.subscribe((isOn) => view.setScreenReader(isOn)),
    checkSpelling(page),
    colourCodeOnScreen(page),
  ];
  scroller.addEventListener('scroll', remembering.request, { passive: true });
  if (!document.activeElement?.matches('[role=tab]:focus-visible')) view.focus();
  if (session.place) scrollToPlace(model, view, scroller, session.place);
  shown.value = page;

  return () => {
    rememberPlace();
    scroller.removeEventListener('scroll', remembering.request);
    for (const dispose of disposers) dispose();
    shown.value = viewStatus.value = undefined;
    view.destroy();
  };
}
