import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { dressPaper } from '../../dom/look/paper.ts';
import type { Session, SessionProps } from '../../session/session.ts';
import { shown } from '../../session/sessions.ts';
import { ShownPage } from '../../session/shown-page.ts';
import { documents } from '../../session/workspace.ts';
import { allPainters, askFaces, faces } from '../faces.tsx';
import { Overlay } from '../overlay/overlay.tsx';

/** Hosts a view of the document. Preact never looks inside the sheet. */
export function Sheet({ session }: SessionProps): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState<ShownPage>();
  // A new view asks again for all that the document refers to.
  const access = useComputed(() => {
    const info = documents.value[session.document];
    return JSON.stringify([info?.allowsRemoteImages, info?.path]);
  }).value;
  const styleSheets = useComputed(() => documents.value[session.document]?.styleSheets).value;

  useLayoutEffect(
    () => (scroller.current ? dressPaper(scroller.current, session.format, styleSheets ?? []) : undefined),
    [styleSheets],
  );
  useLayoutEffect(() => {
    if (!scroller.current || !sheet.current) return undefined;
    const made = show(session, scroller.current, sheet.current);
    setPage((shown.value = made));
    return () => {
      if (shown.peek() === made) shown.value = undefined;
      made.dispose();
    };
  }, [session, access]);
  return (
    <div class="scroller" ref={scroller}>
      <div class="sheet" ref={sheet} />
      {page && <Overlay page={page} />}
    </div>
  );
}

function show(session: Session, scroller: HTMLElement, sheet: HTMLElement): ShownPage {
  const page = new ShownPage(session, scroller, sheet, {
    painters: allPainters(),
    resolveImage: (src) => askFaces((face) => face.resolveImage?.(session, src)) ?? null,
  });
  for (const face of faces()) face.attach?.(page);
  if (!document.activeElement?.matches('[role=tab]:focus-visible')) page.view.focus();
  page.restorePlace();
  return page;
}
