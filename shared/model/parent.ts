import { EngineError } from '../errors.ts';
import type { ElementName } from '../names.ts';
import { attributesEqual, type Attributes } from './attributes.ts';
import {
  addWeight,
  Branch,
  findChild,
  measureBefore,
  replaceChildren,
  sliceChildren,
  swapChild,
} from './child-tree.ts';
import type { ModelElement } from './element.ts';
import { ModelNode, type ModelChild } from './node.ts';
import type { Path } from './path.ts';
import { ModelText } from './text.ts';

export type ChildrenInput = string | ModelChild | Iterable<string | ModelChild>;

/** An element takes about as much room as this many characters, before its content. */
const ELEMENT_WEIGHT = 40;

/** Stands for an inline element in a parent's flat text. */
export const OBJECT_CHARACTER = '\uFFFC';

let lastRevision = 0;

/** An element or a fragment. Adjacent texts with equal attributes are always one node, and none is empty. */
export abstract class ModelParent extends ModelNode {
  private tree = new Branch<ModelChild>([]);
  private stamp = 0;

  constructor(attributes: Attributes, children: ChildrenInput | undefined) {
    super(attributes);
    if (children !== undefined) this.replaceByIndex(0, 0, takeChildren(children));
  }

  /** Zero until an operation inserts this node or changes anything in it, and new after each such change. */
  get revision(): number {
    return this.stamp;
  }

  override get root(): ModelParent {
    return this.parent?.root ?? this;
  }

  get offsetSize(): number {
    return 1;
  }

  get weight(): number {
    return ELEMENT_WEIGHT + this.tree.weight;
  }

  get childCount(): number {
    return this.tree.count;
  }

  get maxOffset(): number {
    return this.tree.offsetSize;
  }

  get isEmpty(): boolean {
    return this.tree.count === 0;
  }

  getChild(index: number): ModelChild | null {
    return findChild(this.tree, 'count', index)?.child ?? null;
  }

  getChildAtOffset(offset: number): ModelChild | null {
    return findChild(this.tree, 'offsetSize', offset)?.child ?? null;
  }

  /** The children from index `from` up to `to`, in an array of their own. */
  getChildren(from = 0, to = this.childCount): ModelChild[] {
    return sliceChildren(this.tree, from, to);
  }

  getChildElements(): ModelElement[] {
    return this.getChildren().filter((child) => child.is('element'));
  }

  [Symbol.iterator](): Iterator<ModelChild> {
    return this.getChildren().values();
  }

  getChildIndex(node: ModelNode): number | null {
    return node.parent === this ? node.index : null;
  }

  getChildStartOffset(node: ModelNode): number | null {
    return node.parent === this ? node.startOffset : null;
  }

  /** The index of the child that covers `offset`, or the child count for the end. */
  offsetToIndex(offset: number): number {
    this.assertOffset(offset);
    return this.getChildAtOffset(offset)?.index ?? this.childCount;
  }

  /** The weight of the children before `index`. */
  weightBefore(index: number): number {
    const child = this.getChild(index);
    return child ? measureBefore(child, 'weight') : this.tree.weight;
  }

  /** The child that covers `weight`, counted from the first child. */
  getChildAtWeight(weight: number): ModelChild | null {
    return findChild(this.tree, 'weight', weight)?.child ?? null;
  }

  getNodeByPath(path: Path): ModelParent | ModelText {
    return path.reduce<ModelParent | ModelText>((node, offset) => {
      const child = node instanceof ModelParent ? node.getChildAtOffset(offset) : null;
      if (child) return child;
      throw new EngineError('position-out-of-range', `There is no node at [${path.join()}].`);
    }, this);
  }

  /** This element or the nearest ancestor that has the name or passes the test. */
  closest(match: ElementName | ((element: ModelElement) => boolean)): ModelElement | null {
    if (this.is('element') && (typeof match === 'string' ? this.name === match : match(this))) return this;
    return this.findAncestor(match);
  }

  /** One character an offset: the children's text, with a newline for a break and U+FFFC for other elements. */
  getFlatText(from = 0, to = this.maxOffset): string {
    const first = findChild(this.tree, 'offsetSize', Math.max(from, 0));
    if (first?.child instanceof ModelText && to <= first.start + first.child.data.length) {
      return first.child.data.slice(Math.max(from - first.start, 0), Math.max(to - first.start, 0));
    }
    let text = '';
    const isWhole = from <= 0 && to >= this.maxOffset;
    const children = isWhole
      ? this.getChildren()
      : this.sliceByOffset(Math.max(from, 0), Math.min(to, this.maxOffset));
    for (const child of children) {
      text += child.is('$text') ? child.data : child.name === 'softBreak' ? '\n' : OBJECT_CHARACTER;
    }
    return text;
  }

  /** The nodes between two offsets. Cut texts are copies; the rest are the children themselves. */
  sliceByOffset(from: number, to: number): ModelChild[] {
    this.assertOffset(from);
    this.assertOffset(to);
    if (from >= to) return [];
    if (to - from === this.maxOffset) return this.getChildren();
    const nodes = this.getChildren(this.offsetToIndex(from), this.offsetToIndex(to - 1) + 1);
    let start = nodes[0]?.startOffset ?? 0;
    return nodes.map((node) => {
      const offset = start;
      start += node.offsetSize;
      const isCut = offset < from || start > to;
      return isCut && node.is('$text') ? node.slice(Math.max(from - offset, 0), to - offset) : node;
    });
  }

  /** For detached parents only, like the two methods below. */
  appendChild(children: ChildrenInput): void {
    this.assertDetached();
    const nodes = takeChildren(children, this);
    this.replaceByIndex(this.childCount, this.childCount, nodes);
  }

  insertChildren(index: number, children: ChildrenInput): void {
    this.assertDetached();
    if (index < 0 || index > this.childCount) {
      throw new EngineError('position-out-of-range', `"${this.name}" has no index ${index}.`);
    }
    const offset = this.getChild(index)?.startOffset ?? this.maxOffset;
    const nodes = takeChildren(children, this);
    this.replaceByOffset(Math.min(offset, this.maxOffset), Math.min(offset, this.maxOffset), nodes);
  }

  removeChildren(index = 0, howMany = this.childCount - index): ModelChild[] {
    this.assertDetached();
    const removed = this.getChildren(index, index + howMany);
    if (removed.length) this.replaceByIndex(index, index + removed.length, []);
    return removed;
  }

  /** @internal Puts parentless `nodes` between two offsets and returns what was there. */
  replaceByOffset(from: number, to: number, nodes: readonly ModelChild[]): ModelChild[] {
    const removed = this.sliceByOffset(from, to);
    if (this.editWithinText(from, to, nodes)) return removed;
    if (to - from === this.maxOffset) {
      this.replaceByIndex(0, this.childCount, nodes);
      return removed;
    }
    const first = findChild(this.tree, 'offsetSize', from);
    const last = findChild(this.tree, 'offsetSize', to);
    const head = first?.child.is('$text') ? [first.child.slice(0, from - first.start)] : [];
    const tail = last?.child.is('$text') && last.start < to ? [last.child.slice(to - last.start)] : [];
    const end = (last?.child.index ?? this.childCount) + tail.length;
    this.replaceByIndex(first?.child.index ?? this.childCount, end, [...head, ...nodes, ...tail]);
    return removed;
  }

  /** @internal Gives this node and its ancestors a new revision. */
  touch(): void {
    this.stamp = ++lastRevision;
    this.parent?.touch();
  }

  /** @internal */
  touchDescendants(): void {
    this.stamp = ++lastRevision;
    for (const child of this.getChildElements()) child.touchDescendants();
  }

  /** @internal */
  assertOffset(offset: number): void {
    if (!Number.isInteger(offset) || offset < 0 || offset > this.maxOffset) {
      throw new EngineError(
        'position-out-of-range',
        `Offset ${offset} is outside "${this.name}", which ends at ${this.maxOffset}.`,
      );
    }
  }

  /** Typing and deleting inside one run, which is most edits, only swaps that run's node. */
  private editWithinText(from: number, to: number, [text, other]: readonly ModelChild[]): boolean {
    const found =
      other || (text && !(text instanceof ModelText))
        ? null
        : findChild(this.tree, 'offsetSize', Math.max(from - 1, 0));
    const old = found?.child;
    if (!found || !(old instanceof ModelText) || to > found.start + old.data.length) return false;
    if (text && !attributesEqual(text.attributes, old.attributes)) return false;
    const data =
      old.data.slice(0, from - found.start) +
      (text instanceof ModelText ? text.data : '') +
      old.data.slice(to - found.start);
    if (!data) return false;
    const edited = new ModelText(data, old.attributes);
    swapChild(old, edited);
    [edited.owner, old.owner] = [this, null];
    this.growAncestors(edited.weight - old.weight);
    return true;
  }

  private replaceByIndex(from: number, to: number, nodes: readonly ModelChild[]): void {
    // The neighbours take part, as the texts on either side may have to join.
    const start = Math.max(from - 1, 0);
    const end = Math.min(to + 1, this.childCount);
    const old = this.getChildren(start, end);
    const children = joinTexts(old.slice(0, from - start).concat(nodes, old.slice(to - start)));
    for (const child of old) child.owner = child.branch = null;
    for (const child of children) child.owner = this;
    const weight = this.tree.weight;
    this.tree = replaceChildren(this.tree, start, end, children);
    this.growAncestors(this.tree.weight - weight);
  }

  private growAncestors(delta: number): void {
    addWeight(this, delta);
    this.parent?.growAncestors(delta);
  }
}

/** Turns input into parentless nodes, taking them out of any detached parent that they have. */
export function takeChildren(input: ChildrenInput, newParent?: ModelParent): ModelChild[] {
  const items =
    typeof input === 'string' || (input instanceof ModelNode && input.is('node')) ? [input] : input;
  const nodes = Array.from(items, (item) => (typeof item === 'string' ? new ModelText(item) : item));
  if (nodes.every((node) => node instanceof ModelText && !node.parent)) return nodes;
  if (newParent?.closest((ancestor) => nodes.includes(ancestor))) {
    throw new EngineError('move-into-itself', 'An element cannot be put inside itself.');
  }
  if (nodes.some((node) => node.isAttached())) {
    throw new EngineError('node-attached', 'The node is in a document: move it through the writer.');
  }
  // Places are read first and vacated last to first, since taking a node out may join the texts around it.
  const places = nodes.flatMap(({ parent, startOffset, offsetSize }) =>
    parent && startOffset !== null ? [{ parent, startOffset, offsetSize }] : [],
  );
  for (const { parent, startOffset, offsetSize } of places.sort((a, b) => b.startOffset - a.startOffset)) {
    parent.replaceByOffset(startOffset, startOffset + offsetSize, []);
  }
  return nodes;
}

export function joinTexts(nodes: readonly ModelChild[]): ModelChild[] {
  const joined: ModelChild[] = [];
  for (const node of nodes) {
    const previous = joined[joined.length - 1];
    if (!(node instanceof ModelText)) joined.push(node);
    else if (node.data === '') continue;
    else if (previous instanceof ModelText && attributesEqual(previous.attributes, node.attributes)) {
      joined[joined.length - 1] = new ModelText(previous.data + node.data, node.attributes);
    } else joined.push(node);
  }
  return joined;
}
