import { EngineError } from '../errors.ts';
import type { ViewAttributeElement } from './attribute-element.ts';
import type {
  ViewContainerElement,
  ViewEditableElement,
  ViewElement,
  ViewEmptyElement,
  ViewRawElement,
  ViewUIElement,
} from './element.ts';

interface ViewTypes {
  $text: ViewText;
  documentFragment: ViewDocumentFragment;
  element: ViewElement;
  containerElement: ViewContainerElement;
  editableElement: ViewEditableElement;
  attributeElement: ViewAttributeElement;
  emptyElement: ViewEmptyElement;
  uiElement: ViewUIElement;
  rawElement: ViewRawElement;
}

export type ViewType = keyof ViewTypes;
export type ViewChild = ViewText | ViewElement;

export abstract class ViewNode {
  /** Kept by the parent's child methods. */
  parent: ViewParent | null = null;
  /** Where the parent last saw this node. It is checked before use, so it may be stale. */
  indexHint = 0;

  /** Tests the node's type and, for elements, optionally its name. */
  is<Type extends ViewType>(type: Type): this is ViewTypes[Type];
  is<Type extends ViewType, Name extends string>(
    type: Type,
    name: Name,
  ): this is ViewTypes[Type] & { readonly name: Name };
  is(type: ViewType, name?: string): boolean {
    return this.hasType(type) && (name === undefined || ('name' in this && this.name === name));
  }

  protected abstract hasType(type: ViewType): boolean;

  get index(): number | null {
    return this.parent ? this.parent.getChildIndex(this) : null;
  }

  get nextSibling(): ViewChild | null {
    return this.parent?.getChild(this.parent.getChildIndex(this) + 1) ?? null;
  }

  get previousSibling(): ViewChild | null {
    return this.parent?.getChild(this.parent.getChildIndex(this) - 1) ?? null;
  }

  get root(): ViewNode {
    return this.parent ? this.parent.root : this;
  }

  /** From the root down to the parent. */
  getAncestors(): ViewParent[] {
    const ancestors: ViewParent[] = [];
    for (let node = this.parent; node; node = node.parent) ancestors.push(node);
    return ancestors.reverse();
  }

  getPath(): number[] {
    return this.parent ? [...this.parent.getPath(), this.parent.getChildIndex(this)] : [];
  }

  remove(): void {
    this.parent?.removeChildren(this.parent.getChildIndex(this), 1);
  }
}

export class ViewText extends ViewNode {
  constructor(public data: string) {
    super();
  }

  protected hasType(type: ViewType): boolean {
    return type === '$text';
  }

  clone(): ViewText {
    return new ViewText(this.data);
  }
}

/** What elements and fragments share. These methods take nodes as they are: only the writer merges. */
export abstract class ViewParent extends ViewNode {
  private nodes: ViewChild[] = [];

  get children(): readonly ViewChild[] {
    return this.nodes;
  }

  get childCount(): number {
    return this.nodes.length;
  }

  get isEmpty(): boolean {
    return this.nodes.length === 0;
  }

  get lastChild(): ViewChild | undefined {
    return this.nodes.at(-1);
  }

  get textContent(): string {
    let text = '';
    for (const child of this.nodes) text += child instanceof ViewText ? child.data : child.textContent;
    return text;
  }

  protected get takesChildren(): boolean {
    return true;
  }

  getChild(index: number): ViewChild | undefined {
    return index < 0 ? undefined : this.nodes[index];
  }

  getChildIndex(child: ViewNode): number {
    if (child.parent !== this) return -1;
    if (this.nodes[child.indexHint] !== child) {
      this.nodes.forEach((node, index) => (node.indexHint = index));
    }
    return child.indexHint;
  }

  appendChild(child: ViewChild): void {
    this.adopt(child);
    child.indexHint = this.nodes.length;
    // Most elements have one child, and pushing would make room for seventeen.
    if (this.nodes.length === 0) this.nodes = [child];
    else this.nodes.push(child);
  }

  insertChildren(index: number, children: Iterable<ViewChild>): void {
    const inserted = [...children];
    const following = this.removeChildren(index, this.nodes.length - index);
    for (const child of inserted) this.appendChild(child);
    for (const child of following) if (child.parent !== this) this.appendChild(child);
  }

  removeChildren(index: number, count = 1): ViewChild[] {
    const removed = this.nodes.splice(index, count);
    for (const child of removed) child.parent = null;
    return removed;
  }

  replaceChildren(children: Iterable<ViewChild>): void {
    const replacements = [...children];
    for (const child of this.nodes) child.parent = null;
    this.nodes = [];
    for (const child of replacements) this.appendChild(child);
  }

  private adopt(child: ViewChild): void {
    if (!this.takesChildren) {
      throw new EngineError('view-element-takes-no-children', 'Empty, UI and raw elements hold no nodes.');
    }
    child.remove();
    child.parent = this;
  }
}

export class ViewDocumentFragment extends ViewParent {
  constructor(children?: Iterable<ViewChild>) {
    super();
    if (children) this.replaceChildren(children);
  }

  protected hasType(type: ViewType): boolean {
    return type === 'documentFragment';
  }
}
