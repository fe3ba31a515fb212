import { hasAttributes, NO_ATTRIBUTES, type Attributes } from './attributes.ts';
import type { ElementJSON } from './element.ts';
import type { ModelDocumentFragment } from './fragment.ts';
import type { MarkerJSON } from './markers.ts';
import type { ModelChild } from './node.ts';

/** A whole document as plain data. */
export interface Snapshot {
  readonly root: ElementJSON;
  readonly markers: readonly MarkerJSON[];
}

/** What a model starts from. A large document's blocks can be built ahead, and then stand for the root's children. */
export interface InitialContent extends Snapshot {
  readonly blocks?: readonly ModelChild[];
}

export function snapshotOf(
  fragment: ModelDocumentFragment,
  attributes: Attributes = NO_ATTRIBUTES,
): Snapshot {
  const markers = [...fragment.markers].map(([name, range]): MarkerJSON => {
    const data = fragment.markerData.get(name);
    return { name, ...range.toJSON(), ...(data !== undefined && { data }) };
  });
  const root = {
    name: '$root',
    ...(hasAttributes(attributes) && { attributes }),
    children: fragment.toJSON(),
  };
  return { root, markers };
}
