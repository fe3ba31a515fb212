import { EngineError } from '../errors.ts';
import { jsonEquals, type JsonValue } from '../json.ts';
import type { AttributeName, ElementName, MarkerName } from '../names.ts';
import { entriesOf } from '../records.ts';
import { unknownItem } from '../schema/definitions.ts';
import { RegionSet, type ReadonlyRegionSet } from '../selection/region-set.ts';
import { Region } from '../selection/region.ts';
import { filterAttributes, type Attributes } from './attributes.ts';
import { Changes } from './changes.ts';
import { ModelElement, type ElementJSON } from './element.ts';
import { ModelDocumentFragment } from './fragment.ts';
import type { Marker, MarkerState } from './markers.ts';
import type { Model } from './model.ts';
import { ModelItem, type ModelChild } from './node.ts';
import { AttributeOperation } from './operations/attribute.ts';
import { InsertOperation, MoveOperation, RemoveOperation } from './operations/content.ts';
import { MarkerOperation } from './operations/marker.ts';
import type { Operation } from './operations/operation.ts';
import { OriginOperation } from './operations/origin.ts';
import { MergeOperation, RenameOperation, SplitOperation } from './operations/structure.ts';
import { joinTexts, takeChildren, type ChildrenInput, type ModelParent } from './parent.ts';
import { commonLength, lastOffset, shiftPath, type Path } from './path.ts';
import { ModelPosition, type PositionPlace } from './position.ts';
import { ModelRange } from './range.ts';
import { ModelText } from './text.ts';
import type { Transaction } from './transaction.ts';

/** A position, or an item and a place at it. */
export type Where = [position: ModelPosition] | [item: ModelItem, place?: PositionPlace];
export type Selectable = Region | ModelRange | ModelPosition;

export interface MarkerOptions {
  readonly range: ModelRange;
  readonly data?: JsonValue;
}

/** The only way to change a document. It works on detached trees too, and only inside its change block. */
export class ModelWriter {
  /** @internal */
  constructor(
    readonly model: Model,
    private readonly getTransaction: () => Transaction | null,
  ) {}

  createText(data: string, attributes?: Attributes): ModelText {
    return new ModelText(data, attributes);
  }

  createElement(name: ElementName, attributes?: Attributes, children?: ChildrenInput): ModelElement {
    if (!this.model.schema.isRegistered(name)) throw unknownItem(name);
    return new ModelElement(name, attributes, children);
  }

  createDocumentFragment(children?: ChildrenInput): ModelDocumentFragment {
    return new ModelDocumentFragment(children);
  }

  /** Takes detached nodes, or the children and markers of a fragment. Returns where they now are. */
  insert(content: ChildrenInput, ...where: Where): ModelRange {
    const position = toPosition(where);
    const fragment = content instanceof ModelDocumentFragment ? content : null;
    const nodes = joinTexts(takeChildren(fragment?.removeChildren() ?? content, position.parent));
    if (position.root === this.model.root) nodes.forEach((node) => this.assertRegistered(node));
    const size = nodes.reduce((sum, node) => sum + node.offsetSize, 0);
    if (size) this.apply(position.root, InsertOperation.of(position.path, nodes));
    if (fragment && position.root === this.model.root) this.adoptMarkers(fragment, position);
    return new ModelRange(position, position.getShiftedBy(size));
  }

  insertText(data: string, attributes: Attributes | undefined, ...where: Where): ModelRange {
    return this.insert(new ModelText(data, attributes), ...where);
  }

  insertElement(name: ElementName, attributes: Attributes | undefined, ...where: Where): ModelElement {
    const element = this.createElement(name, attributes);
    this.insert(element, ...where);
    return element;
  }

  append(content: ChildrenInput, parent: ModelParent): ModelRange {
    return this.insert(content, parent, 'end');
  }

  /** Removes every node that lies wholly in the range. */
  remove(target: ModelRange | ModelItem): void {
    for (const { start, end } of toRange(target).getMinimalFlatRanges().reverse()) {
      const nodes = start.parent.sliceByOffset(start.offset, end.offset).map((node) => node.toJSON());
      this.applyLossy(start.root, new RemoveOperation(start.path, nodes));
    }
  }

  /** Moves a flat range within its tree, with the positions and markers in it. Returns where it now is. */
  move(source: ModelRange | ModelItem, ...where: Where): ModelRange {
    const { start, end, isFlat } = toRange(source);
    const target = toPosition(where);
    if (!isFlat || target.root !== start.root) {
      throw new EngineError(
        'move-range-invalid',
        'Only a flat range can be moved, and only within its tree.',
      );
    }
    if (target.isEqual(start) || target.isEqual(end) || start.isEqual(end)) return new ModelRange(start, end);
    if (target.isAfter(start) && target.isBefore(end)) {
      throw new EngineError('move-into-itself', 'A range cannot be moved into itself.');
    }
    const size = end.offset - start.offset;
    const depth = start.path.length - 1;
    const isShifted =
      commonLength(start.path, target.path) >= depth && (target.path[depth] ?? -1) >= end.offset;
    const path = isShifted ? target.path.with(depth, (target.path[depth] ?? 0) - size) : target.path;
    this.applyLossy(start.root, new MoveOperation(start.path, size, path));
    const moved = new ModelPosition(start.root, path);
    return new ModelRange(moved, moved.getShiftedBy(size));
  }

  /** Splits the position's parent, or all its ancestors below `limit`. Returns the place between the halves. */
  split(position: ModelPosition, limit: ModelParent | null = position.parent.parent): ModelPosition {
    if (!limit || !position.getAncestors().includes(limit)) {
      throw new EngineError('split-limit-invalid', 'A split needs an ancestor to stop at.');
    }
    let seam = position;
    for (let element = seam.parent; element !== limit; element = seam.parent) {
      const attributes = filterAttributes(
        element.attributes,
        (key) => this.model.schema.getAttributeProperties(key).copyOnSplit !== false,
      );
      this.apply(seam.root, new SplitOperation(seam.path, { name: element.name, attributes }));
      seam = ModelPosition.after(element);
    }
    return seam;
  }

  /** Joins the element after the position to the one before it. Returns the seam. */
  merge(position: ModelPosition): ModelPosition {
    const { nodeBefore: first, nodeAfter: second } = position;
    if (!first?.is('element') || !second?.is('element')) {
      throw new EngineError('merge-needs-elements', 'Only two elements can be merged.');
    }
    const seam = ModelPosition.at(first, 'end');
    const { name, attributes, origin } = second;
    const shell = origin === undefined ? { name, attributes } : { name, attributes, origin };
    this.applyLossy(seam.root, new MergeOperation(seam.path, shell));
    return seam;
  }

  wrap(target: ModelRange | ModelItem, wrapper: ModelElement | ElementName): ModelElement {
    const { start, end, isFlat } = toRange(target);
    const element = typeof wrapper === 'string' ? this.createElement(wrapper) : wrapper;
    if (!isFlat || !element.isEmpty) {
      throw new EngineError(
        'wrap-invalid',
        'Only a flat range can be wrapped, and only in an empty element.',
      );
    }
    this.insert(element, end);
    this.move(new ModelRange(start, end), element);
    return element;
  }

  unwrap(element: ModelElement): void {
    this.move(ModelRange.in(element), element, 'before');
    this.remove(element);
  }

  rename(element: ModelElement, name: ElementName): void {
    if (!this.model.schema.isRegistered(name)) throw unknownItem(name);
    const { root, path } = ModelPosition.before(element);
    if (name !== element.name) this.apply(root, new RenameOperation(path, element.name, name));
  }

  /** Sets it on an item, or on the nodes wholly in a range but not their descendants. Null removes it. */
  setAttribute(key: AttributeName, value: JsonValue | undefined, target: ModelRange | ModelItem): void {
    const { schema } = this.model;
    const isAbsent = value === undefined || jsonEquals(value, schema.getAttributeProperties(key).default);
    const newValue = isAbsent ? null : value;
    if (target instanceof ModelElement && !target.parent) {
      const oldValue = target.getAttribute(key) ?? null;
      if (jsonEquals(oldValue, newValue)) return;
      this.apply(target, new AttributeOperation([], 1, key, oldValue, newValue));
      return;
    }
    for (const range of toRange(target).getMinimalFlatRanges()) {
      if (newValue !== null)
        for (const other of schema.getExcludedAttributes(key)) this.setOnRun(other, null, range);
      this.setOnRun(key, newValue, range);
    }
  }

  setAttributes(attributes: Attributes, target: ModelRange | ModelItem): void {
    const stable = target instanceof ModelItem && !target.is('element') ? ModelRange.on(target) : target;
    for (const [key, value] of entriesOf(attributes)) this.setAttribute(key, value, stable);
  }

  removeAttribute(key: AttributeName, target: ModelRange | ModelItem): void {
    this.setAttribute(key, null, target);
  }

  addMarker(name: MarkerName, { range, data }: MarkerOptions): Marker {
    if (this.model.markers.has(name))
      throw new EngineError('marker-exists', `There already is a marker "${name}".`);
    this.apply(range.root, new MarkerOperation(name, null, this.markerState(name, range, data)));
    return this.getMarker(name);
  }

  updateMarker(name: MarkerName, options: Partial<MarkerOptions>): void {
    const marker = this.getMarker(name);
    const state = this.markerState(name, options.range ?? marker.getRange(), options.data ?? marker.data);
    this.apply(this.model.root, new MarkerOperation(name, marker.getState(), state));
  }

  removeMarker(name: MarkerName): void {
    this.apply(this.model.root, new MarkerOperation(name, this.getMarker(name).getState(), null));
  }

  /** Also forgets the selection's pending attributes. Of several regions the last is the main one. */
  setSelection(target: Selectable | readonly Selectable[] | ReadonlyRegionSet): void;
  setSelection(item: ModelItem, place: PositionPlace | 'on' | 'in'): void;
  setSelection(
    target: Selectable | readonly Selectable[] | ReadonlyRegionSet | ModelItem,
    place?: PositionPlace | 'on' | 'in',
  ): void {
    this.requireTransaction();
    const given = target instanceof ModelItem ? selectableAt(target, place) : target;
    const set = 'regions' in given ? given : new RegionSet([given].flat().map((one) => Region.of(one)));
    const isInDocument = (position: ModelPosition): boolean =>
      position.root === this.model.root && position.isValid;
    if (
      !set.size ||
      !set.regions.every(({ anchor, head, empty }) => isInDocument(anchor) && (empty || isInDocument(head)))
    ) {
      throw new EngineError('position-out-of-range', 'A selection needs regions that lie in the document.');
    }
    this.model.selection.set(set);
  }

  /** Chooses an attribute for what is typed next. Null switches it off. */
  setSelectionAttribute(key: AttributeName, value: JsonValue): void {
    this.requireTransaction();
    const { selection, schema } = this.model;
    const excluded =
      value === null ? [] : schema.getExcludedAttributes(key).map((other) => [other, null] as const);
    selection.set(selection.regionSet, {
      ...selection.pendingAttributes,
      ...Object.fromEntries(excluded),
      [key]: value,
    });
  }

  removeSelectionAttribute(key: AttributeName): void {
    this.setSelectionAttribute(key, null);
  }

  private setOnRun(key: AttributeName, value: JsonValue, { start, end }: ModelRange): void {
    const runs: { path: Path; size: number; oldValue: JsonValue }[] = [];
    let path = start.path;
    for (const node of start.parent.sliceByOffset(start.offset, end.offset)) {
      const oldValue = node.getAttribute(key) ?? null;
      const last = runs.at(-1);
      if (last && jsonEquals(last.oldValue, oldValue)) last.size += node.offsetSize;
      else runs.push({ path, size: node.offsetSize, oldValue });
      path = shiftPath(path, node.offsetSize);
    }
    for (const { path, size, oldValue } of runs) {
      if (!jsonEquals(oldValue, value))
        this.apply(start.root, new AttributeOperation(path, size, key, oldValue, value));
    }
  }

  /** @internal Gives each element the origin of its twin in a tree with the same elements. */
  setOrigins(root: ElementJSON): void {
    this.apply(this.model.root, OriginOperation.between(this.model.root, root));
  }

  private adoptMarkers(fragment: ModelDocumentFragment, at: ModelPosition): void {
    const place = ({ path: [first = 0, ...rest] }: ModelPosition): ModelPosition =>
      new ModelPosition(at.root, [...at.path.with(-1, lastOffset(at.path) + first), ...rest]);
    for (const [name, { start, end }] of fragment.markers) {
      const options = {
        range: new ModelRange(place(start), place(end)),
        data: fragment.markerData.get(name),
      };
      if (this.model.markers.has(name)) this.updateMarker(name, options);
      else this.addMarker(name, options);
    }
    fragment.markers.clear();
  }

  private getMarker(name: MarkerName): Marker {
    const marker = this.model.markers.get(name);
    if (marker) return marker;
    throw new EngineError('marker-missing', `There is no marker "${name}".`);
  }

  private markerState(name: MarkerName, range: ModelRange, data: JsonValue | undefined): MarkerState {
    if (range.root !== this.model.root || !this.model.schema.checkMarker(name, range)) {
      throw new EngineError('marker-not-allowed', `The marker "${name}" cannot stand there.`);
    }
    return data === undefined ? range.toJSON() : { ...range.toJSON(), data };
  }

  /** Records where nearby markers stand, since the operation's inverse alone would not put them back. */
  private applyLossy(root: ModelParent, operation: Operation): void {
    const span = root === this.model.root ? operation.disturbedSpan : null;
    const names = span ? this.model.markers.withEndIn(span.start, span.size).map(({ name }) => name) : [];
    const pin = (name: MarkerName): void => {
      const state = this.getMarker(name).getState();
      this.apply(root, new MarkerOperation(name, state, state));
    };
    names.forEach(pin);
    this.apply(root, operation);
    // The ends of a marker that has collapsed must lean the same way from now on.
    names.filter((name) => this.getMarker(name).getRange().isCollapsed).forEach(pin);
  }

  private apply(root: ModelParent, operation: Operation): void {
    const transaction = this.requireTransaction();
    if (root === this.model.root) transaction.apply(operation);
    else if (root.isAttached())
      throw new EngineError('writer-wrong-document', 'The node is in another document.');
    else operation.apply({ root, changes: new Changes() });
  }

  private requireTransaction(): Transaction {
    const transaction = this.getTransaction();
    if (transaction) return transaction;
    throw new EngineError(
      'writer-expired',
      'A writer works only inside the change block that it was given to.',
    );
  }

  private assertRegistered(node: ModelChild): void {
    if (!node.is('element')) return;
    if (!this.model.schema.isRegistered(node)) throw unknownItem(node.name);
    for (const child of node.getChildren()) this.assertRegistered(child);
  }
}

function toPosition([target, place]: Where): ModelPosition {
  return target instanceof ModelPosition ? target : ModelPosition.at(target, place);
}

function toRange(target: ModelRange | ModelItem): ModelRange {
  return target instanceof ModelRange ? target : ModelRange.on(target);
}

function selectableAt(item: ModelItem, place: PositionPlace | 'on' | 'in' | undefined): Selectable {
  if (place === 'on') return ModelRange.on(item);
  if (place !== 'in') return ModelPosition.at(item, place);
  return new ModelRange(ModelPosition.at(item, 0), ModelPosition.at(item, 'end'));
}
