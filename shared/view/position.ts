import { EngineError } from '../errors.ts';
import type { ViewEditableElement } from './element.ts';
import { ViewParent, ViewText, type ViewChild, type ViewNode } from './node.ts';

export type ViewPlace = number | 'before' | 'after' | 'end';

function lengthOf(node: ViewParent | ViewText): number {
  return node instanceof ViewText ? node.data.length : node.childCount;
}

/** Between two children of an element, or between two UTF-16 units of a text node. */
export class ViewPosition {
  constructor(
    readonly parent: ViewParent | ViewText,
    readonly offset: number,
  ) {
    if (!Number.isInteger(offset) || offset < 0 || offset > lengthOf(parent)) {
      throw new EngineError('view-position-out-of-range', `Offset ${offset} is outside its parent.`);
    }
  }

  static at(target: ViewPosition | ViewNode, place?: ViewPlace): ViewPosition {
    if (target instanceof ViewPosition) return target;
    if (place === 'before') return ViewPosition.before(target);
    if (place === 'after') return ViewPosition.after(target);
    if (place === undefined || !(target instanceof ViewParent || target instanceof ViewText)) {
      throw new EngineError('view-position-needs-place', 'A position at a node needs an offset or a place.');
    }
    return new ViewPosition(target, place === 'end' ? lengthOf(target) : place);
  }

  static before(node: ViewNode): ViewPosition {
    if (!node.parent) throw new EngineError('view-position-beside-root', 'Nothing stands beside a root.');
    return new ViewPosition(node.parent, node.parent.getChildIndex(node));
  }

  static after(node: ViewNode): ViewPosition {
    return ViewPosition.before(node).getShiftedBy(1);
  }

  get nodeBefore(): ViewChild | null {
    return this.parent instanceof ViewText ? null : (this.parent.getChild(this.offset - 1) ?? null);
  }

  get nodeAfter(): ViewChild | null {
    return this.parent instanceof ViewText ? null : (this.parent.getChild(this.offset) ?? null);
  }

  get isAtStart(): boolean {
    return this.offset === 0;
  }

  get isAtEnd(): boolean {
    return this.offset === lengthOf(this.parent);
  }

  get root(): ViewNode {
    return this.parent.root;
  }

  get editableElement(): ViewEditableElement | null {
    for (let node: ViewNode | null = this.parent; node; node = node.parent) {
      if (node.is('editableElement')) return node;
    }
    return null;
  }

  getShiftedBy(shift: number): ViewPosition {
    return new ViewPosition(this.parent, this.offset + shift);
  }

  isEqual(other: ViewPosition): boolean {
    return this.parent === other.parent && this.offset === other.offset;
  }

  isBefore(other: ViewPosition): boolean {
    return this.compareWith(other) === 'before';
  }

  isAfter(other: ViewPosition): boolean {
    return this.compareWith(other) === 'after';
  }

  compareWith(other: ViewPosition): 'before' | 'after' | 'same' | 'different' {
    if (this.isEqual(other)) return 'same';
    if (this.root !== other.root) return 'different';
    const mine = [...this.parent.getPath(), this.offset];
    const theirs = [...other.parent.getPath(), other.offset];
    for (const [depth, step] of mine.entries()) {
      const otherStep = theirs[depth];
      if (otherStep === undefined) return 'after';
      if (step !== otherStep) return step < otherStep ? 'before' : 'after';
    }
    return 'before';
  }
}
