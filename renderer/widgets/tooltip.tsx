import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

const DELAY_MS = 450;
const GAP = 6;

/** The one tooltip. Any control outside the document gets it by `data-tip`, with a shortcut by `data-keys`. */
export function Tooltip(): VNode | null {
  const element = useRef<HTMLDivElement>(null);
  const [target, setTarget] = useState<HTMLElement | null>(null);

  useEffect(() => {
    const listening = new AbortController();
    let timer: number | undefined;
    let pointed: HTMLElement | null = null;

    function point(next: HTMLElement | null): void {
      if (next === pointed) return;
      pointed = next;
      clearTimeout(timer);
      setTarget(null);
      if (next) timer = setTimeout(() => setTarget(next), DELAY_MS);
    }

    function follow({ target: from, type }: Event): void {
      const isMeant =
        from instanceof Element &&
        !from.closest('.sheet') &&
        (type !== 'focusin' || from.matches(':focus-visible'));
      point(isMeant ? from.closest('[data-tip]') : null);
    }

    const options = { signal: listening.signal, capture: true };
    for (const type of ['pointerover', 'focusin']) document.addEventListener(type, follow, options);
    for (const type of ['pointerdown', 'pointerleave', 'keydown'])
      document.addEventListener(type, () => point(null), options);
    return () => listening.abort();
  }, []);

  useLayoutEffect(() => {
    const tip = element.current;
    if (!tip || !target) return;
    const { left, width, top, bottom } = target.getBoundingClientRect();
    const centred = left + (width - tip.offsetWidth) / 2;
    tip.style.left = `${Math.max(GAP, Math.min(centred, innerWidth - tip.offsetWidth - GAP))}px`;
    tip.style.top = `${bottom + GAP + tip.offsetHeight < innerHeight ? bottom + GAP : top - GAP - tip.offsetHeight}px`;
  }, [target]);

  if (!target?.isConnected) return null;
  return (
    <div ref={element} class="tooltip" role="tooltip">
      {target.dataset.tip}
      {target.dataset.keys && <kbd>{target.dataset.keys}</kbd>}
    </div>
  );
}
