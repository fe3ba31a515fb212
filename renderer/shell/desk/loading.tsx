import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createEditor } from '../../../shared/features/index.ts';
import type { Snapshot } from '../../../shared/model/snapshot.ts';
import type { Tab } from '../../../shared/protocol/workspace.ts';
import { dressPaper } from '../../dom/look/paper.ts';
import { drawStill } from '../../dom/look/still.ts';
import { documents, send } from '../../session/workspace.ts';
import { allPainters } from '../faces.tsx';

/** Shows the start of a large file while the rest is read. The progress bar fades in only after a moment. */
export function Loading({ tab }: { tab: Tab }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { name = '', preview, styleSheets = [] } = documents.value[tab.document] ?? {};
  useLayoutEffect(() => {
    if (!preview || !scroller.current) return;
    const { dom } = drawStill(createEditor(preview.format, JSON.parse(preview.json) as Snapshot), {
      painters: allPainters(),
      resolveImage: () => null,
    });
    scroller.current.firstElementChild?.replaceChildren(dom);
  }, [preview]);
  useLayoutEffect(
    () =>
      scroller.current && preview ? dressPaper(scroller.current, preview.format, styleSheets) : undefined,
    [preview, styleSheets],
  );

  const label = `Opening “${name}”…`;
  return (
    <>
      <div class="scroller" ref={scroller} inert>
        <div class="sheet" />
      </div>
      <div class="loading">
        <p>{label}</p>
        <progress aria-label={label} />
        <button class="button" onClick={() => send({ type: 'closeTab', tab: tab.id })}>
          Cancel
        </button>
      </div>
    </>
  );
}
