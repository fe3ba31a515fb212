import { EngineError } from '../errors.ts';
import type { ElementName } from '../names.ts';
import { hasAttributes, NO_ATTRIBUTES, type Attributes } from './attributes.ts';
import { ModelItem, ModelNode, type ModelItemType } from './node.ts';
import type { ModelParent } from './parent.ts';

export interface TextJSON {
  readonly data: string;
  readonly attributes?: Attributes;
}

/**
 * A run of characters with the same attributes. Editing a run replaces its node, so hold on to positions
 * and not to text nodes.
 */
export class ModelText extends ModelNode {
  constructor(
    readonly data: string,
    attributes: Attributes = NO_ATTRIBUTES,
  ) {
    super(attributes);
  }

  static fromJSON(json: TextJSON): ModelText {
    return new ModelText(json.data, json.attributes);
  }

  get name(): ElementName {
    return '$text';
  }

  get offsetSize(): number {
    return this.data.length;
  }

  get weight(): number {
    return this.data.length;
  }

  protected hasType(type: ModelItemType): boolean {
    return type === '$text' || type === 'node';
  }

  clone(): ModelText {
    return this.slice(0);
  }

  slice(from: number, to?: number): ModelText {
    return new ModelText(this.data.slice(from, to), this.attributes);
  }

  toJSON(): TextJSON {
    const { data, attributes } = this;
    return hasAttributes(attributes) ? { data, attributes } : { data };
  }
}

/** Part of a text node, as a tree walker yields it. Valid until the model changes. */
export class ModelTextProxy extends ModelItem {
  constructor(
    readonly textNode: ModelText,
    readonly offsetInText: number,
    readonly offsetSize: number,
  ) {
    super();
    if (offsetInText < 0 || offsetSize < 0 || offsetInText + offsetSize > textNode.offsetSize) {
      throw new EngineError('text-proxy-out-of-range', 'A text proxy must lie within its text node.');
    }
  }

  get name(): ElementName {
    return '$text';
  }

  get data(): string {
    return this.textNode.data.slice(this.offsetInText, this.offsetInText + this.offsetSize);
  }

  get isPartial(): boolean {
    return this.offsetSize !== this.textNode.offsetSize;
  }

  get attributes(): Attributes {
    return this.textNode.attributes;
  }

  get parent(): ModelParent | null {
    return this.textNode.parent;
  }

  get startOffset(): number | null {
    const start = this.textNode.startOffset;
    return start === null ? null : start + this.offsetInText;
  }

  protected hasType(type: ModelItemType): boolean {
    return type === '$textProxy';
  }
}
