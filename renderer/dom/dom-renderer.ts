import type { ViewElement, ViewRawElement } from '../../shared/view/element.ts';
import { ViewParent, ViewText, type ViewChild, type ViewNode } from '../../shared/view/node.ts';
import { ViewPosition } from '../../shared/view/position.ts';
import {
  createBlockFiller,
  INLINE_FILLER,
  isBlockFiller,
  isInlineFiller,
  startsWithFiller,
} from './fillers.ts';
import { safeAttributesOf, safeTagOf, type ImageResolver } from './safe-dom.ts';

/** Fills the element of a raw view of one kind, such as TeX. */
export type Painter = (element: HTMLElement, source: string) => void;

export interface DomPoint {
  readonly node: Node;
  readonly offset: number;
}

export interface RenderOptions {
  readonly resolveImage: ImageResolver;
  readonly painters?: Readonly<Record<string, Painter>>;
}

/**
 * Makes the DOM equal the view. A view node that is already drawn is skipped with all that it holds; a new one
 * takes over a DOM node of its tag where it can, so that typing changes one text node and nothing else.
 */
export class DomRenderer {
  private readonly domOf = new WeakMap<ViewNode, Node>();
  private readonly viewOf = new WeakMap<Node, ViewChild>();
  private readonly foreignChanges = new MutationObserver((records) => this.distrust(records));
  /** Nodes that something else, such as a composition, has changed or changed something in. */
  private readonly distrusted = new WeakSet<Node>();
  /** The children that each node was last given. Reading them from the DOM again would cost more than the edit. */
  private readonly arranged = new WeakMap<Node, readonly Node[]>();
  private inlineFiller: Text | null = null;

  constructor(
    private readonly viewRoot: ViewElement,
    private readonly domRoot: HTMLElement,
    private readonly options: RenderOptions,
    private readonly holdsText: (view: ViewParent) => boolean,
  ) {
    this.domOf.set(viewRoot, domRoot);
    this.foreignChanges.observe(domRoot, { childList: true, characterData: true, subtree: true });
  }

  /** `caret` gets an inline filler if it has no text to stand in; `extra` is kept as the root's last child. */
  render(caret: ViewPosition | null, extra: Node | null): { hasChanged: boolean } {
    this.distrust(this.foreignChanges.takeRecords());
    // One that a composition has written into is swept away with the rest of the browser's work.
    if (isInlineFiller(this.inlineFiller)) this.inlineFiller.remove();
    this.inlineFiller = null;
    this.patchChildren(this.viewRoot, this.domRoot, extra);
    if (caret && needsInlineFiller(caret)) {
      const { node, offset } = this.toDom(caret);
      this.inlineFiller = node.insertBefore(new Text(INLINE_FILLER), node.childNodes[offset] ?? null);
    }
    return { hasChanged: this.foreignChanges.takeRecords().length > 0 };
  }

  destroy(): void {
    this.foreignChanges.disconnect();
  }

  toDomNode(view: ViewNode): Node | undefined {
    return this.domOf.get(view);
  }

  toViewNode(node: Node): ViewChild | undefined {
    return node === this.domRoot ? this.viewRoot : this.viewOf.get(node);
  }

  toDom({ parent, offset }: ViewPosition): DomPoint {
    const node = this.domOf.get(parent) ?? this.domRoot;
    const filler = this.inlineFiller;
    if (filler?.parentNode !== node) return { node, offset };
    const index = [...node.childNodes].indexOf(filler);
    return index === offset
      ? { node: filler, offset: filler.length }
      : { node, offset: offset + Number(index < offset) };
  }

  toView({ node, offset }: DomPoint): ViewPosition | null {
    const view = this.toViewNode(node);
    if (view instanceof ViewText) return new ViewPosition(view, Math.min(offset, view.data.length));
    if (view instanceof ViewParent && !view.is('rawElement')) {
      const drawn = [...node.childNodes].slice(0, offset).filter((child) => this.viewOf.has(child));
      return new ViewPosition(view, Math.min(drawn.length, view.childCount));
    }
    const { parentNode } = node;
    if (!parentNode || !this.domRoot.contains(parentNode)) return null;
    return this.toView({ node: parentNode, offset: [...parentNode.childNodes].indexOf(node as ChildNode) });
  }

  private distrust(records: readonly MutationRecord[]): void {
    for (const { target } of records) {
      this.arranged.delete(target);
      for (let node: Node | null = target; node && node !== this.domRoot; node = node.parentNode) {
        this.distrusted.add(node);
      }
    }
  }

  private patchChildren(view: ViewParent, dom: Node, extra: Node | null = null): void {
    const drawn = view.children.map((child) => {
      const node = this.domOf.get(child);
      return node && this.viewOf.get(node) === child ? node : undefined;
    });
    const claimed = new Set(drawn);
    let cursor: Node | null = dom.firstChild;
    const wanted = view.children.map((child, index) => {
      const own = drawn[index];
      if (own) {
        if (own.parentNode === dom) cursor = own.nextSibling;
        return this.distrusted.has(own) ? this.patch(child, own) : own;
      }
      const spare =
        cursor && cursor !== extra && !claimed.has(cursor) && canBecome(cursor, child) ? cursor : null;
      if (spare) {
        claimed.add(spare);
        cursor = spare.nextSibling;
      }
      return this.patch(
        child,
        spare ?? (child instanceof ViewText ? new Text() : document.createElement(safeTagOf(child))),
      );
    });
    if (this.holdsText(view) && endsWithoutText(view)) {
      wanted.push(dom.lastChild && isBlockFiller(dom.lastChild) ? dom.lastChild : createBlockFiller());
    }
    if (extra) wanted.push(extra);
    const last = this.arranged.get(dom);
    if (
      last?.length !== wanted.length ||
      wanted.some((node, index) => node !== last[index] || node.parentNode !== dom)
    )
      arrange(dom, wanted);
    this.arranged.set(dom, wanted);
  }

  private patch(view: ViewChild, node: Node): Node {
    const previous = this.viewOf.get(node);
    this.domOf.set(view, node);
    this.viewOf.set(node, view);
    this.distrusted.delete(node);
    if (view instanceof ViewText) {
      if (node instanceof Text) patchText(node, view.data);
    } else if (node instanceof HTMLElement) {
      patchAttributes(node, safeAttributesOf(view, this.options.resolveImage));
      if (!view.is('rawElement')) this.patchChildren(view, node);
      else if (!previous?.is('rawElement') || !hasSameContent(previous, view)) this.paint(view, node);
    }
    return node;
  }

  private paint({ content: { kind, source } }: ViewRawElement, element: HTMLElement): void {
    this.arranged.delete(element);
    element.textContent = source;
    this.options.painters?.[kind]?.(element, source);
  }
}

function canBecome(node: Node, view: ViewChild): boolean {
  if (view instanceof ViewText) return node instanceof Text && !startsWithFiller(node);
  if (!(node instanceof HTMLElement) || isBlockFiller(node)) return false;
  return (
    node.localName === safeTagOf(view) &&
    node.hasAttribute('data-spacer') === view.hasAttribute('data-spacer')
  );
}

function hasSameContent({ content: a }: ViewRawElement, { content: b }: ViewRawElement): boolean {
  return a.kind === b.kind && a.source === b.source;
}

/** Never moves a node that stays in order, which would cost it its selection and its layout. */
function arrange(parent: Node, wanted: readonly Node[]): void {
  const kept = new Set(wanted);
  for (let child = parent.firstChild; child;) {
    const next = child.nextSibling;
    if (!kept.has(child)) child.remove();
    child = next;
  }
  let cursor: Node | null = parent.firstChild;
  for (const node of wanted) {
    if (node === cursor) cursor = node.nextSibling;
    else parent.insertBefore(node, cursor);
  }
}

/** Replaces only what differs, so that ranges and layout in the rest stay good. */
function patchText(node: Text, data: string): void {
  const old = node.data;
  if (old === data) return;
  const shorter = Math.min(old.length, data.length);
  let start = 0;
  while (start < shorter && old.charCodeAt(start) === data.charCodeAt(start)) start++;
  let end = 0;
  while (
    end < shorter - start &&
    old.charCodeAt(old.length - end - 1) === data.charCodeAt(data.length - end - 1)
  )
    end++;
  node.replaceData(start, old.length - start - end, data.slice(start, data.length - end));
}

function patchAttributes(element: HTMLElement, attributes: ReadonlyMap<string, string>): void {
  for (const key of element.getAttributeNames()) if (!attributes.has(key)) element.removeAttribute(key);
  for (const [key, value] of attributes)
    if (element.getAttribute(key) !== value) element.setAttribute(key, value);
}

/** A last line that is empty, or ends with an object, has no place for the caret. */
function endsWithoutText(view: ViewParent): boolean {
  const last = view.lastChild;
  return last?.is('attributeElement') ? endsWithoutText(last) : !last?.is('$text');
}

function needsInlineFiller({ parent, nodeBefore, nodeAfter }: ViewPosition): boolean {
  if (parent instanceof ViewText) return false;
  if (parent.is('attributeElement') && parent.isEmpty) return true;
  const isObject = (node: ViewChild | null): boolean => !!node?.is('element') && node.name !== 'br';
  return isObject(nodeBefore) || isObject(nodeAfter);
}
