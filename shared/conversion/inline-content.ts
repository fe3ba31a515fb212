import type { ModelElement } from '../model/element.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelRange } from '../model/range.ts';
import type { ViewAttributeElement } from '../view/attribute-element.ts';
import type { ViewElement } from '../view/element.ts';
import { ViewText, type ViewChild, type ViewParent } from '../view/node.ts';
import type { Downcast, DowncastMarker } from './downcast.ts';
import { findSegments, type MarkedSpan } from './segments.ts';

/** Converts the children of a parent that holds text, with their formatting and the markers that touch it. */
export function fillInlineContent(
  downcast: Downcast,
  parent: ModelParent,
  slot: ViewParent,
  markers: readonly DowncastMarker[],
  convertElement: (element: ModelElement) => readonly ViewChild[],
): void {
  const { spans, edges } = placeMarkers(downcast, parent, markers);
  if (downcast.api.pipeline === 'editing') spans.push(...findSegments(parent, downcast.api.writer));
  const cuts = [
    ...new Set([0, ...edges.keys(), ...spans.flatMap(({ from, to }) => [from, to]), parent.maxOffset]),
  ];
  const { writer } = downcast.api;
  cuts.sort((a, b) => a - b);
  for (const [index, from] of cuts.entries()) {
    const to = cuts[index + 1] ?? from;
    // An edge stays inside the formatting that surrounds it, which it would otherwise cut in two.
    const around = from > 0 && edges.has(from) ? sharedWrappers(downcast, parent, from) : [];
    for (const edge of edges.get(from) ?? []) writer.append(slot, edge, around);
    const highlights = spans
      .filter((span) => span.from <= from && span.to >= to)
      .map(({ wrapper }) => wrapper);
    for (const node of cuts.length === 2 && index === 0
      ? parent.getChildren()
      : parent.sliceByOffset(from, to)) {
      const wrappers = downcast.createWrappers(node).concat(highlights);
      if (node.is('element')) for (const view of convertElement(node)) writer.append(slot, view, wrappers);
      else writer.append(slot, new ViewText(node.data), wrappers);
    }
  }
}

function sharedWrappers(downcast: Downcast, parent: ModelParent, offset: number): ViewAttributeElement[] {
  const [before = [], after = []] = [offset - 1, offset].map((at) => {
    const node = parent.getChildAtOffset(at);
    return node ? downcast.createWrappers(node) : [];
  });
  return before.filter((wrapper) => after.some((other) => other.isSimilar(wrapper)));
}

function placeMarkers(
  downcast: Downcast,
  parent: ModelParent,
  markers: readonly DowncastMarker[],
): { spans: MarkedSpan[]; edges: Map<number, ViewElement[]> } {
  const spans: MarkedSpan[] = [];
  const edges = new Map<number, ViewElement[]>();
  for (const marker of markers.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const converter = downcast.markerConverterOf(marker);
    const range = marker.getRange();
    const covered = converter?.highlight && range.getIntersection(ModelRange.in(parent));
    const wrapper = covered && converter.highlight?.(marker, downcast.api);
    if (covered && wrapper && covered.isFlat && covered.start.parent === parent) {
      spans.push({ from: covered.start.offset, to: covered.end.offset, wrapper });
    }
    for (const edge of ['start', 'end'] as const) {
      const { parent: edgeParent, offset } = range[edge];
      const element = edgeParent === parent && converter?.edge?.(marker, edge, downcast.api);
      if (element) edges.set(offset, [...(edges.get(offset) ?? []), element]);
    }
  }
  return { spans, edges };
}
