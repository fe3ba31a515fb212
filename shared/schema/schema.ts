import { EngineError } from '../errors.ts';
import { jsonEquals, type JsonValue } from '../json.ts';
import { filterAttributes, hasAttributes, type Attributes } from '../model/attributes.ts';
import type { ModelElement } from '../model/element.ts';
import type { ModelChild, ModelItem } from '../model/node.ts';
import type { ModelParent } from '../model/parent.ts';
import { ModelPosition } from '../model/position.ts';
import { ModelRange } from '../model/range.ts';
import type { Direction } from '../model/tree-walker.ts';
import type { ModelWriter } from '../model/writer.ts';
import type { AttributeName, ElementName, MarkerGroup, MarkerName } from '../names.ts';
import { entriesOf, keysOf } from '../records.ts';
import { SchemaContext, type SchemaContextDefinition } from './context.ts';
import {
  compile,
  GENERIC_ITEMS,
  unknownItem,
  type CompiledDefinition,
  type SchemaItemDefinition,
} from './definitions.ts';
import { findNearestSelectionRange, findValidRanges } from './ranges.ts';

type Named = ElementName | { readonly name: ElementName };

/** A check decides by returning true or false, and leaves the matter to the other rules with undefined. */
export type ChildCheck = (context: SchemaContext, child: CompiledDefinition) => boolean | undefined;
export type AttributeCheck = (context: SchemaContext, key: AttributeName) => boolean | undefined;
export type MarkerCheck = (context: SchemaContext) => boolean;

export interface AttributeProperties {
  /** Clear Formatting removes it. */
  readonly isFormatting?: boolean;
  /** The values that it may have, listed or tested. */
  readonly values?: readonly JsonValue[] | ((value: JsonValue) => boolean);
  /** What its absence means. The writer removes the attribute instead of setting this value. */
  readonly default?: JsonValue;
  /** Attributes that cannot stand beside it. Saying so on one side is enough. */
  readonly excludes?: AttributeName | readonly AttributeName[];
  /** False when text typed at its edge does not take it, as with links. */
  readonly growsAtEdges?: boolean;
  /** False when no typed text ever takes it, not even in the place of text that has it. */
  readonly passesToTyping?: boolean;
  /** False when only the first half of a split element keeps it, as with ids. */
  readonly copyOnSplit?: boolean;
}

/** What may stand where. */
export class Schema {
  private readonly sources = new Map<ElementName, SchemaItemDefinition[]>(
    entriesOf(GENERIC_ITEMS).map(([name, item]) => [name, [item]]),
  );
  private compiled: Map<ElementName, CompiledDefinition> | undefined;
  private readonly childChecks: { check: ChildCheck; name: ElementName | undefined }[] = [];
  private readonly attributeChecks: { check: AttributeCheck; key: AttributeName | undefined }[] = [];
  private readonly markerChecks = new Map<string, MarkerCheck>();
  private readonly properties = new Map<AttributeName, AttributeProperties>();
  private readonly exclusions = new Map<AttributeName, readonly AttributeName[]>();

  register(name: ElementName, definition: SchemaItemDefinition = {}): void {
    if (this.sources.has(name))
      throw new EngineError('schema-duplicate-item', `"${name}" is registered twice.`);
    this.sources.set(name, [definition]);
    this.compiled = undefined;
  }

  extend(name: ElementName, definition: SchemaItemDefinition): void {
    const definitions = this.sources.get(name);
    if (!definitions) throw unknownItem(name);
    definitions.push(definition);
    this.compiled = undefined;
  }

  /** With a name, the check is asked only about that child. */
  addChildCheck(check: ChildCheck, name?: ElementName): void {
    this.childChecks.push({ check, name });
  }

  addAttributeCheck(check: AttributeCheck, key?: AttributeName): void {
    this.attributeChecks.push({ check, key });
  }

  /** Limits where the ends of a group's markers may stand. Without a check they may stand anywhere. */
  addMarkerCheck(check: MarkerCheck, group: MarkerGroup): void {
    this.markerChecks.set(group, check);
  }

  setAttributeProperties(key: AttributeName, properties: AttributeProperties): void {
    this.properties.set(key, { ...this.properties.get(key), ...properties });
    for (const other of [properties.excludes ?? []].flat()) {
      this.exclusions.set(key, [...this.getExcludedAttributes(key), other]);
      this.exclusions.set(other, [...this.getExcludedAttributes(other), key]);
    }
  }

  getAttributeProperties(key: AttributeName): AttributeProperties {
    return this.properties.get(key) ?? {};
  }

  getExcludedAttributes(key: AttributeName): readonly AttributeName[] {
    return this.exclusions.get(key) ?? [];
  }

  /** The item's own value, or else the default. */
  getAttributeValue(item: ModelItem, key: AttributeName): JsonValue | undefined {
    return item.getAttribute(key) ?? this.properties.get(key)?.default;
  }

  getDefinition(item: Named): CompiledDefinition | undefined {
    return (this.compiled ??= compile(this.sources)).get(typeof item === 'string' ? item : item.name);
  }

  isRegistered(item: Named): boolean {
    return this.sources.has(typeof item === 'string' ? item : item.name);
  }

  isBlock(item: Named): boolean {
    return this.getDefinition(item)?.isBlock ?? false;
  }

  isInline(item: Named): boolean {
    return this.getDefinition(item)?.isInline ?? false;
  }

  /** Editing stops at a limit's edge, and no selection crosses it. Every object is a limit. */
  isLimit(item: Named): boolean {
    return this.getDefinition(item)?.isLimit ?? false;
  }

  /** An object is selected, copied and deleted as a whole. */
  isObject(item: Named): boolean {
    return this.getDefinition(item)?.isObject ?? false;
  }

  isSelectable(item: Named): boolean {
    return this.getDefinition(item)?.isSelectable ?? false;
  }

  /** Content counts even when it is empty. */
  isContent(item: Named): boolean {
    return this.getDefinition(item)?.isContent ?? false;
  }

  /** Whether a caret can stand directly in it. */
  holdsText(item: Named): boolean {
    return this.getDefinition(item)?.allowChildren.has('$text') ?? false;
  }

  checkChild(definition: SchemaContextDefinition, child: Named): boolean {
    const context = SchemaContext.of(definition);
    let item = this.getDefinition(child);
    if (!item) return false;
    for (const { check, name } of this.childChecks) {
      const verdict = name === undefined || name === item.name ? check(context, item) : undefined;
      if (verdict !== undefined) return verdict;
    }
    for (let depth = context.length - 1; depth >= 0; depth--) {
      const { name } = context.getItem(depth);
      // A fragment may hold any part of a document, such as the rows of a table.
      if (name === '$documentFragment' && depth < context.length - 1) return true;
      if (!item?.allowIn.has(name)) return false;
      item = this.getDefinition(name);
    }
    return true;
  }

  /** The context ends with the item that would have the attribute. */
  checkAttribute(definition: SchemaContextDefinition, key: AttributeName, value?: JsonValue): boolean {
    if (value !== undefined && !this.checkValue(key, value)) return false;
    const context = SchemaContext.of(definition);
    for (const { check, key: only } of this.attributeChecks) {
      const verdict = only === undefined || only === key ? check(context, key) : undefined;
      if (verdict !== undefined) return verdict;
    }
    return this.getDefinition(context.last)?.allowAttributes.has(key) ?? false;
  }

  /** The attributes that the context's last item may have. Of two that exclude each other the later stays. */
  filterAttributes(definition: SchemaContextDefinition, attributes: Attributes): Attributes {
    if (!hasAttributes(attributes)) return attributes;
    const context = SchemaContext.of(definition);
    const isPlainlyFine = (key: AttributeName): boolean =>
      this.checkAttribute(context, key, attributes[key]) &&
      !this.exclusions.get(key)?.some((other) => Object.hasOwn(attributes, other));
    if (keysOf(attributes).every(isPlainlyFine)) return attributes;
    const allowed = filterAttributes(attributes, (key, value) => this.checkAttribute(context, key, value));
    const keys = keysOf(allowed);
    return filterAttributes(allowed, (key) =>
      this.getExcludedAttributes(key).every((other) => keys.indexOf(other) < keys.indexOf(key)),
    );
  }

  checkMarker(name: MarkerName, range: ModelRange): boolean {
    const check = this.markerChecks.get(name.split(':')[0] ?? name);
    return !check || (check(new SchemaContext(range.start)) && check(new SchemaContext(range.end)));
  }

  /** Whether the second element's content could move into the first, or so for the two around a position. */
  checkMerge(first: ModelPosition | ModelElement, second?: ModelElement): boolean {
    const [base, other] =
      first instanceof ModelPosition ? [first.nodeBefore, first.nodeAfter] : [first, second];
    if (!base?.is('element') || !other?.is('element')) {
      throw new EngineError('merge-needs-elements', 'Only two elements can be merged.');
    }
    return !this.isLimit(base) && !this.isLimit(other) && this.checkChildren(base, other.getChildren());
  }

  /** Whether a new element of this name could take the place of the flat range, and hold its nodes. */
  checkWrap(range: ModelRange, name: ElementName): boolean {
    const context = new SchemaContext(range.start);
    const nodes = range.start.parent.sliceByOffset(range.start.offset, range.end.offset);
    return range.isFlat && this.checkChild(context, name) && this.checkChildren(context.push(name), nodes);
  }

  checkRename(element: ModelElement, name: ElementName): boolean {
    if (!element.parent) return false;
    const context = new SchemaContext(element.parent);
    return this.checkChild(context, name) && this.checkChildren(context.push(name), element.getChildren());
  }

  /** The nearest limit that holds all of a position, a range or a selection. */
  getLimitElement(target: ModelPosition | ModelRange | { getRanges(): readonly ModelRange[] }): ModelParent {
    const ranges =
      'getRanges' in target
        ? target.getRanges()
        : [target instanceof ModelRange ? target : new ModelRange(target)];
    const [first, last] = [ranges[0], ranges.at(-1)];
    if (!first || !last) throw new EngineError('selection-empty', 'A selection without ranges has no limit.');
    const ancestor = first.start.getCommonAncestor(last.end);
    return ancestor.closest((element) => this.isLimit(element)) ?? ancestor.root;
  }

  /** The nearest caret place or object within the position's limit. */
  getNearestSelectionRange(
    position: ModelPosition,
    direction: Direction | 'both' = 'both',
  ): ModelRange | null {
    return findNearestSelectionRange(this, position, direction);
  }

  /** The parts of the ranges that may have the attribute, as flat ranges. */
  getValidRanges(ranges: Iterable<ModelRange>, key: AttributeName): Generator<ModelRange> {
    return findValidRanges(this, ranges, key);
  }

  /** The nearest ancestor of the position that may hold the child, without leaving a limit. */
  findAllowedParent(position: ModelPosition, child: Named): ModelParent | null {
    for (let parent: ModelParent | null = position.parent; parent; parent = parent.parent) {
      if (this.checkChild(parent, child)) return parent;
      if (this.isLimit(parent)) break;
    }
    return null;
  }

  /** Strips the nodes and their descendants. */
  removeDisallowedAttributes(nodes: Iterable<ModelChild>, writer: ModelWriter): void {
    // Ranges are taken first, since changing one text node replaces its neighbours.
    const strips: [AttributeName, ModelRange][] = [];
    const visit = (node: ModelChild): void => {
      const allowed = this.filterAttributes(node, node.attributes);
      for (const key of allowed === node.attributes ? [] : node.getAttributeKeys()) {
        if (!Object.hasOwn(allowed, key)) strips.push([key, ModelRange.on(node)]);
      }
      if (node.is('element')) node.getChildren().forEach(visit);
    };
    for (const node of nodes) visit(node);
    for (const [key, range] of strips) writer.removeAttribute(key, range);
  }

  private checkChildren(definition: SchemaContextDefinition, children: readonly ModelChild[]): boolean {
    const context = SchemaContext.of(definition);
    return children.every((child) => this.checkChild(context, child));
  }

  private checkValue(key: AttributeName, value: JsonValue): boolean {
    const values = this.properties.get(key)?.values;
    return (
      !values || (typeof values === 'function' ? values(value) : values.some((one) => jsonEquals(one, value)))
    );
  }
}
