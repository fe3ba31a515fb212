import { jsonEquals, type JsonValue } from '../json.ts';
import {
  filterAttributes,
  hasAttributes,
  NO_ATTRIBUTES,
  readAttribute,
  type Attributes,
} from '../model/attributes.ts';
import type { ModelElement } from '../model/element.ts';
import type { Operation } from '../model/operations/operation.ts';
import type { ModelPosition } from '../model/position.ts';
import type { ModelRange } from '../model/range.ts';
import type { AttributeName } from '../names.ts';
import { SchemaContext } from '../schema/context.ts';
import type { Schema } from '../schema/schema.ts';
import type { ReadonlyRegionSet } from './region-set.ts';
import type { Region } from './region.ts';

/** The model's selection. It follows every operation, and only the writer sets it. */
export class DocumentSelection {
  private current: ReadonlyRegionSet;
  /** Mapping waits until the regions are read, so that a run of operations costs one pass. */
  private unmapped: Operation[] = [];
  private chosen: Attributes = NO_ATTRIBUTES;

  /** @internal */
  constructor(
    private readonly schema: Schema,
    initial: ReadonlyRegionSet,
  ) {
    this.current = initial;
  }

  get regionSet(): ReadonlyRegionSet {
    if (this.unmapped.length) this.set(this.current.map(this.unmapped), this.chosen);
    return this.current;
  }

  get regions(): readonly Region[] {
    return this.regionSet.regions;
  }

  get main(): Region {
    return this.regionSet.main;
  }

  get isCollapsed(): boolean {
    return this.regions.every(({ empty }) => empty);
  }

  /** Attributes switched on, or off with null, for what is typed next. Moving the selection forgets them. */
  get pendingAttributes(): Attributes {
    return this.chosen;
  }

  getRanges(): ModelRange[] {
    return this.regionSet.getRanges();
  }

  /** The element that the main region is exactly on. */
  getSelectedElement(): ModelElement | null {
    return this.main.gap ? null : this.main.range.getContainedElement();
  }

  getAttribute(key: AttributeName): JsonValue | undefined {
    return readAttribute(this.getAttributes(), key);
  }

  hasAttribute(key: AttributeName): boolean {
    return this.getAttribute(key) !== undefined;
  }

  /** The attributes that text typed over the region gets. */
  getAttributes(region: Region = this.main): Attributes {
    const found = filterAttributes(
      region.empty ? this.attributesAt(region.head) : this.attributesIn(region.range),
      (key) => this.schema.getAttributeProperties(key).passesToTyping !== false,
    );
    if (!hasAttributes(this.chosen)) return found;
    return filterAttributes({ ...found, ...this.chosen }, (_key, value) => value !== null);
  }

  /** @internal */
  set(regions: ReadonlyRegionSet, pendingAttributes: Attributes = NO_ATTRIBUTES): void {
    this.current = regions;
    this.unmapped = [];
    this.chosen = pendingAttributes;
  }

  /** @internal */
  follow(operation: Operation): void {
    this.unmapped.push(operation);
  }

  private attributesAt({ parent, offset }: ModelPosition): Attributes {
    const before = parent.getChildAtOffset(offset - 1);
    const after = parent.getChildAtOffset(offset);
    const source = before?.is('$text') || !after?.is('$text') ? (before ?? after) : after;
    if (!source || !hasAttributes(source.attributes)) return NO_ATTRIBUTES;
    const attributes = source.is('$text')
      ? source.attributes
      : this.schema.filterAttributes(new SchemaContext(parent).push('$text'), source.attributes);
    return filterAttributes(
      attributes,
      (key) =>
        this.schema.getAttributeProperties(key).growsAtEdges !== false ||
        jsonEquals(before?.getAttribute(key), after?.getAttribute(key)),
    );
  }

  private attributesIn(range: ModelRange): Attributes {
    for (const item of range.getItems()) {
      if (item.is('$textProxy')) return item.attributes;
      if (this.schema.isObject(item) && !range.isFlat) break;
    }
    return NO_ATTRIBUTES;
  }
}
