import { ViewAttributeElement, type AttributeElementOptions } from './attribute-element.ts';
import {
  ViewContainerElement,
  ViewEditableElement,
  ViewEmptyElement,
  ViewRawElement,
  ViewUIElement,
  type RawContent,
  type ViewAttributes,
  type ViewElement,
} from './element.ts';
import { appendWrapped, breakAround, mergeAt, rewriteSpan, unwrapNodes, wrapNodes } from './formatting.ts';
import { ViewDocumentFragment, ViewText, type ViewChild, type ViewNode, type ViewParent } from './node.ts';
import { ViewPosition, type ViewPlace } from './position.ts';
import { ViewRange } from './range.ts';
import { ViewSelection, type ViewSelectionArguments } from './selection.ts';

/** Builds and changes view trees, keeping attribute elements joined and nested by priority. */
export class ViewWriter {
  constructor(private readonly selection = new ViewSelection()) {}

  createText(data: string): ViewText {
    return new ViewText(data);
  }

  createDocumentFragment(children?: Iterable<ViewChild>): ViewDocumentFragment {
    return new ViewDocumentFragment(children);
  }

  createContainerElement(
    name: string,
    attributes?: ViewAttributes,
    children?: Iterable<ViewChild>,
  ): ViewContainerElement {
    return new ViewContainerElement(name, attributes, children);
  }

  createEditableElement(name: string, attributes?: ViewAttributes): ViewEditableElement {
    return new ViewEditableElement(name, attributes);
  }

  createAttributeElement(
    name: string,
    attributes?: ViewAttributes,
    options?: AttributeElementOptions,
  ): ViewAttributeElement {
    return new ViewAttributeElement(name, attributes, options);
  }

  createEmptyElement(name: string, attributes?: ViewAttributes): ViewEmptyElement {
    return new ViewEmptyElement(name, attributes);
  }

  createUIElement(name: string, attributes?: ViewAttributes): ViewUIElement {
    return new ViewUIElement(name, attributes);
  }

  createRawElement(
    name: string,
    attributes: ViewAttributes | undefined,
    content: RawContent,
  ): ViewRawElement {
    return new ViewRawElement(name, attributes, content);
  }

  createPositionAt(target: ViewPosition | ViewNode, place?: ViewPlace): ViewPosition {
    return ViewPosition.at(target, place);
  }

  createRange(start: ViewPosition, end?: ViewPosition): ViewRange {
    return new ViewRange(start, end);
  }

  setAttribute(key: string, value: string, element: ViewElement): void {
    element.setAttribute(key, value);
  }

  removeAttribute(key: string, element: ViewElement): void {
    element.removeAttribute(key);
  }

  addClass(names: string | readonly string[], element: ViewElement): void {
    element.addClass(...[names].flat());
  }

  removeClass(names: string | readonly string[], element: ViewElement): void {
    element.removeClass(...[names].flat());
  }

  setStyle(name: string, value: string, element: ViewElement): void {
    element.setStyle(name, value);
  }

  removeStyle(names: string | readonly string[], element: ViewElement): void {
    element.removeStyle(...[names].flat());
  }

  /** Inserts outside any formatting at the position, and gives the range of what was inserted. */
  insert(position: ViewPosition, nodes: ViewChild | readonly ViewChild[]): ViewRange {
    return rewriteSpan(breakAround(new ViewRange(position)), () => [nodes].flat());
  }

  /** Inserts at the parent's end and wraps in copies of the wrappers, at a cost that the parent does not affect. */
  append(parent: ViewParent, node: ViewChild, wrappers: readonly ViewAttributeElement[] = []): void {
    appendWrapped(parent, node, wrappers);
  }

  remove(target: ViewRange | ViewChild): ViewDocumentFragment {
    const removed = new ViewDocumentFragment();
    rewriteSpan(breakAround(target instanceof ViewRange ? target : ViewRange.on(target)), (nodes) => {
      removed.replaceChildren(nodes);
      return [];
    });
    return removed;
  }

  /** Wraps in copies of the wrapper. A collapsed range gets an empty one, and the result lies inside it. */
  wrap(range: ViewRange, wrapper: ViewAttributeElement): ViewRange {
    if (!range.isCollapsed) return rewriteSpan(breakAround(range), (nodes) => wrapNodes(nodes, wrapper));

    const standIn = new ViewEmptyElement('span');
    let nodes: ViewChild[] = [standIn];
    for (const ancestor of [...range.start.parent.getAncestors(), range.start.parent].reverse()) {
      if (ancestor.is('attributeElement')) nodes = wrapNodes(nodes, ancestor);
      else if (!ancestor.is('$text')) break;
    }
    this.insert(range.start, wrapNodes(nodes, wrapper));
    const place = ViewPosition.before(standIn);
    standIn.remove();
    return new ViewRange(place.isAtStart ? place : mergeAt(place));
  }

  /** Removes similar wrappers, and takes the wrapper's attributes from elements that have more. */
  unwrap(range: ViewRange, wrapper: ViewAttributeElement): ViewRange {
    return range.isCollapsed
      ? range
      : rewriteSpan(breakAround(range), (nodes) => unwrapNodes(nodes, wrapper));
  }

  /** Splits formatting so that the position, or both ends of the range, stand directly in the container. */
  breakAttributes(target: ViewPosition): ViewPosition;
  breakAttributes(target: ViewRange): ViewRange;
  breakAttributes(target: ViewPosition | ViewRange): ViewPosition | ViewRange {
    const { parent, from, to } = breakAround(target instanceof ViewRange ? target : new ViewRange(target));
    const start = new ViewPosition(parent, from);
    return target instanceof ViewRange ? new ViewRange(start, new ViewPosition(parent, to)) : start;
  }

  mergeAttributes(position: ViewPosition): ViewPosition {
    return mergeAt(position);
  }

  setSelection(...target: ViewSelectionArguments): void {
    this.selection.setTo(...target);
  }

  setSelectionFocus(target: ViewPosition | ViewNode, place?: ViewPlace): void {
    this.selection.setFocus(target, place);
  }
}
