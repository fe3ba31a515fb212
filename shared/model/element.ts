import type { ElementName } from '../names.ts';
import { attributesEqual, hasAttributes, NO_ATTRIBUTES, type Attributes } from './attributes.ts';
import type { ModelChild, ModelItemType } from './node.ts';
import { ModelParent, type ChildrenInput } from './parent.ts';
import { ModelText, type TextJSON } from './text.ts';

export interface ElementJSON {
  readonly name: ElementName;
  readonly attributes?: Attributes;
  readonly children?: readonly NodeJSON[];
  readonly origin?: number;
}

export type NodeJSON = ElementJSON | TextJSON;

export class ModelElement extends ModelParent {
  /**
   * The key under which a format remembers where in the file this element came from. It survives JSON and
   * undo, but a copy is a new element and has none.
   */
  origin: number | undefined = undefined;

  /** @internal */
  storedName: ElementName;

  constructor(name: ElementName, attributes: Attributes = NO_ATTRIBUTES, children?: ChildrenInput) {
    super(attributes, children);
    this.storedName = name;
  }

  static fromJSON(json: ElementJSON): ModelElement {
    const element = new ModelElement(json.name, json.attributes, json.children?.map(nodeFromJSON));
    element.origin = json.origin;
    return element;
  }

  get name(): ElementName {
    return this.storedName;
  }

  protected hasType(type: ModelItemType): boolean {
    return type === 'element' || type === 'node';
  }

  clone(deep = true): ModelElement {
    const children = deep ? this.getChildren().map((child) => child.clone()) : undefined;
    return new ModelElement(this.name, this.attributes, children);
  }

  toJSON(): ElementJSON {
    const json: { -readonly [Key in keyof ElementJSON]: ElementJSON[Key] } = { name: this.name };
    if (hasAttributes(this.attributes)) json.attributes = this.attributes;
    if (!this.isEmpty) json.children = this.getChildren().map((child) => child.toJSON());
    if (this.origin !== undefined) json.origin = this.origin;
    return json;
  }
}

/** The top of a document. Whatever is under it is attached, and changes only through the writer. */
export class ModelRootElement extends ModelElement {
  static override fromJSON(
    json: ElementJSON,
    children: ChildrenInput | undefined = json.children?.map(nodeFromJSON),
  ): ModelRootElement {
    const root = new ModelRootElement(json.name, json.attributes, children);
    root.origin = json.origin;
    return root;
  }

  protected override hasType(type: ModelItemType): boolean {
    return type === 'rootElement' || super.hasType(type);
  }
}

export function nodeFromJSON(json: NodeJSON): ModelChild {
  return 'data' in json ? ModelText.fromJSON(json) : ModelElement.fromJSON(json);
}

/** Whether the nodes have the content that the JSON describes, wherever either came from. */
export function nodesMatch(nodes: readonly ModelChild[], json: readonly NodeJSON[]): boolean {
  return (
    nodes.length === json.length &&
    nodes.every((node, index) => {
      const other = json[index];
      if (!other || !attributesEqual(node.attributes, other.attributes ?? NO_ATTRIBUTES)) return false;
      if (node.is('$text')) return 'data' in other && other.data === node.data;
      return (
        'name' in other && other.name === node.name && nodesMatch(node.getChildren(), other.children ?? [])
      );
    })
  );
}
