import type { ModelElement } from '../model/element.ts';
import type { ModelParent } from '../model/parent.ts';
import type { Schema } from '../schema/schema.ts';
import { ViewDocumentFragment } from '../view/node.ts';
import { DataDowncast } from './data-downcast.ts';
import { DowncastHelpers } from './downcast-helpers.ts';
import { Downcast, type DowncastMarker } from './downcast.ts';
import { Upcast } from './upcast.ts';

type DowncastGroup = 'downcast' | 'editingDowncast' | 'dataDowncast';

/** The three pipelines: from data to the model, from the model to the screen, and from the model to data. */
export class Conversion {
  readonly upcast: Upcast;
  readonly editing: Downcast;
  readonly data: Downcast;

  constructor(readonly schema: Schema) {
    this.upcast = new Upcast(schema);
    this.editing = new Downcast(schema, 'editing');
    this.data = new Downcast(schema, 'data');
  }

  for(group: 'upcast'): Upcast;
  for(group: DowncastGroup): DowncastHelpers;
  for(group: 'upcast' | DowncastGroup): Upcast | DowncastHelpers {
    if (group === 'upcast') return this.upcast;
    if (group === 'downcast') return new DowncastHelpers([this.editing, this.data]);
    return new DowncastHelpers([group === 'editingDowncast' ? this.editing : this.data]);
  }

  /** The element as data. */
  toView(element: ModelElement, markers: Iterable<DowncastMarker> = []): ViewDocumentFragment {
    return new ViewDocumentFragment(new DataDowncast(this.data, markers).convertElement(element));
  }

  /** The parent's content as data. A fragment brings its own markers. */
  childrenToView(
    parent: ModelParent,
    markers: Iterable<DowncastMarker> = ownMarkers(parent),
  ): ViewDocumentFragment {
    return new DataDowncast(this.data, markers).convertChildren(parent);
  }
}

function ownMarkers(parent: ModelParent): DowncastMarker[] {
  if (!parent.is('documentFragment')) return [];
  return [...parent.markers].map(([name, range]) => ({
    name,
    data: parent.markerData.get(name),
    getRange: () => range,
  }));
}
