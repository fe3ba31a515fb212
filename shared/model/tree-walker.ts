import type { ModelElement } from './element.ts';
import type { ModelParent } from './parent.ts';
import { shiftPath } from './path.ts';
import { ModelPosition } from './position.ts';
import { ModelText, ModelTextProxy } from './text.ts';

export type Direction = 'forward' | 'backward';

export interface WalkerOptions {
  direction?: Direction;
  /** Yield text one UTF-16 unit at a time. */
  singleCharacters?: boolean;
  /** Step over elements instead of into them. */
  shallow?: boolean;
  ignoreElementEnd?: boolean;
}

export type WalkerStep = { previousPosition: ModelPosition; nextPosition: ModelPosition } & (
  { type: 'elementStart' | 'elementEnd'; item: ModelElement } | { type: 'text'; item: ModelTextProxy }
);

/** Walks from a position over texts and element edges, up to `limit` or the end of the tree. */
export class ModelTreeWalker implements IterableIterator<WalkerStep> {
  private current: ModelPosition;
  private parent: ModelParent;
  private readonly forward: boolean;

  constructor(
    start: ModelPosition,
    private readonly options: WalkerOptions & { limit?: ModelPosition } = {},
  ) {
    this.current = start;
    this.parent = start.parent;
    this.forward = options.direction !== 'backward';
  }

  get position(): ModelPosition {
    return this.current;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<WalkerStep, undefined> {
    for (let step = this.step(); step; step = this.step()) {
      this.current = step.nextPosition;
      if (step.type !== 'elementEnd' || !this.options.ignoreElementEnd) return { done: false, value: step };
    }
    return { done: true, value: undefined };
  }

  private step(): WalkerStep | null {
    const { current: previousPosition, forward, parent } = this;
    const { limit, shallow } = this.options;
    if (limit && !(forward ? previousPosition.isBefore(limit) : previousPosition.isAfter(limit))) return null;

    const { root, path, offset } = previousPosition;
    const node = parent.getChildAtOffset(forward ? offset : offset - 1);
    if (node instanceof ModelText) return this.stepOverText(node);
    if (node && shallow) {
      const nextPosition = previousPosition.getShiftedBy(forward ? 1 : -1);
      return { type: 'elementStart', item: node, previousPosition, nextPosition };
    }
    if (node) {
      this.parent = node;
      const inside = forward ? [...path, 0] : [...shiftPath(path, -1), node.maxOffset];
      const nextPosition = new ModelPosition(root, inside);
      return { type: forward ? 'elementStart' : 'elementEnd', item: node, previousPosition, nextPosition };
    }
    if (!parent.parent || !parent.is('element')) return null;
    this.parent = parent.parent;
    const nextPosition = new ModelPosition(root, shiftPath(path.slice(0, -1), forward ? 1 : 0));
    return { type: forward ? 'elementEnd' : 'elementStart', item: parent, previousPosition, nextPosition };
  }

  private stepOverText(text: ModelText): WalkerStep {
    const { current: previousPosition, forward } = this;
    const { limit, singleCharacters } = this.options;
    const inText = previousPosition.offset - (text.startOffset ?? 0);
    let length = singleCharacters ? 1 : forward ? text.offsetSize - inText : inText;
    if (limit?.hasSameParentAs(previousPosition)) {
      length = Math.min(length, Math.abs(limit.offset - previousPosition.offset));
    }
    const item = new ModelTextProxy(text, forward ? inText : inText - length, length);
    const nextPosition = previousPosition.getShiftedBy(forward ? length : -length);
    return { type: 'text', item, previousPosition, nextPosition };
  }
}
