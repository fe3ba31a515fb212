import type { IconNode } from 'lucide';
import { h, type VNode } from 'preact';

export function Icon({ node }: { node: IconNode }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {node.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}
