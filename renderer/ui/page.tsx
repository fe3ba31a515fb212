import { computed, useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { EditorView } from '../editor-view.ts';
import { resolveImage, storeImage } from './images.ts';
import { scrollToPlace } from './place.ts';
import { rememberPlace, shown, type Session } from './sessions.ts';
import { documents, isScreenReaderOn, send, settings } from './state.ts';
import { viewStatus } from './status-bar.tsx';

const PLACE_DELAY_MS = 300;

/** Hosts the editor's view. Preact never looks inside the scroller. */
export function Page({ session }: { session: Session }): VNode {
  const scrollerRef = useRef<HTMLDivElement>(null);
  // A new view asks for every image again.
  const imageRules = useComputed(() => {
    const info = documents.value[session.document];
    return JSON.stringify([info?.allowsRemoteImages, info?.path]);
  }).value;

  useLayoutEffect(
    () => (scrollerRef.current ? mount(session, scrollerRef.current) : undefined),
    [session, imageRules],
  );
  return <div class="scroller" ref={scrollerRef} />;
}

function mount(session: Session, scroller: HTMLElement): () => void {
  const { model } = session.editor;
  const view = new EditorView(session.editor, {
    scroller,
    resolveImage: (src) => resolveImage(session, src),
    storeImage: (file) => storeImage(session, file),
    openLink: (href) => send({ type: 'openLink', href }),
  });
  scroller.append(view.dom);

  let placeTimer: number | undefined;
  function rememberPlaceSoon(): void {
    clearTimeout(placeTimer);
    placeTimer = setTimeout(rememberPlace, PLACE_DELAY_MS);
  }

  const isVimOn = computed(() => settings.value.vim);
  const disposers = [
    view.onStatus((status) => (viewStatus.value = status)),
    model.onChange(rememberPlaceSoon),
    isVimOn.subscribe((isOn) => view.setVim(isOn)),
    isScreenReaderOn.subscribe((isOn) => view.setScreenReader(isOn)),
  ];
  scroller.addEventListener('scroll', rememberPlaceSoon, { passive: true });
  if (!document.activeElement?.matches('[role=tab]:focus-visible')) view.focus();
  if (session.place) scrollToPlace(model, view, scroller, session.place);
  shown.value = { session, view, scroller };

  return () => {
    rememberPlace();
    clearTimeout(placeTimer);
    scroller.removeEventListener('scroll', rememberPlaceSoon);
    for (const dispose of disposers) dispose();
    shown.value = viewStatus.value = undefined;
    view.destroy();
    scroller.replaceChildren();
  };
}
