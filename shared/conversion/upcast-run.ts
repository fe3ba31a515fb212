import type { JsonValue } from '../json.ts';
import { NO_ATTRIBUTES, type Attributes } from '../model/attributes.ts';
import type { MarkerJSON } from '../model/markers.ts';
import type { Path } from '../model/path.ts';
import type { AttributeName, ElementName, MarkerName } from '../names.ts';
import type { Schema } from '../schema/schema.ts';
import type { ViewElement } from '../view/element.ts';
import type { ViewChild, ViewParent } from '../view/node.ts';
import type { DraftElement, UpcastBuilder } from './upcast-builder.ts';
import { ViewConsumable } from './view-consumable.ts';

/**
 * Returns true when it has dealt with the element and its children. Otherwise the next converter is asked,
 * and in the end the children are converted in the element's place.
 */
export type UpcastElementConverter = (element: ViewElement, api: UpcastApi) => boolean;

/** Called while the model element made from `element` is the builder's current one, before its content. */
export type UpcastAttributeConverter = (element: ViewElement, api: UpcastApi) => void;

/** Told of each view node that a model element was made from. An implied element has several. */
export type UpcastTrace = (element: DraftElement, source: ViewChild, isImplied: boolean) => void;

export interface UpcastConverters {
  forElement(name: string): readonly UpcastElementConverter[];
  forAttributes(name: string): readonly UpcastAttributeConverter[];
}

/** One conversion of a view tree, and all that converters can do during it. */
export class UpcastApi {
  readonly consumable = new ViewConsumable();
  /** What text and inline elements inherit from the view elements around them. */
  textAttributes: Attributes = NO_ATTRIBUTES;
  private readonly markerStates = new Map<MarkerName, { start: Path; end: Path; data?: JsonValue }>();
  /** All text that is only bold shares one object, and so on. */
  private readonly loneMarks = new Map<AttributeName, Attributes>();
  private readonly takenAhead = new Set<ViewChild>();
  private readonly deferred: (() => void)[] = [];

  constructor(
    readonly schema: Schema,
    readonly builder: UpcastBuilder,
    private readonly converters: UpcastConverters,
    private readonly trace?: UpcastTrace,
  ) {}

  get markers(): MarkerJSON[] {
    return [...this.markerStates].map(([name, state]) => ({ name, ...state }));
  }

  convertChildren(parent: ViewParent): void {
    for (const child of parent.children) this.convertItem(child);
  }

  /** Converts a later node here and now. It is passed over when its turn comes. */
  convertAhead(node: ViewChild): void {
    this.convertItem(node);
    this.takenAhead.add(node);
  }

  convertItem(node: ViewChild): void {
    if (this.takenAhead.size > 0 && this.takenAhead.delete(node)) return;
    if (node.is('$text')) this.insertText(node.data);
    else this.dispatch(node);
    if (this.builder.isInImplied) this.trace?.(this.builder.current, node, true);
  }

  /**
   * Makes a model element of a view element, with converted attributes and, unless `fill` adds other content,
   * converted children. False, with nothing consumed, if the schema has no place for it.
   */
  convertElement(
    source: ViewElement,
    name: ElementName,
    attributes?: Attributes,
    fill?: () => void,
  ): boolean {
    const inherited = this.schema.isInline(name) ? { ...this.textAttributes, ...attributes } : attributes;
    const element = this.builder.open(name, inherited);
    if (!element) return false;
    this.consumable.consume(source);
    this.trace?.(element, source, false);
    if (source.attributes.size > 0 || this.schema.isObject(name)) {
      for (const convert of this.converters.forAttributes(source.name)) convert(source, this);
    }
    if (fill) fill();
    else this.convertChildren(source);
    this.builder.close();
    return true;
  }

  insertText(data: string): void {
    this.builder.insertText(data, this.textAttributes);
  }

  /** Gives the content of the view element being converted an attribute, if text may have it there. */
  setTextAttribute(key: AttributeName, value: JsonValue): boolean {
    if (!this.builder.allowsAttribute('$text', key, value)) return false;
    const isFirstMark = value === true && this.textAttributes === NO_ATTRIBUTES;
    this.textAttributes = (isFirstMark && this.loneMarks.get(key)) || {
      ...this.textAttributes,
      [key]: value,
    };
    if (isFirstMark) this.loneMarks.set(key, this.textAttributes);
    return true;
  }

  /** The first boundary of a name starts its marker here, and any later one ends it. */
  addMarkerBoundary(name: MarkerName, data?: JsonValue): void {
    const { path } = this.builder;
    const known = this.markerStates.get(name);
    this.markerStates.set(name, { start: path, ...known, end: path, ...(data !== undefined && { data }) });
  }

  /** Runs once the view element being converted is done, whichever converter takes it. */
  afterElement(action: () => void): void {
    this.deferred.push(action);
  }

  private isTaken(element: ViewElement): boolean {
    for (const convert of this.converters.forElement(element.name)) if (convert(element, this)) return true;
    return false;
  }

  private dispatch(element: ViewElement): void {
    const { textAttributes } = this;
    const deferredCount = this.deferred.length;
    this.consumable.addWhole(element);
    if (!this.isTaken(element)) {
      // The text of a block that has no converter must not run into its neighbours' text.
      const isBlock = element.is('containerElement');
      if (isBlock) this.builder.endImpliedBlock();
      this.convertChildren(element);
      if (isBlock) this.builder.endImpliedBlock();
    }
    this.consumable.delete(element);
    this.textAttributes = textAttributes;
    while (this.deferred.length > deferredCount) this.deferred.pop()?.();
  }
}
