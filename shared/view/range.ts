import type { ViewElement } from './element.ts';
import type { ViewChild, ViewNode } from './node.ts';
import { ViewPosition } from './position.ts';

export class ViewRange {
  constructor(
    readonly start: ViewPosition,
    readonly end: ViewPosition = start,
  ) {}

  static in(node: ViewNode): ViewRange {
    return new ViewRange(ViewPosition.at(node, 0), ViewPosition.at(node, 'end'));
  }

  static on(node: ViewNode): ViewRange {
    return new ViewRange(ViewPosition.before(node), ViewPosition.after(node));
  }

  get isCollapsed(): boolean {
    return this.start.isEqual(this.end);
  }

  get isFlat(): boolean {
    return this.start.parent === this.end.parent;
  }

  isEqual(other: ViewRange): boolean {
    return this.start.isEqual(other.start) && this.end.isEqual(other.end);
  }

  /** The edges do not count. */
  containsPosition(position: ViewPosition): boolean {
    return position.isAfter(this.start) && position.isBefore(this.end);
  }

  isIntersecting(other: ViewRange): boolean {
    return this.start.isBefore(other.end) && this.end.isAfter(other.start);
  }

  /** The smallest range around the same content: formatting and UI elements at the edges are left out. */
  getTrimmed(): ViewRange {
    const start = skipFormatting(this.start, true);
    return start.isBefore(this.end)
      ? new ViewRange(start, skipFormatting(this.end, false))
      : new ViewRange(start);
  }

  /** The element that the range holds, if it holds exactly one and nothing else. */
  getContainedElement(): ViewElement | null {
    if (this.isCollapsed) return null;
    const { start, end } = this;
    const first = start.parent.is('$text') && start.isAtEnd ? start.parent.nextSibling : start.nodeAfter;
    const last = end.parent.is('$text') && end.isAtStart ? end.parent.previousSibling : end.nodeBefore;
    return first === last && first?.is('element') ? first : null;
  }
}

/** Moves over everything that takes no room, up to the next text, leaf or container edge. */
function skipFormatting(from: ViewPosition, forward: boolean): ViewPosition {
  for (let position = from; ;) {
    const { parent } = position;
    const next: ViewChild | null = forward ? position.nodeAfter : position.nodeBefore;
    const isAtEdge = forward ? position.isAtEnd : position.isAtStart;
    if (next?.is('uiElement')) {
      position = position.getShiftedBy(forward ? 1 : -1);
    } else if (next && (next.is('$text') || next.is('attributeElement'))) {
      position = ViewPosition.at(next, forward ? 0 : 'end');
    } else if (isAtEdge && parent.parent && (parent.is('$text') || parent.is('attributeElement'))) {
      position = ViewPosition.at(parent, forward ? 'after' : 'before');
    } else {
      return position;
    }
  }
}
