import { ViewElement, type ViewAttributes } from './element.ts';
import type { ViewType } from './node.ts';

export interface AttributeElementOptions {
  /** Lower priorities stand outside higher ones. The default is 10. */
  readonly priority?: number;
  /** Elements with an id join only with elements of the same id. */
  readonly id?: string;
}

/** Inline formatting, which the writer breaks, joins and nests as needed. */
export class ViewAttributeElement extends ViewElement {
  readonly priority: number;
  readonly id: string | undefined;

  constructor(name: string, attributes?: ViewAttributes, options?: AttributeElementOptions) {
    super(name, attributes);
    this.priority = options?.priority ?? 10;
    this.id = options?.id;
  }

  protected override hasType(type: ViewType): boolean {
    return type === 'attributeElement' || type === 'element';
  }

  override isSimilar(other: ViewElement): boolean {
    if (!(other instanceof ViewAttributeElement) || this.id !== other.id) return false;
    return this.id !== undefined || (this.priority === other.priority && super.isSimilar(other));
  }

  override clone(deep = false): ViewAttributeElement {
    return this.fillCopy(new ViewAttributeElement(this.name, undefined, this), deep);
  }

  /** Negative when this element belongs outside the other. Ties go by identity, so nesting is stable. */
  compareNesting(other: ViewAttributeElement): number {
    if (this.priority !== other.priority) return this.priority - other.priority;
    const [mine, theirs] = [this.getIdentity() + (this.id ?? ''), other.getIdentity() + (other.id ?? '')];
    return mine < theirs ? -1 : Number(mine > theirs);
  }

  /** Takes on the other's attributes, classes and styles, unless one of them conflicts. */
  mergeFrom(other: ViewAttributeElement): boolean {
    if (!this.isSameKind(other)) return false;
    const styles = this.getStyles();
    const otherStyles = other.getStyles();
    const plain = plainAttributes(other);
    const conflicts = plain.some(([key, value]) => (this.getAttribute(key) ?? value) !== value);
    if (conflicts || !styles.canMergeFrom(otherStyles)) return false;

    for (const [key, value] of plain) this.setAttribute(key, value);
    if (other.hasAttribute('class')) this.addClass(...other.getClassNames());
    if (!otherStyles.isEmpty) this.setStyles(styles.mergeFrom(otherStyles));
    return true;
  }

  /** Gives up the other's attributes, classes and styles, if it has them all. */
  subtract(other: ViewAttributeElement): boolean {
    if (!this.isSameKind(other)) return false;
    const styles = this.getStyles();
    const otherStyles = other.getStyles();
    const plain = plainAttributes(other);
    const hasAll =
      plain.every(([key, value]) => this.getAttribute(key) === value) &&
      other.getClassNames().every((name) => this.hasClass(name)) &&
      styles.contains(otherStyles);
    if (!hasAll) return false;

    for (const [key] of plain) this.removeAttribute(key);
    if (other.hasAttribute('class')) this.removeClass(...other.getClassNames());
    if (!otherStyles.isEmpty) this.setStyles(styles.subtract(otherStyles));
    return true;
  }

  private isSameKind(other: ViewAttributeElement): boolean {
    const hasId = this.id !== undefined || other.id !== undefined;
    return !hasId && this.name === other.name && this.priority === other.priority;
  }
}

function plainAttributes(element: ViewElement): [string, string][] {
  return [...element.attributes].filter(([key]) => key !== 'class' && key !== 'style');
}
