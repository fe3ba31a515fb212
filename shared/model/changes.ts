import type { MarkerName } from '../names.ts';
import type { ModelElement } from './element.ts';
import type { ModelChild } from './node.ts';
import type { ModelParent } from './parent.ts';

/** Where operations have been, so that a post-fixer need look nowhere else. Nodes may since have left. */
export class Changes {
  /** Elements that were inserted, moved or renamed, or whose attributes changed. */
  readonly elements = new Set<ModelElement>();
  /** Parents that gained or lost a child. */
  readonly parents = new Set<ModelParent>();
  /** Parents that gained text, or whose text changed its attributes. */
  readonly textParents = new Set<ModelParent>();
  /** Markers that were set, or had content removed or moved at one of their ends. */
  readonly markers = new Set<MarkerName>();

  get isEmpty(): boolean {
    return this.elements.size + this.parents.size === 0;
  }

  /** @internal */
  noteElement(element: ModelElement): void {
    element.touch();
    this.elements.add(element);
  }

  /** @internal */
  noteChildren(parent: ModelParent, added: readonly ModelChild[] = []): void {
    parent.touch();
    this.parents.add(parent);
    for (const node of added) {
      if (node.is('element')) this.elements.add(node);
      else this.textParents.add(parent);
    }
  }
}
