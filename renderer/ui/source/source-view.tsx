import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Session } from '../sessions.ts';
import { shownSource, SourceLink } from './source-link.ts';

export function SourceView({ session }: { session: Session }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const link = new SourceLink(session, host.current.attachShadow({ mode: 'open' }));
    shownSource.value = link;
    return () => {
      shownSource.value = undefined;
      void link.close();
    };
  }, []);
  return <div class="source" ref={host} />;
}
