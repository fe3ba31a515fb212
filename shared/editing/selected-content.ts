import { ModelElement } from '../model/element.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import type { Model } from '../model/model.ts';
import type { ModelChild } from '../model/node.ts';
import type { ModelParent } from '../model/parent.ts';
import type { Path } from '../model/path.ts';
import { ModelRange } from '../model/range.ts';
import { measureMarkers } from './carry-markers.ts';

/** A copy of what the range holds, with the elements that it cuts through and the markers on its text. */
export function getSelectedContent({ schema, markers }: Model, range: ModelRange): ModelDocumentFragment {
  let ancestor = range.getCommonAncestor();
  const depth = ancestor.getPath().length;
  let nodes = copyBetween(ancestor, range.start.path.slice(depth), range.end.path.slice(depth));
  // List items or table rows make no sense without the element that they stand in.
  while (ancestor.parent && nodes.some((node) => !schema.checkChild('$documentFragment', node))) {
    nodes = [new ModelElement(ancestor.name, ancestor.attributes, nodes)];
    ancestor = ancestor.parent;
  }
  const fragment = new ModelDocumentFragment(nodes);
  const touching = markers
    .getMarkersTouchingRange(range)
    .map((marker) => ({ name: marker.name, data: marker.data, range: marker.getRange() }));
  for (const copy of measureMarkers(touching, range)(ModelRange.in(fragment))) {
    fragment.markers.set(copy.name, copy.range);
    if (copy.data !== undefined) fragment.markerData.set(copy.name, copy.data);
  }
  return fragment;
}

/** The paths start in `parent`; an empty one stands for its edge. An element that is only touched is left out. */
function copyBetween(
  parent: ModelParent,
  [from = 0, ...inFirst]: Path,
  [to = parent.maxOffset, ...inLast]: Path,
): ModelChild[] {
  const nodes = parent.sliceByOffset(from, inLast.length ? to + 1 : to);
  return nodes.flatMap((node, index): ModelChild[] => {
    const start = index === 0 ? inFirst : [];
    const end = index === nodes.length - 1 ? inLast : [];
    if (!node.is('element') || start.length + end.length === 0) return [node.clone()];
    const children = copyBetween(node, start, end);
    return children.length || node.isEmpty ? [new ModelElement(node.name, node.attributes, children)] : [];
  });
}
