import { EngineError } from '../errors.ts';
import type { ViewAttributeElement } from './attribute-element.ts';
import { ViewText, type ViewChild, type ViewParent } from './node.ts';
import { ViewPosition } from './position.ts';
import { ViewRange } from './range.ts';

/** A run of a container's children, with no attribute element reaching over either edge. */
export interface ChildSpan {
  readonly parent: ViewParent;
  readonly from: number;
  readonly to: number;
}

/** Splits text and attribute elements up to the container, and gives the place between the halves. */
function breakAt({ parent, offset }: ViewPosition): { parent: ViewParent; offset: number } {
  if (!parent.is('$text') && !parent.is('attributeElement')) return { parent, offset };
  const length = parent.is('$text') ? parent.data.length : parent.childCount;
  const before = ViewPosition.before(parent);
  if (offset === length) return breakAt(before.getShiftedBy(1));
  if (offset === 0) return breakAt(before);

  let tail: ViewChild;
  if (parent.is('$text')) {
    tail = new ViewText(parent.data.slice(offset));
    parent.data = parent.data.slice(0, offset);
  } else {
    tail = parent.clone();
    tail.replaceChildren(parent.removeChildren(offset, length - offset));
  }
  parent.parent?.insertChildren(before.offset + 1, [tail]);
  return breakAt(before.getShiftedBy(1));
}

export function breakAround(range: ViewRange): ChildSpan {
  if (containerOf(range.start) !== containerOf(range.end)) {
    throw new EngineError('view-range-crosses-container', 'The range must start and end in one container.');
  }
  const { parent, offset: end } = breakAt(range.end);
  if (range.isCollapsed) return { parent, from: end, to: end };
  const following = parent.childCount - end;
  const from = breakAt(range.start).offset;
  return { parent, from, to: parent.childCount - following };
}

function containerOf({ parent }: ViewPosition): ViewParent | ViewText {
  let node = parent;
  while ((node.is('$text') || node.is('attributeElement')) && node.parent) node = node.parent;
  return node;
}

/** Joins the texts or similar attribute elements that meet at the position, and gives the seam. */
export function mergeAt(position: ViewPosition): ViewPosition {
  const { parent, nodeBefore: left, nodeAfter: right } = position;
  if (parent.is('attributeElement') && parent.isEmpty && parent.parent) {
    const before = ViewPosition.before(parent);
    parent.remove();
    return mergeAt(before);
  }
  if (left?.is('$text') && right?.is('$text')) {
    const seam = left.data.length;
    left.data += right.data;
    right.remove();
    return new ViewPosition(left, seam);
  }
  if (left?.is('attributeElement') && right?.is('attributeElement') && left.isSimilar(right)) {
    const seam = left.childCount;
    left.insertChildren(seam, right.removeChildren(0, right.childCount));
    right.remove();
    return mergeAt(new ViewPosition(left, seam));
  }
  return position;
}

/** Replaces the span's nodes with what `rewrite` makes of them, and joins what then meets. */
export function rewriteSpan(span: ChildSpan, rewrite: (nodes: ViewChild[]) => ViewChild[]): ViewRange {
  const { parent, from, to } = span;
  const following = parent.removeChildren(to, parent.childCount - to);
  const nodes = rewrite(parent.removeChildren(from, to - from));
  for (const [index, node] of nodes.entries()) {
    if (index === 0) parent.appendChild(node);
    else appendMerging(parent, node);
  }
  parent.insertChildren(parent.childCount, following);

  const start = mergeAt(new ViewPosition(parent, from));
  if (nodes.length === 0) return new ViewRange(start);
  return new ViewRange(start, mergeAt(new ViewPosition(parent, parent.childCount - following.length)));
}

function appendMerging(parent: ViewParent, node: ViewChild): void {
  parent.appendChild(node);
  mergeAt(new ViewPosition(parent, parent.childCount - 1));
}

function rewriteChildren(element: ViewParent, rewrite: (nodes: ViewChild[]) => ViewChild[]): void {
  for (const node of rewrite(element.removeChildren(0, element.childCount))) appendMerging(element, node);
}

export function wrapNodes(nodes: ViewChild[], wrapper: ViewAttributeElement): ViewChild[] {
  return nodes.map((node) => {
    if (node.is('attributeElement')) {
      if (node.isSimilar(wrapper) || node.mergeFrom(wrapper)) return node;
      if (node.compareNesting(wrapper) < 0) {
        rewriteChildren(node, (children) => wrapNodes(children, wrapper));
        return node;
      }
    }
    const copy = wrapper.clone();
    copy.appendChild(node);
    return copy;
  });
}

export function unwrapNodes(nodes: ViewChild[], wrapper: ViewAttributeElement): ViewChild[] {
  return nodes.flatMap((node) => {
    if (!node.is('attributeElement')) return [node];
    if (node.isSimilar(wrapper)) return unwrapNodes(node.removeChildren(0, node.childCount), wrapper);
    if (wrapper.attributes.size === 0 || !node.subtract(wrapper)) {
      rewriteChildren(node, (children) => unwrapNodes(children, wrapper));
    }
    return [node];
  });
}

/** Appends without looking at more than the parent's last branch, so a block is built in linear time. */
export function appendWrapped(
  parent: ViewParent,
  node: ViewChild,
  wrappers: readonly ViewAttributeElement[],
): void {
  let target = parent;
  for (const wrapper of nest(wrappers)) {
    const last = target.lastChild;
    if (last?.is('attributeElement') && last.isSimilar(wrapper)) {
      target = last;
    } else {
      target.appendChild(wrapper);
      target = wrapper;
    }
  }
  const last = target.lastChild;
  if (node.is('$text') && last?.is('$text')) last.data += node.data;
  else target.appendChild(node);
}

/** Copies of the wrappers from the outermost in, with those that can share one element joined. */
function nest(wrappers: readonly ViewAttributeElement[]): ViewAttributeElement[] {
  const nested: ViewAttributeElement[] = [];
  for (const wrapper of wrappers.length > 1 ? wrappers.toSorted((a, b) => a.compareNesting(b)) : wrappers) {
    if (!nested.at(-1)?.mergeFrom(wrapper)) nested.push(wrapper.clone());
  }
  return nested;
}
