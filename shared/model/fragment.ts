import type { JsonValue } from '../json.ts';
import type { ElementName, MarkerName } from '../names.ts';
import { NO_ATTRIBUTES } from './attributes.ts';
import { nodeFromJSON, type NodeJSON } from './element.ts';
import type { ModelItemType } from './node.ts';
import { ModelParent, type ChildrenInput } from './parent.ts';
import type { ModelRange } from './range.ts';

/** Content that belongs to no document. Its markers become the document's when it is inserted. */
export class ModelDocumentFragment extends ModelParent {
  readonly markers = new Map<MarkerName, ModelRange>();
  readonly markerData = new Map<MarkerName, JsonValue>();

  constructor(children?: ChildrenInput) {
    super(NO_ATTRIBUTES, children);
  }

  static fromJSON(json: readonly NodeJSON[]): ModelDocumentFragment {
    return new ModelDocumentFragment(json.map(nodeFromJSON));
  }

  get name(): ElementName {
    return '$documentFragment';
  }

  protected hasType(type: ModelItemType): boolean {
    return type === 'documentFragment';
  }

  toJSON(): NodeJSON[] {
    return this.getChildren().map((child) => child.toJSON());
  }
}
