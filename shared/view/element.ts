import { ViewParent, type ViewChild, type ViewType } from './node.ts';
import { StylesMap } from './styles/styles-map.ts';

export type ViewAttributes = Readonly<Record<string, string | undefined>> | ReadonlyMap<string, string>;

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

function isMap(attributes: ViewAttributes): attributes is ReadonlyMap<string, string> {
  return attributes instanceof Map;
}

/**
 * `class` and `style` are kept as the text they were given and are parsed on first use, so an element that
 * nobody changes is written as it was read, and a plain one allocates nothing.
 */
export class ViewElement extends ViewParent {
  private attributeMap: Map<string, string> | undefined;
  private parsedStyles: StylesMap | undefined;
  private properties: Map<string | symbol, unknown> | undefined;

  constructor(
    readonly name: string,
    attributes?: ViewAttributes,
    children?: Iterable<ViewChild>,
  ) {
    super();
    if (attributes) {
      for (const [key, value] of isMap(attributes) ? attributes : Object.entries(attributes)) {
        if (value !== undefined) this.setAttribute(key, value);
      }
    }
    if (children) this.replaceChildren(children);
  }

  protected hasType(type: ViewType): boolean {
    return type === 'element';
  }

  /** Every attribute in the order it was set, `class` and `style` included. */
  get attributes(): ReadonlyMap<string, string> {
    return this.attributeMap ?? NO_ATTRIBUTES;
  }

  getAttribute(key: string): string | undefined {
    return this.attributeMap?.get(key);
  }

  hasAttribute(key: string): boolean {
    return this.attributeMap?.has(key) ?? false;
  }

  setAttribute(key: string, value: string): void {
    (this.attributeMap ??= new Map()).set(key, value);
    if (key === 'style') this.parsedStyles = undefined;
  }

  removeAttribute(key: string): void {
    this.attributeMap?.delete(key);
    if (key === 'style') this.parsedStyles = undefined;
  }

  getClassNames(): string[] {
    return this.getAttribute('class')?.match(/[^ \t\n\f\r]+/g) ?? [];
  }

  hasClass(name: string): boolean {
    return this.getClassNames().includes(name);
  }

  addClass(...names: string[]): void {
    this.setOrRemove('class', [...new Set([...this.getClassNames(), ...names])].join(' '));
  }

  removeClass(...names: string[]): void {
    const kept = this.getClassNames().filter((name) => !names.includes(name));
    this.setOrRemove('class', kept.join(' '));
  }

  /** A copy: change styles through `setStyle`, `removeStyle` or `setStyles`. */
  getStyles(): StylesMap {
    return this.styles?.clone() ?? new StylesMap();
  }

  getStyle(name: string): string | undefined {
    return this.styles?.getAsString(name);
  }

  hasStyle(name: string): boolean {
    return this.styles?.has(name) ?? false;
  }

  getStyleNames(expand = false): string[] {
    return this.styles?.getStyleNames(expand) ?? [];
  }

  setStyle(name: string, value: string): void {
    const styles = this.styles ?? new StylesMap();
    styles.set(name, value);
    this.setStyles(styles);
  }

  removeStyle(...names: string[]): void {
    const styles = this.styles;
    if (!styles) return;
    styles.remove(names);
    this.setStyles(styles);
  }

  /** Takes over the map as this element's styles. */
  setStyles(styles: StylesMap): void {
    this.setOrRemove('style', styles.toString());
    this.parsedStyles = styles;
  }

  /** Custom properties are notes between converters and the renderer; they reach neither DOM nor data. */
  getCustomProperty(key: string | symbol): unknown {
    return this.properties?.get(key);
  }

  setCustomProperty(key: string | symbol, value: unknown): void {
    (this.properties ??= new Map()).set(key, value);
  }

  removeCustomProperty(key: string | symbol): void {
    this.properties?.delete(key);
  }

  /** Same name and attributes, whatever their order and the order of classes and styles. */
  isSimilar(other: ViewElement): boolean {
    if (this.name !== other.name || this.attributes.size !== other.attributes.size) return false;
    for (const [key, value] of this.attributes) {
      if (value !== other.getAttribute(key) && this.comparable(key) !== other.comparable(key)) return false;
    }
    return true;
  }

  /** A text that is equal for similar elements. */
  getIdentity(): string {
    const keys = [...this.attributes.keys()].sort();
    return this.name + keys.map((key) => ` ${key}="${this.comparable(key) ?? ''}"`).join('');
  }

  clone(deep = false): ViewElement {
    return this.fillCopy(this.createBlank(), deep);
  }

  protected createBlank(): ViewElement {
    return new ViewElement(this.name);
  }

  protected fillCopy<Copy extends ViewElement>(copy: Copy, deep: boolean): Copy {
    if (this.attributeMap) copy.attributeMap = new Map(this.attributeMap);
    if (this.properties) copy.properties = new Map(this.properties);
    if (deep)
      for (const child of this.children)
        copy.appendChild(child.is('$text') ? child.clone() : child.clone(true));
    return copy;
  }

  private get styles(): StylesMap | undefined {
    const text = this.getAttribute('style');
    return text === undefined ? undefined : (this.parsedStyles ??= new StylesMap().setTo(text));
  }

  private comparable(key: string): string | undefined {
    if (!this.hasAttribute(key)) return undefined;
    if (key === 'class') return this.getClassNames().sort().join(' ');
    return key === 'style' ? this.styles?.toString() : this.getAttribute(key);
  }

  private setOrRemove(key: string, value: string): void {
    if (value) this.setAttribute(key, value);
    else this.removeAttribute(key);
  }
}

/** A block. The writer never breaks or merges one. */
export class ViewContainerElement extends ViewElement {
  protected override hasType(type: ViewType): boolean {
    return type === 'containerElement' || type === 'element';
  }

  protected override createBlank(): ViewElement {
    return new ViewContainerElement(this.name);
  }
}

/** A container that takes typing: the root, or an island inside an object such as a caption. */
export class ViewEditableElement extends ViewContainerElement {
  protected override hasType(type: ViewType): boolean {
    return type === 'editableElement' || super.hasType(type);
  }

  protected override createBlank(): ViewElement {
    return new ViewEditableElement(this.name);
  }
}

abstract class ViewLeafElement extends ViewElement {
  protected override get takesChildren(): boolean {
    return false;
  }
}

/** Content without children, such as `<img>` or `<br>`. */
export class ViewEmptyElement extends ViewLeafElement {
  protected override hasType(type: ViewType): boolean {
    return type === 'emptyElement' || type === 'element';
  }

  protected override createBlank(): ViewElement {
    return new ViewEmptyElement(this.name);
  }
}

/** Shown on screen but no part of the document: it has no length in the model and is never saved. */
export class ViewUIElement extends ViewLeafElement {
  protected override hasType(type: ViewType): boolean {
    return type === 'uiElement' || type === 'element';
  }

  protected override createBlank(): ViewElement {
    return new ViewUIElement(this.name);
  }
}

/** Kind `html` is written to data verbatim. Other kinds, such as `tex`, are painted by the renderer. */
export interface RawContent {
  readonly kind: string;
  readonly source: string;
}

/** Content whose inside the view does not manage. */
export class ViewRawElement extends ViewLeafElement {
  constructor(
    name: string,
    attributes: ViewAttributes | undefined,
    readonly content: RawContent,
  ) {
    super(name, attributes);
  }

  protected override hasType(type: ViewType): boolean {
    return type === 'rawElement' || type === 'element';
  }

  protected override createBlank(): ViewElement {
    return new ViewRawElement(this.name, undefined, this.content);
  }
}
