import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shownSource, type SourceLink } from './source-link.ts';

export function SourceView({ link }: { link: SourceLink }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const hide = link.show(host.current.attachShadow({ mode: 'open' }));
    shownSource.value = link;
    return () => {
      shownSource.value = undefined;
      hide();
    };
  }, []);
  return <div class="source" ref={host} />;
}
