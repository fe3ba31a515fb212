import { EngineError } from '../errors.ts';
import type { JsonValue } from '../json.ts';
import type { AttributeName, ElementName } from '../names.ts';
import { entriesOf, keysOf } from '../records.ts';
import { readAttribute, withAttribute, type Attributes } from './attributes.ts';
import { measureBefore, type Branch, type Measured } from './child-tree.ts';
import type { ModelElement, ModelRootElement } from './element.ts';
import type { ModelDocumentFragment } from './fragment.ts';
import type { ModelParent } from './parent.ts';
import { comparePaths } from './path.ts';
import type { ModelText, ModelTextProxy } from './text.ts';

export type ModelChild = ModelText | ModelElement;

interface ItemTypes {
  node: ModelChild;
  $text: ModelText;
  $textProxy: ModelTextProxy;
  element: ModelElement;
  rootElement: ModelRootElement;
  documentFragment: ModelDocumentFragment;
}

export type ModelItemType = keyof ItemTypes;

export interface AncestorOptions {
  includeSelf?: boolean;
  parentFirst?: boolean;
}

/** What nodes share with text proxies, which stand for part of a text node. */
export abstract class ModelItem {
  /** The name that the schema knows it by. */
  abstract readonly name: ElementName;
  abstract readonly attributes: Attributes;
  abstract readonly parent: ModelParent | null;
  abstract readonly startOffset: number | null;
  /** How many offsets it takes in its parent: one for an element, the length in UTF-16 units for text. */
  abstract readonly offsetSize: number;

  protected abstract hasType(type: ModelItemType): boolean;

  is<Name extends ElementName>(type: 'element', name: Name): this is ModelElement & { name: Name };
  is<Type extends ModelItemType>(type: Type): this is ItemTypes[Type];
  is(type: ModelItemType, name?: ElementName): boolean {
    return this.hasType(type) && (name === undefined || name === this.name);
  }

  get endOffset(): number | null {
    const start = this.startOffset;
    return start === null ? null : start + this.offsetSize;
  }

  get root(): ModelItem {
    return this.parent?.root ?? this;
  }

  isAttached(): boolean {
    return this.root.is('rootElement');
  }

  getAttribute(key: AttributeName): JsonValue | undefined {
    return readAttribute(this.attributes, key);
  }

  hasAttribute(key: AttributeName): boolean {
    return Object.hasOwn(this.attributes, key);
  }

  getAttributes(): IterableIterator<[AttributeName, JsonValue]> {
    return entriesOf(this.attributes).values();
  }

  getAttributeKeys(): IterableIterator<AttributeName> {
    return keysOf(this.attributes).values();
  }

  /** Start offsets from the root down to this item. */
  getPath(): number[] {
    if (!this.parent) return [];
    const path = this.parent.getPath();
    path.push(this.startOffset ?? 0);
    return path;
  }

  getAncestors(options?: AncestorOptions & { includeSelf?: false }): ModelParent[];
  getAncestors(options: AncestorOptions): (ModelParent | this)[];
  getAncestors({ includeSelf, parentFirst }: AncestorOptions = {}): (ModelParent | this)[] {
    const ancestors: (ModelParent | this)[] = includeSelf ? [this] : [];
    for (let parent = this.parent; parent; parent = parent.parent) ancestors.push(parent);
    return parentFirst ? ancestors : ancestors.reverse();
  }

  /** The nearest ancestor element that has the name or passes the test. */
  findAncestor(match: ElementName | ((element: ModelElement) => boolean)): ModelElement | null {
    return this.parent?.closest(match) ?? null;
  }

  getCommonAncestor(other: ModelItem, { includeSelf }: AncestorOptions = {}): ModelItem | null {
    const theirs = new Set<ModelItem>(other.getAncestors({ includeSelf }));
    return this.getAncestors({ includeSelf, parentFirst: true }).find((item) => theirs.has(item)) ?? null;
  }

  /** Document order, in which an element precedes its content. False for items of different trees. */
  isBefore(other: ModelItem): boolean {
    return this.root === other.root && comparePaths(this.getPath(), other.getPath()) < 0;
  }

  isAfter(other: ModelItem): boolean {
    return other.isBefore(this);
  }
}

export abstract class ModelNode extends ModelItem {
  /** @internal */
  branch: Branch<Measured> | null = null;
  /** @internal */
  owner: ModelParent | null = null;
  /** Roughly the room it takes on the page, in characters. Heights of unseen content are estimated from it. */
  abstract readonly weight: number;

  /** @internal */
  storedAttributes: Attributes;

  constructor(attributes: Attributes) {
    super();
    this.storedAttributes = attributes;
  }

  /** @internal */
  get count(): number {
    return 1;
  }

  get attributes(): Attributes {
    return this.storedAttributes;
  }

  get parent(): ModelParent | null {
    return this.owner;
  }

  get index(): number | null {
    return this.owner && measureBefore(this, 'count');
  }

  get startOffset(): number | null {
    return this.owner && measureBefore(this, 'offsetSize');
  }

  get nextSibling(): ModelChild | null {
    return this.owner?.getChild(measureBefore(this, 'count') + 1) ?? null;
  }

  get previousSibling(): ModelChild | null {
    return this.owner?.getChild(measureBefore(this, 'count') - 1) ?? null;
  }

  /** For detached nodes only. */
  setAttribute(key: AttributeName, value: JsonValue | undefined): void {
    this.assertDetached();
    this.storedAttributes = withAttribute(this.storedAttributes, key, value);
  }

  /** For detached nodes only. */
  removeAttribute(key: AttributeName): void {
    this.setAttribute(key, undefined);
  }

  protected assertDetached(): void {
    if (this.isAttached()) {
      throw new EngineError(
        'node-attached',
        `"${this.name}" is in a document: change it through the writer.`,
      );
    }
  }
}
