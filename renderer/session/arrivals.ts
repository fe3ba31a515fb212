// A large document's blocks reach the window while main is still reading the rest, so that both build at once.
import { effect } from '@preact/signals';
import { nodeFromJSON } from '../../shared/model/element.ts';
import type { ModelChild } from '../../shared/model/node.ts';
import { onMainEvent } from './bridge.ts';
import { activeTab } from './workspace.ts';

const arrived = new Map<string, ModelChild[]>();

export function collectArrivals(): void {
  onMainEvent((event) => {
    if (event.type !== 'blocks') return;
    const blocks = arrived.get(event.document) ?? [];
    // Those after a missed piece are of no use.
    if (blocks.length !== event.from) return;
    blocks.push(...event.nodes.map(nodeFromJSON));
    arrived.set(event.document, blocks);
  });
  effect(() => {
    const shown = activeTab.value?.document;
    for (const document of arrived.keys()) if (document !== shown) arrived.delete(document);
  });
}

/** The first blocks of the document as it was read, or all of them. */
export function takeArrived(document: string): ModelChild[] {
  const blocks = arrived.get(document) ?? [];
  arrived.delete(document);
  return blocks;
}
