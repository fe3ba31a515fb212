import type { AttributeName, ElementName, MarkerGroup } from '../names.ts';
import type { ViewAttributes, ViewElement } from '../view/element.ts';
import type {
  DowncastAttributeConverter,
  Downcast,
  DowncastApi,
  DowncastMarker,
  DowncastElementConverter,
  MarkerConverter,
  MarkerEdge,
  WrapperConverter,
} from './downcast.ts';

interface Definition<Model, View> {
  readonly model: Model;
  readonly view: View;
  /** The highest is asked first; among equals, the one added last. */
  readonly priority?: number;
}

export interface Highlight {
  readonly classes: string | readonly string[];
  readonly attributes?: ViewAttributes;
}

/** Inside all formatting, so that a highlight never splits a link in two. */
const HIGHLIGHT_PRIORITY = 50;

/** Adds converters to one pipeline or to both. */
export class DowncastHelpers {
  constructor(private readonly pipelines: readonly Downcast[]) {}

  /** For converters that no helper describes. */
  add(register: (pipeline: Downcast) => void): this {
    this.pipelines.forEach(register);
    return this;
  }

  elementToElement({
    model,
    view,
    priority,
  }: Definition<ElementName, string | DowncastElementConverter>): this {
    const converter: DowncastElementConverter =
      typeof view === 'string' ? (_element, { writer }) => writer.createContainerElement(view) : view;
    return this.add(({ elements }) => elements.add(model, converter, priority));
  }

  attributeToElement({ model, view, priority }: Definition<AttributeName, string | WrapperConverter>): this {
    const converter: WrapperConverter =
      typeof view === 'string' ? (_value, { writer }) => writer.createAttributeElement(view) : view;
    return this.add(({ wrappers }) => wrappers.add(model, converter, priority));
  }

  attributeToAttribute({
    model,
    view,
    priority,
  }: Definition<
    AttributeName | { name: ElementName; key: AttributeName },
    string | DowncastAttributeConverter
  >): this {
    const converter: DowncastAttributeConverter =
      typeof view === 'string'
        ? (value, element) =>
            element.setAttribute(view, typeof value === 'string' ? value : JSON.stringify(value))
        : view;
    const name = typeof model === 'string' ? model : (`${model.key}@${model.name}` as const);
    return this.add(({ attributes }) => attributes.add(name, converter, priority));
  }

  markerToElement({
    model,
    view,
  }: Definition<
    MarkerGroup,
    (marker: DowncastMarker, edge: MarkerEdge, api: DowncastApi) => ViewElement | null
  >): this {
    return this.addMarkerConverter(model, { edge: view });
  }

  /** Writes the ends as `<group-start name="id">` in text, and as `data-group-start-before="id"` on blocks. */
  markerToData({ model: group }: { readonly model: MarkerGroup }): this {
    const idOf = ({ name }: DowncastMarker): string => name.slice(group.length + 1);
    return this.addMarkerConverter(group, {
      edge: (marker, edge, { writer }) =>
        writer.createUIElement(`${group}-${edge}`, { name: idOf(marker) || undefined }),
      edgeOnBlock(marker, edge, place, block) {
        const key = `data-${group}-${edge}-${place}`;
        const others = block.getAttribute(key);
        block.setAttribute(key, others === undefined ? idOf(marker) : `${others},${idOf(marker)}`);
      },
    });
  }

  markerToHighlight({
    model,
    view,
  }: Definition<MarkerGroup, (marker: DowncastMarker) => Highlight | null>): this {
    return this.addMarkerConverter(model, {
      highlight(marker, { writer }) {
        const highlight = view(marker);
        if (!highlight) return null;
        const options = { id: marker.name, priority: HIGHLIGHT_PRIORITY };
        const span = writer.createAttributeElement('span', highlight.attributes, options);
        writer.addClass(highlight.classes, span);
        return span;
      },
    });
  }

  private addMarkerConverter(group: MarkerGroup, converter: MarkerConverter): this {
    return this.add(({ markers }) => markers.set(group, { ...markers.get(group), ...converter }));
  }
}
