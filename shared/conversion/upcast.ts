import type { JsonValue } from '../json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../model/attributes.ts';
import { ModelDocumentFragment } from '../model/fragment.ts';
import { ModelRange } from '../model/range.ts';
import type { Snapshot } from '../model/snapshot.ts';
import type { AttributeName, ElementName, MarkerGroup, MarkerName } from '../names.ts';
import { PARAGRAPH } from '../schema/definitions.ts';
import type { Schema } from '../schema/schema.ts';
import type { ViewElement } from '../view/element.ts';
import { elementNameOf, Matcher, type Match, type MatcherPattern } from '../view/matcher.ts';
import type { ViewParent } from '../view/node.ts';
import { UpcastBuilder } from './upcast-builder.ts';
import {
  UpcastApi,
  type UpcastAttributeConverter,
  type UpcastElementConverter,
  type UpcastTrace,
} from './upcast-run.ts';

const PRIORITIES = { highest: 100_000, high: 1000, normal: 0, low: -1000, lowest: -100_000 };

export type UpcastPriority = keyof typeof PRIORITIES | number;

/** A callback that returns null or undefined declines, and leaves the element to other converters. */
type FromView<Result> = (element: ViewElement, api: UpcastApi) => Result | null | undefined;

interface Helper<Model, View = MatcherPattern> {
  readonly view: View;
  readonly model: Model;
  readonly priority?: UpcastPriority;
}

export interface ElementDescription {
  readonly name: ElementName;
  readonly attributes?: Attributes;
}

export interface AttributeDescription {
  readonly key: AttributeName;
  readonly value: JsonValue | FromView<JsonValue>;
}

export interface UpcastOptions {
  /** The names of the elements that the result is meant to stand in, outermost first. */
  readonly context?: readonly ElementName[];
  readonly trace?: UpcastTrace;
}

/** Converters by the element name that they are for: higher priorities first, then later ones. */
class UpcastRegistry<Converter> {
  private readonly entries: { convert: Converter; name: string | undefined; rank: number }[] = [];
  private readonly byName = new Map<string, readonly Converter[]>();

  add(convert: Converter, name: string | undefined, priority: UpcastPriority = 'normal'): void {
    const rank = typeof priority === 'number' ? priority : PRIORITIES[priority];
    this.entries.unshift({ convert, name, rank });
    this.entries.sort((a, b) => b.rank - a.rank);
    this.byName.clear();
  }

  get(name: string): readonly Converter[] {
    let converters = this.byName.get(name);
    if (!converters) {
      converters = this.entries
        .filter((entry) => (entry.name ?? name) === name)
        .map((entry) => entry.convert);
      this.byName.set(name, converters);
    }
    return converters;
  }
}

/** Converts view trees to model content that obeys the schema. */
export class Upcast {
  private readonly elementConverters = new UpcastRegistry<UpcastElementConverter>();
  private readonly attributeConverters = new UpcastRegistry<UpcastAttributeConverter>();
  private readonly impliedElements = new Map<ElementName, Attributes>([[PARAGRAPH, NO_ATTRIBUTES]]);

  constructor(private readonly schema: Schema) {}

  toSnapshot(view: ViewParent, { context = ['$root'], trace }: UpcastOptions = {}): Snapshot {
    const builder = new UpcastBuilder(this.schema, this.impliedElements, context);
    const converters = {
      forElement: (name: string) => this.elementConverters.get(name),
      forAttributes: (name: string) => this.attributeConverters.get(name),
    };
    const api = new UpcastApi(this.schema, builder, converters, trace);
    api.convertChildren(view);
    return { root: builder.root, markers: api.markers };
  }

  toFragment(view: ViewParent, context?: readonly ElementName[]): ModelDocumentFragment {
    const { root, markers } = this.toSnapshot(view, { context });
    const fragment = ModelDocumentFragment.fromJSON(root.children ?? []);
    for (const marker of markers) {
      fragment.markers.set(marker.name, ModelRange.fromJSON(marker, fragment));
      if (marker.data !== undefined) fragment.markerData.set(marker.name, marker.data);
    }
    return fragment;
  }

  /** A converter of one's own, for elements of one name or for all. */
  add(convert: UpcastElementConverter, options: { name?: string; priority?: UpcastPriority } = {}): this {
    this.elementConverters.add(convert, options.name, options.priority);
    return this;
  }

  addForAttributes(
    convert: UpcastAttributeConverter,
    options: { name?: string; priority?: UpcastPriority },
  ): this {
    this.attributeConverters.add(convert, options.name, options.priority);
    return this;
  }

  /** Lets this element be made up around content that could not stand without it, as paragraphs are. */
  implyElement(name: ElementName, attributes: Attributes = NO_ATTRIBUTES): this {
    this.impliedElements.set(name, attributes);
    return this;
  }

  elementToElement({ view, model, priority }: Helper<ElementName | FromView<ElementDescription>>): this {
    return this.addMatching(view, priority, (element, match, api) => {
      if (!api.consumable.test(element)) return false;
      const made: ElementDescription | null | undefined =
        typeof model === 'string' ? { name: model } : model(element, api);
      if (!made || !api.builder.canPlace(made.name)) return false;
      api.consumable.consume(element, match);
      return api.convertElement(element, made.name, made.attributes);
    });
  }

  /** Sets an attribute on all text and inline elements inside the view element. */
  elementToAttribute({ view, model, priority = 'low' }: Helper<AttributeName | AttributeDescription>): this {
    const { key, value } = typeof model === 'string' ? { key: model, value: true } : model;
    return this.addMatching(
      view,
      priority,
      (element, match, api) => {
        const resolved = typeof value === 'function' ? value(element, api) : value;
        if (isGiven(resolved) && api.setTextAttribute(key, resolved)) api.consumable.consume(element, match);
        return false;
      },
      withoutSharedName,
    );
  }

  /** Sets an attribute on the one model element made from the view element. A string names a view attribute. */
  attributeToAttribute({
    view,
    model,
    priority = 'low',
  }: Helper<AttributeName | AttributeDescription>): this {
    const pattern = typeof view === 'string' ? { attributes: view } : view;
    const matcher = new Matcher(pattern);
    const convert: UpcastAttributeConverter = (element, api) => {
      const found = matcher.match(element);
      const match = found && { ...found, name: false };
      if (!match || !api.consumable.test(element, match)) return;
      const { key, value } =
        typeof model === 'string' ? { key: model, value: valueOf(element, match) } : model;
      if (api.builder.current.attributes?.[key] !== undefined) return;
      const resolved = typeof value === 'function' ? value(element, api) : value;
      if (isGiven(resolved) && api.builder.setAttribute(key, resolved))
        api.consumable.consume(element, match);
    };
    return this.addForAttributes(convert, { name: elementNameOf(pattern), priority });
  }

  /** The first element that gives a name starts the marker, and the second ends it. */
  elementToMarker({ view, model, priority }: Helper<MarkerName | FromView<MarkerName>>): this {
    return this.addMatching(view, priority, (element, match, api) => {
      const name = typeof model === 'string' ? model : model(element, api);
      if (!isGiven(name)) return false;
      api.consumable.consume(element, match);
      api.addMarkerBoundary(name);
      api.convertChildren(element);
      return true;
    });
  }

  /** Reads what `markerToData` writes for the group `view`. */
  dataToMarker(config: {
    view: MarkerGroup;
    model?: (name: string) => MarkerName;
    priority?: UpcastPriority;
  }): this {
    const {
      view: group,
      model = (name): MarkerName => (name ? `${group}:${name}` : group),
      priority,
    } = config;
    for (const view of [`${group}-start`, `${group}-end`]) {
      this.elementToMarker({ view, model: (element) => model(element.getAttribute('name') ?? ''), priority });
    }
    const keysAt = (side: string): string[] => [`data-${group}-start-${side}`, `data-${group}-end-${side}`];
    const [beforeKeys, afterKeys] = [keysAt('before'), keysAt('after')];
    const takeNames = (element: ViewElement, keys: readonly string[], api: UpcastApi): MarkerName[] =>
      keys.flatMap((key) => {
        const names = element.getAttribute(key);
        return names !== undefined && api.consumable.consume(element, { attributes: key })
          ? names.split(',').map((name) => model(name))
          : [];
      });
    const convert: UpcastElementConverter = (element, api) => {
      if (element.attributes.size === 0) return false;
      for (const name of takeNames(element, beforeKeys, api)) api.addMarkerBoundary(name);
      for (const name of takeNames(element, afterKeys, api))
        api.afterElement(() => api.addMarkerBoundary(name));
      return false;
    };
    return this.add(convert, { priority: 'highest' });
  }

  private addMatching(
    pattern: MatcherPattern,
    priority: UpcastPriority | undefined,
    convert: (element: ViewElement, match: Match, api: UpcastApi) => boolean,
    partsToTake: (match: Match) => Match = (match) => match,
  ): this {
    const matcher = new Matcher(pattern);
    const convertIfFree: UpcastElementConverter = (element, api) => {
      const found = matcher.match(element);
      const match = found && partsToTake(found);
      return match !== null && api.consumable.test(element, match) === true && convert(element, match, api);
    };
    return this.add(convertIfFree, { name: elementNameOf(pattern), priority });
  }
}

function isGiven<Value>(value: Value | null | undefined): value is Value {
  return value !== null && value !== undefined;
}

/** One `<span>` can carry several formats, so a pattern that names its attributes leaves the name alone. */
function withoutSharedName(match: Match): Match {
  return (match.attributes ?? match.classes ?? match.styles) ? { ...match, name: false } : match;
}

/** The value of the attribute or style that was matched. */
function valueOf(element: ViewElement, { attributes, styles }: Match): JsonValue {
  const [attribute] = [attributes ?? []].flat();
  const [style] = [styles ?? []].flat();
  if (attribute !== undefined) return element.getAttribute(attribute) ?? null;
  return style === undefined ? true : (element.getStyle(style) ?? null);
}
