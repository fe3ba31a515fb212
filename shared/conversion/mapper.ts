import type { ModelElement } from '../model/element.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import type { ViewElement } from '../view/element.ts';
import { ViewText, type ViewChild, type ViewNode, type ViewParent } from '../view/node.ts';
import { ViewPosition } from '../view/position.ts';

/** A run of sibling blocks that has no view, only a spacer in its place. */
export interface Gap {
  readonly parent: ModelParent;
  readonly from: number;
  readonly to: number;
}

/** Which view stands for which part of the model, and positions between the two. */
export class Mapper {
  private readonly views = new WeakMap<ModelParent, { view: ViewElement; slot: ViewParent }>();
  private readonly elements = new WeakMap<ViewNode, ModelElement>();
  private readonly slotOwners = new WeakMap<ViewNode, ModelElement>();
  private readonly gaps = new WeakMap<ViewNode, Gap>();

  constructor(private readonly viewRoot: ViewElement) {}

  /** `slot` is the part of the view that holds the element's children. */
  bind(element: ModelElement, view: ViewElement, slot: ViewParent): void {
    this.views.set(element, { view, slot });
    this.elements.set(view, element);
    this.slotOwners.set(slot, element);
  }

  bindGap(spacer: ViewElement, gap: Gap): void {
    this.gaps.set(spacer, gap);
  }

  toModelElement(view: ViewNode): ModelElement | undefined {
    return this.elements.get(view);
  }

  toGap(view: ViewNode): Gap | undefined {
    return this.gaps.get(view);
  }

  /** Undefined for an element that is not in the view at present. */
  toViewElement(element: ModelParent): ViewElement | undefined {
    const view = this.views.get(element)?.view;
    return view?.root === this.viewRoot ? view : undefined;
  }

  toSlot(element: ModelParent): ViewParent | undefined {
    return this.views.get(element)?.slot;
  }

  /** The element whose children this view holds. */
  toSlotOwner(view: ViewNode): ModelElement | undefined {
    return this.slotOwners.get(view);
  }

  /** In text where there is any, the text before for choice. A position in a gap is put beside its spacer. */
  toViewPosition(position: ModelPosition): ViewPosition {
    const { parent } = position;
    const slot = this.toViewElement(parent) && this.toSlot(parent);
    return slot ? this.findOffset(slot, position.offset) : this.toViewPosition(ModelPosition.before(parent));
  }

  toModelPosition({ parent, offset }: ViewPosition): ModelPosition | null {
    let length = parent instanceof ViewText ? offset : this.lengthOf(parent.children.slice(0, offset));
    for (let node: ViewNode | null = parent; node; node = node.parent) {
      const owner = this.slotOwners.get(node);
      if (owner?.isAttached()) return ModelPosition.at(owner, Math.min(length, owner.maxOffset));
      if (this.elements.has(node)) length = 0;
      length += this.lengthOf(node.parent?.children.slice(0, node.index ?? 0) ?? []);
    }
    return null;
  }

  private findOffset(parent: ViewParent, offset: number): ViewPosition {
    let rest = offset;
    for (const [index, child] of parent.children.entries()) {
      const length = this.lengthOf([child]);
      const isTransparent = child instanceof ViewText || child.is('attributeElement');
      if (isTransparent && length > 0 && rest <= length) {
        return child instanceof ViewText ? new ViewPosition(child, rest) : this.findOffset(child, rest);
      }
      if (rest < length) return new ViewPosition(parent, index);
      rest -= length;
    }
    return new ViewPosition(parent, parent.childCount);
  }

  private lengthOf(nodes: readonly ViewChild[]): number {
    let length = 0;
    for (const node of nodes) {
      const gap = this.gaps.get(node);
      if (node instanceof ViewText) length += node.data.length;
      else if (gap) length += gap.to - gap.from;
      else length += this.elements.has(node) ? 1 : this.lengthOf(node.children);
    }
    return length;
  }
}
