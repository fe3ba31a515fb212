import { EngineError } from '../errors.ts';
import type { ElementName } from '../names.ts';
import type { ModelElement } from './element.ts';
import type { ModelChild, ModelItem } from './node.ts';
import { ModelParent } from './parent.ts';
import { commonLength, comparePaths, lastOffset, parentPath, shiftPath, type Path } from './path.ts';
import type { ModelText } from './text.ts';

export type PositionPlace = number | 'end' | 'before' | 'after';

/** A place between two characters or nodes. It is a plain address: it does not follow changes. */
export class ModelPosition {
  constructor(
    readonly root: ModelParent,
    readonly path: Path,
  ) {
    if (path.length === 0)
      throw new EngineError('position-out-of-range', 'A path needs at least one offset.');
  }

  static at(item: ModelItem, place: PositionPlace = 0): ModelPosition {
    if (place === 'before') return ModelPosition.before(item);
    if (place === 'after') return ModelPosition.after(item);
    if (!(item instanceof ModelParent)) {
      throw new EngineError(
        'position-in-text',
        'A position lies in an element or a fragment, not in a text.',
      );
    }
    const offset = place === 'end' ? item.maxOffset : place;
    item.assertOffset(offset);
    const path = item.getPath();
    path.push(offset);
    return new ModelPosition(item.root, path);
  }

  static before(item: ModelItem): ModelPosition {
    if (!item.parent) throw new EngineError('position-beside-root', `"${item.name}" has no parent.`);
    return new ModelPosition(item.parent.root, item.getPath());
  }

  static after(item: ModelItem): ModelPosition {
    return ModelPosition.before(item).getShiftedBy(item.offsetSize);
  }

  get offset(): number {
    return lastOffset(this.path);
  }

  /** Throws when the tree has no such place. */
  get parent(): ModelParent {
    const parent = this.findParent();
    if (parent) return parent;
    throw new EngineError('position-out-of-range', `There is no position [${this.path.join()}].`);
  }

  /** Whether the tree has such a place. */
  get isValid(): boolean {
    return this.findParent() !== null;
  }

  get index(): number {
    return this.parent.offsetToIndex(this.offset);
  }

  /** The text node that this position is strictly inside. */
  get textNode(): ModelText | null {
    const node = this.parent.getChildAtOffset(this.offset);
    return node?.is('$text') && node.startOffset !== this.offset ? node : null;
  }

  get nodeAfter(): ModelChild | null {
    const node = this.parent.getChildAtOffset(this.offset);
    return node?.is('$text') && node.startOffset !== this.offset ? null : node;
  }

  get nodeBefore(): ModelChild | null {
    const node = this.parent.getChildAtOffset(this.offset - 1);
    return node?.is('$text') && node.endOffset !== this.offset ? null : node;
  }

  get isAtStart(): boolean {
    return this.offset === 0;
  }

  get isAtEnd(): boolean {
    return this.offset === this.parent.maxOffset;
  }

  /** The root first, the parent last. */
  getAncestors(): ModelParent[] {
    return this.parent.getAncestors({ includeSelf: true });
  }

  findAncestor(match: ElementName | ((element: ModelElement) => boolean)): ModelElement | null {
    return this.parent.closest(match);
  }

  getCommonAncestor(other: ModelPosition): ModelParent {
    const depth = commonLength(parentPath(this.path), parentPath(other.path));
    return new ModelPosition(this.root, this.path.slice(0, depth + 1)).parent;
  }

  getShiftedBy(shift: number): ModelPosition {
    return new ModelPosition(this.root, shiftPath(this.path, shift));
  }

  hasSameParentAs(other: ModelPosition): boolean {
    return (
      this.root === other.root &&
      this.path.length === other.path.length &&
      commonLength(this.path, other.path) >= this.path.length - 1
    );
  }

  /** Negative when this position is first, zero when they are equal. */
  compareWith(other: ModelPosition): number {
    return comparePaths(this.path, other.path);
  }

  isBefore(other: ModelPosition): boolean {
    return this.root === other.root && this.compareWith(other) < 0;
  }

  isAfter(other: ModelPosition): boolean {
    return other.isBefore(this);
  }

  isEqual(other: ModelPosition): boolean {
    return this.root === other.root && this.compareWith(other) === 0;
  }

  /** Whether only the edges of elements lie between the two: no text and no whole element. */
  isTouching(other: ModelPosition): boolean {
    if (this.root !== other.root) return false;
    const [first, last] = this.isAfter(other) ? [other, this] : [this, other];
    const depth = commonLength(parentPath(first.path), parentPath(last.path));
    let left: ModelPosition = first;
    while (left.path.length > depth + 1 && left.isAtEnd) left = ModelPosition.after(left.parent);
    let right: ModelPosition = last;
    while (right.path.length > depth + 1 && right.isAtStart) right = ModelPosition.before(right.parent);
    return left.isEqual(right);
  }

  toJSON(): Path {
    return this.path;
  }

  private findParent(): ModelParent | null {
    let parent = this.root;
    for (let depth = 0; depth < this.path.length - 1; depth++) {
      const offset = this.path[depth] ?? -1;
      const child = Number.isInteger(offset) ? parent.getChildAtOffset(offset) : null;
      if (!(child instanceof ModelParent)) return null;
      parent = child;
    }
    const offset = this.offset;
    return Number.isInteger(offset) && offset >= 0 && offset <= parent.maxOffset ? parent : null;
  }
}
