import type { JsonValue } from '../json.ts';
import type { ModelElement } from '../model/element.ts';
import type { ModelChild } from '../model/node.ts';
import type { ModelRange } from '../model/range.ts';
import type { AttributeName, ElementName, MarkerName } from '../names.ts';
import type { Schema } from '../schema/schema.ts';
import type { ViewAttributeElement } from '../view/attribute-element.ts';
import type { ViewElement } from '../view/element.ts';
import type { ViewDocumentFragment, ViewParent } from '../view/node.ts';
import { ViewWriter } from '../view/writer.ts';

export type Pipeline = 'editing' | 'data';

export interface DowncastApi {
  readonly writer: ViewWriter;
  readonly schema: Schema;
  readonly pipeline: Pipeline;
  /** Says where an element's children go. Only data may use several slots, each with a filter. */
  setSlot(parent: ViewParent, filter?: (child: ModelChild) => boolean): void;
}

export interface DowncastMarker {
  readonly name: MarkerName;
  readonly data: JsonValue | undefined;
  getRange(): ModelRange;
}

export type MarkerEdge = 'start' | 'end';

/** A converter that returns null leaves the matter to the next. */
export type DowncastElementConverter = (
  element: ModelElement,
  api: DowncastApi,
) => ViewElement | ViewDocumentFragment | null;
export type WrapperConverter = (
  value: JsonValue,
  api: DowncastApi,
  node: ModelChild,
) => ViewAttributeElement | readonly ViewAttributeElement[] | null;
export type DowncastAttributeConverter = (
  value: JsonValue,
  view: ViewElement,
  api: DowncastApi,
  element: ModelElement,
) => void;

/** How a marker shows: by wrapping its text, by elements at its ends, or by attributes on blocks at its ends. */
export interface MarkerConverter {
  highlight?(marker: DowncastMarker, api: DowncastApi): ViewAttributeElement | null;
  edge?(marker: DowncastMarker, edge: MarkerEdge, api: DowncastApi): ViewElement | null;
  edgeOnBlock?(marker: DowncastMarker, edge: MarkerEdge, place: 'before' | 'after', block: ViewElement): void;
}

export interface Slot {
  readonly parent: ViewParent;
  readonly filter?: (child: ModelChild) => boolean;
}

/** An element's view without its children. */
export interface ViewShell {
  readonly view: ViewElement | ViewDocumentFragment;
  readonly slots: readonly Slot[];
}

/** Converters by name, the one to ask first in front. */
class DowncastRegistry<Name, Converter> {
  private readonly entries = new Map<Name, { converter: Converter; priority: number }[]>();

  add(name: Name, converter: Converter, priority = 0): void {
    const entries = [{ converter, priority }, ...this.get(name)];
    this.entries.set(
      name,
      entries.sort((a, b) => b.priority - a.priority),
    );
  }

  get(name: Name): readonly { converter: Converter; priority: number }[] {
    return this.entries.get(name) ?? [];
  }
}

/** The converters of one pipeline. Each is a pure function of its node, so results can be kept and reused. */
export class Downcast {
  readonly elements = new DowncastRegistry<ElementName, DowncastElementConverter>();
  readonly wrappers = new DowncastRegistry<AttributeName, WrapperConverter>();
  readonly attributes = new DowncastRegistry<
    AttributeName | `${AttributeName}@${ElementName}`,
    DowncastAttributeConverter
  >();
  readonly markers = new Map<string, MarkerConverter>();
  readonly api: DowncastApi;
  private slots: Slot[] = [];

  constructor(schema: Schema, pipeline: Pipeline) {
    const setSlot: DowncastApi['setSlot'] = (parent, filter) => void this.slots.push({ parent, filter });
    this.api = { writer: new ViewWriter(), schema, pipeline, setSlot };
  }

  /** An element without a converter still shows its content. */
  createShell(element: ModelElement): ViewShell {
    const outerSlots = this.slots;
    this.slots = [];
    const view = this.convertElement(element);
    const slots = this.slots.length ? this.slots : [{ parent: view }];
    this.slots = outerSlots;
    if (!view.is('element')) return { view, slots };
    for (const [key, value] of element.getAttributes()) {
      const entry = this.attributes.get(`${key}@${element.name}`)[0] ?? this.attributes.get(key)[0];
      entry?.converter(value, view, this.api, element);
    }
    return { view, slots };
  }

  /** The formatting elements that the node's attributes put round it. */
  createWrappers(node: ModelChild): ViewAttributeElement[] {
    const wrappers: ViewAttributeElement[] = [];
    for (const [key, value] of node.getAttributes()) {
      for (const { converter } of this.wrappers.get(key)) {
        const made = converter(value, this.api, node);
        if (made === null) continue;
        wrappers.push(...[made].flat());
        break;
      }
    }
    return wrappers;
  }

  markerConverterOf({ name }: DowncastMarker): MarkerConverter | undefined {
    return this.markers.get(name.split(':')[0] ?? name);
  }

  private convertElement(element: ModelElement): ViewElement | ViewDocumentFragment {
    for (const { converter } of this.elements.get(element.name)) {
      const view = converter(element, this.api);
      if (view) return view;
      this.slots = [];
    }
    return this.api.writer.createContainerElement(this.api.schema.isInline(element) ? 'span' : 'div');
  }
}
