import type { ModelElement } from '../../../shared/model/element.ts';
import type { ModelParent } from '../../../shared/model/parent.ts';

/** How much of the file's own text is given up for an element, each level including those before it. */
export const Distrust = {
  None: 0,
  /** The gaps before and after it are written anew. */
  Gaps: 1,
  /** So is its own text, or a container's frame. */
  Spelling: 2,
  /** So is everything inside it. */
  Descendants: 3,
} as const;

/** The elements that did not read back as they should, and how far each is to be written anew. */
export class Doubts {
  private readonly levels = new Map<ModelParent, number>();
  private readonly ancestors = new Set<ModelParent>();

  levelOf(element: ModelElement): number {
    if (this.levels.size === 0) return Distrust.None;
    const isInsideRewritten = element
      .getAncestors()
      .some((each) => this.levels.get(each) === Distrust.Descendants);
    return isInsideRewritten ? Distrust.Descendants : (this.levels.get(element) ?? Distrust.None);
  }

  /** Whether there is doubt about the element or anything in it. */
  touches(element: ModelElement): boolean {
    return this.ancestors.has(element) || this.levelOf(element) > Distrust.None;
  }

  /**
   * Gives up one more thing: the gaps around the element, then its text, then that of the element before it,
   * which may have left something open, and then the same for its parent. Never the whole document.
   */
  raise(element: ModelElement): void {
    const level = this.levelOf(element);
    const { previousSibling: previous, parent } = element;
    if (level < Distrust.Descendants) {
      // Without blocks inside, the last two levels write the same text, so one attempt is saved.
      const skipsSpelling = level === Distrust.Gaps && !holdsBlocks(element);
      this.set(element, skipsSpelling ? Distrust.Descendants : level + 1);
    } else if (previous?.is('element') && this.levelOf(previous) < Distrust.Descendants) {
      this.set(previous, Distrust.Descendants);
    } else if (parent?.is('element') && parent.parent) {
      this.raise(parent);
    }
  }

  private set(element: ModelElement, level: number): void {
    this.levels.set(element, level);
    for (const ancestor of element.getAncestors()) this.ancestors.add(ancestor);
  }
}

function holdsBlocks(element: ModelElement): boolean {
  return element.childCount > 0 && element.getChildren().every((child) => child.is('element'));
}
