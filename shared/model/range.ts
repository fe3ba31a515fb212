import { EngineError } from '../errors.ts';
import type { ModelElement } from './element.ts';
import type { ModelItem } from './node.ts';
import type { ModelParent } from './parent.ts';
import { commonLength, parentPath, type Path } from './path.ts';
import { ModelPosition } from './position.ts';
import type { ModelTextProxy } from './text.ts';
import { ModelTreeWalker, type WalkerOptions, type WalkerStep } from './tree-walker.ts';

export interface RangeJSON {
  readonly start: Path;
  readonly end: Path;
}

/** What lies between two positions. Like them, it does not follow changes. */
export class ModelRange {
  constructor(
    readonly start: ModelPosition,
    readonly end: ModelPosition = start,
  ) {
    if (start.root !== end.root || end.isBefore(start)) {
      throw new EngineError(
        'range-invalid',
        'A range must end in the tree it starts in, and not before it starts.',
      );
    }
  }

  static on(item: ModelItem): ModelRange {
    const start = ModelPosition.before(item);
    return new ModelRange(start, start.getShiftedBy(item.offsetSize));
  }

  /** The content of `parent`, or the part of it between two offsets. */
  static in(parent: ModelParent, from = 0, to = parent.maxOffset): ModelRange {
    parent.assertOffset(to);
    const start = ModelPosition.at(parent, from);
    return new ModelRange(start, start.getShiftedBy(to - from));
  }

  /** The range between two positions given in either order. */
  static between(a: ModelPosition, b: ModelPosition): ModelRange {
    return a.isAfter(b) ? new ModelRange(b, a) : new ModelRange(a, b);
  }

  static fromJSON(json: RangeJSON, root: ModelParent): ModelRange {
    return new ModelRange(new ModelPosition(root, json.start), new ModelPosition(root, json.end));
  }

  get root(): ModelParent {
    return this.start.root;
  }

  get isCollapsed(): boolean {
    return this.start.isEqual(this.end);
  }

  /** Whether both ends have the same parent. */
  get isFlat(): boolean {
    return this.start.hasSameParentAs(this.end);
  }

  isEqual(other: ModelRange): boolean {
    return this.start.isEqual(other.start) && this.end.isEqual(other.end);
  }

  /** Whether the position is strictly inside. */
  containsPosition(position: ModelPosition): boolean {
    return position.isAfter(this.start) && position.isBefore(this.end);
  }

  /** Whether no part of `other` lies outside. */
  containsRange(other: ModelRange): boolean {
    return this.root === other.root && !other.start.isBefore(this.start) && !other.end.isAfter(this.end);
  }

  isIntersecting(other: ModelRange): boolean {
    return this.start.isBefore(other.end) && this.end.isAfter(other.start);
  }

  getIntersection(other: ModelRange): ModelRange | null {
    if (!this.isIntersecting(other)) return null;
    return new ModelRange(
      this.start.isAfter(other.start) ? this.start : other.start,
      this.end.isBefore(other.end) ? this.end : other.end,
    );
  }

  getCommonAncestor(): ModelParent {
    return this.start.getCommonAncestor(this.end);
  }

  /** The element that this range is exactly on. */
  getContainedElement(): ModelElement | null {
    if (!this.isFlat || this.end.offset !== this.start.offset + 1) return null;
    const node = this.start.nodeAfter;
    return node?.is('element') ? node : null;
  }

  /** The fewest flat ranges that hold every node wholly inside this one, in document order. */
  getMinimalFlatRanges(): ModelRange[] {
    if (this.isFlat) return this.isCollapsed ? [] : [this];
    const length = commonLength(parentPath(this.start.path), parentPath(this.end.path)) + 1;
    const rising: ModelRange[] = [];
    const falling: ModelRange[] = [];
    let { start, end } = this;
    for (; start.path.length > length; start = ModelPosition.after(start.parent)) {
      rising.push(ModelRange.in(start.parent, start.offset));
    }
    for (; end.path.length > length; end = ModelPosition.before(end.parent)) {
      falling.unshift(ModelRange.in(end.parent, 0, end.offset));
    }
    return [...rising, new ModelRange(start, end), ...falling].filter((range) => !range.isCollapsed);
  }

  getWalker(options: WalkerOptions = {}): ModelTreeWalker {
    const [from, limit] = options.direction === 'backward' ? [this.end, this.start] : [this.start, this.end];
    return new ModelTreeWalker(from, { ...options, limit });
  }

  [Symbol.iterator](): Iterator<WalkerStep> {
    return this.getWalker({ ignoreElementEnd: true });
  }

  /** The texts in the range and the elements that start in it. */
  *getItems(options: WalkerOptions = {}): Generator<ModelElement | ModelTextProxy> {
    for (const step of this.getWalker({ ...options, ignoreElementEnd: true })) yield step.item;
  }

  toJSON(): RangeJSON {
    return { start: this.start.path, end: this.end.path };
  }
}
