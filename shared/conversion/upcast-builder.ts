import type { JsonValue } from '../json.ts';
import {
  attributesEqual,
  filterAttributes,
  hasAttributes,
  NO_ATTRIBUTES,
  type Attributes,
} from '../model/attributes.ts';
import type { NodeJSON } from '../model/element.ts';
import type { Path } from '../model/path.ts';
import type { AttributeName, ElementName } from '../names.ts';
import type { Schema } from '../schema/schema.ts';
import { UpcastPlace } from './upcast-place.ts';

/** A model element while it is being built. Once finished it is that element's JSON. */
export interface DraftElement {
  readonly name: ElementName;
  attributes?: Attributes;
  children?: NodeJSON[];
  origin?: number;
}

interface OpenElement {
  readonly place: UpcastPlace;
  readonly isImplied: boolean;
  element: DraftElement;
  maxOffset: number;
  /** The second half of a split block joins its parent only when it gets content. */
  isPending: boolean;
  /** The text block that was split to make room for this element. */
  readonly interrupted: OpenElement | undefined;
}

/** Builds a model tree from top to bottom and left to right, never breaking the schema. */
export class UpcastBuilder {
  readonly root: DraftElement;
  private readonly outerFrames: OpenElement[] = [];
  private frame: OpenElement;

  constructor(
    private readonly schema: Schema,
    private readonly impliedElements: ReadonlyMap<ElementName, Attributes>,
    context: readonly ElementName[],
  ) {
    this.root = { name: context.at(-1) ?? '$root' };
    this.frame = startFrame(this.root, UpcastPlace.at(schema, [...impliedElements.keys()], context), false);
  }

  /** The element that content now goes into. */
  get current(): DraftElement {
    return this.frame.element;
  }

  get depth(): number {
    return this.outerFrames.length;
  }

  get isInImplied(): boolean {
    return this.frame.isImplied;
  }

  /** Where the next node will stand. */
  get path(): Path {
    this.attachPending();
    return [...this.outerFrames.map((frame) => frame.maxOffset - 1), this.frame.maxOffset];
  }

  canPlace(name: ElementName): boolean {
    return this.findDepth(name) >= 0;
  }

  /** Whether an item of this name, placed now, could have the attribute. */
  allowsAttribute(name: ElementName, key: AttributeName, value?: JsonValue): boolean {
    let place: UpcastPlace | null | undefined = this.frameAt(this.findDepth(name))?.place;
    for (const step of place?.routeTo(name) ?? []) place = place?.enter(step);
    place = place?.enter(name);
    return place ? this.schema.checkAttribute(place.context, key, value) : false;
  }

  /** Sets an attribute of the current element if the schema allows it. */
  setAttribute(key: AttributeName, value: JsonValue): boolean {
    if (!this.schema.checkAttribute(this.frame.place.context, key, value)) return false;
    this.current.attributes = { ...this.current.attributes, [key]: value };
    return true;
  }

  /** Starts an element, first splitting a text block or adding implied parents if need be. */
  open(name: ElementName, attributes: Attributes = NO_ATTRIBUTES): DraftElement | null {
    const depth = this.findDepth(name);
    if (depth < 0) return null;
    const interrupted = this.makeRoom(name, depth);
    this.push(name, attributes, false, interrupted);
    return this.current;
  }

  /** Ends the innermost element that `open` started. */
  close(): void {
    while (this.frame.isImplied) this.pop();
    const { interrupted } = this.pop();
    if (!interrupted) return;
    const attributes = filterAttributes(
      interrupted.element.attributes ?? NO_ATTRIBUTES,
      (key) => this.schema.getAttributeProperties(key).copyOnSplit !== false,
    );
    this.outerFrames.push(this.frame);
    const element = draftOf(interrupted.element.name, attributes);
    this.frame = { ...interrupted, element, maxOffset: 0, isPending: true };
  }

  /** Ends the current element and starts an empty one of its kind, which the next `close` ends. */
  startNextBlock(): void {
    const { element, isImplied, interrupted } = this.pop();
    this.push(element.name, NO_ATTRIBUTES, isImplied, interrupted);
  }

  /** Ends an implied text block, so that text after this point starts another. */
  endImpliedBlock(): void {
    if (this.frame.isImplied && this.schema.holdsText(this.current)) this.pop();
  }

  insertText(data: string, attributes: Attributes = NO_ATTRIBUTES): void {
    const depth = data === '' ? -1 : this.findDepth('$text');
    if (depth < 0) return;
    this.makeRoom('$text', depth);
    const allowed = this.frame.place.enter('$text')?.filter(attributes) ?? NO_ATTRIBUTES;
    const siblings = (this.current.children ??= []);
    const last = siblings.at(-1);
    let text = data;
    if (last && 'data' in last && attributesEqual(last.attributes ?? NO_ATTRIBUTES, allowed)) {
      text = last.data + data;
      siblings.pop();
    }
    siblings.push(hasAttributes(allowed) ? { data: text, attributes: allowed } : { data: text });
    this.frame.maxOffset += data.length;
  }

  private frameAt(depth: number): OpenElement | undefined {
    return depth === this.depth ? this.frame : this.outerFrames[depth];
  }

  /** The depth of the nearest frame that can take the item, or -1. Only text blocks are split. */
  private findDepth(name: ElementName): number {
    for (let depth = this.depth; depth >= 0; depth--) {
      const frame = this.frameAt(depth);
      if (!frame || frame.place.routeTo(name)) return depth;
      const canLeave = this.schema.holdsText(frame.element) && !this.schema.isLimit(frame.element);
      if (!frame.isImplied && !canLeave) break;
    }
    return -1;
  }

  /** Returns the text block that had to be split. */
  private makeRoom(name: ElementName, depth: number): OpenElement | undefined {
    let interrupted: OpenElement | undefined;
    while (this.depth > depth) {
      const left = this.pop();
      if (left.isImplied) continue;
      interrupted = left;
      if (left.maxOffset === 0 && !left.isPending) {
        this.current.children?.pop();
        this.frame.maxOffset--;
      }
    }
    this.attachPending();
    for (const implied of this.frame.place.routeTo(name) ?? []) {
      this.push(implied, this.impliedElements.get(implied) ?? NO_ATTRIBUTES, true);
    }
    return interrupted;
  }

  private attachPending(): void {
    const outer = this.outerFrames.at(-1);
    if (!this.frame.isPending || !outer) return;
    this.frame.isPending = false;
    append(outer, this.current);
  }

  private push(
    name: ElementName,
    attributes: Attributes,
    isImplied: boolean,
    interrupted?: OpenElement,
  ): void {
    const place = this.frame.place.enter(name) ?? this.frame.place;
    const element = draftOf(name, place.filter(attributes));
    append(this.frame, element);
    this.outerFrames.push(this.frame);
    this.frame = startFrame(element, place, isImplied, interrupted);
  }

  private pop(): OpenElement {
    const left = this.frame;
    this.frame = this.outerFrames.pop() ?? left;
    return left;
  }
}

function startFrame(
  element: DraftElement,
  place: UpcastPlace,
  isImplied: boolean,
  interrupted?: OpenElement,
): OpenElement {
  return { element, place, isImplied, maxOffset: 0, isPending: false, interrupted };
}

function draftOf(name: ElementName, attributes: Attributes): DraftElement {
  return hasAttributes(attributes) ? { name, attributes } : { name };
}

function append(frame: OpenElement, child: DraftElement): void {
  (frame.element.children ??= []).push(child);
  frame.maxOffset++;
}
