import { EditingView, type FilledRanges } from '../../shared/conversion/editing-view.ts';
import type { Editor } from '../../shared/editor.ts';
import type { ModelElement } from '../../shared/model/element.ts';
import type { Model } from '../../shared/model/model.ts';
import type { ModelParent } from '../../shared/model/parent.ts';
import type { ModelPosition } from '../../shared/model/position.ts';
import type { ModelRange } from '../../shared/model/range.ts';
import { DomRenderer, type DomPoint, type RenderOptions } from './dom-renderer.ts';
import { Highlights } from './highlights.ts';

/** The editable element, with the way from the model through the view to the DOM and back. */
export class Surface {
  readonly dom = document.createElement('div');
  readonly model: Model;
  readonly view: EditingView;
  readonly renderer: DomRenderer;
  /** Holds the native selection while an object is selected, and the label that a screen reader says. */
  readonly fakeSelection = document.createElement('div');
  readonly highlights = new Highlights();
  /** One for all measuring, since every range that awaits collection slows every change of the DOM. */
  private readonly ruler = new Range();

  constructor(editor: Editor, options: RenderOptions) {
    this.model = editor.model;
    this.view = new EditingView(editor.model, editor.conversion.editing);
    this.renderer = new DomRenderer(this.view.document.root, this.dom, options, (slot) => {
      const owner = this.view.mapper.toSlotOwner(slot);
      return owner !== undefined && editor.schema.holdsText(owner);
    });
    Object.assign(this.dom, {
      className: 'document',
      contentEditable: 'true',
      spellcheck: false,
      translate: false,
    });
    Object.assign(this.dom, { role: 'textbox', ariaLabel: 'Document', ariaMultiLine: 'true', tabIndex: 0 });
    this.fakeSelection.dataset.fakeSelection = '';
  }

  draw(windows: FilledRanges): { hasChanged: boolean } {
    this.view.update(windows);
    const { selection } = this.view.document;
    const label = selection.fakeSelectionLabel;
    if (selection.isFake && this.fakeSelection.textContent !== label) this.fakeSelection.textContent = label;
    const caret = selection.isCollapsed ? selection.focus : null;
    return this.renderer.render(caret, selection.isFake ? this.fakeSelection : null);
  }

  /** Null for an element that is far from the viewport, and so has no DOM. */
  domElement(element: ModelParent): HTMLElement | null {
    const view = this.view.mapper.toViewElement(element);
    const node = view && this.renderer.toDomNode(view);
    return node instanceof HTMLElement ? node : null;
  }

  /** The innermost model element that the node is part of, the root aside. */
  elementAt(node: Node): ModelElement | null {
    for (let current: Node | null = node; current && current !== this.dom; current = current.parentNode) {
      const view = this.renderer.toViewNode(current);
      const element = view && this.view.mapper.toModelElement(view);
      if (element) return element;
    }
    return null;
  }

  toDom(position: ModelPosition): DomPoint {
    return this.renderer.toDom(this.view.mapper.toViewPosition(position));
  }

  toModel(point: DomPoint): ModelPosition | null {
    const position = this.renderer.toView(point);
    return position && this.view.mapper.toModelPosition(position);
  }

  /** The part of the range that has DOM. */
  domRange({ start, end }: ModelRange, range = new Range()): Range {
    const [from, to] = [this.toDom(start), this.toDom(end)];
    range.setStart(from.node, from.offset);
    range.setEnd(to.node, to.offset);
    return range;
  }

  highlight(name: string, ranges: readonly ModelRange[], priority?: number): void {
    this.highlights.set(
      name,
      ranges.map((range) => this.domRange(range)),
      priority,
    );
  }

  rectsOf(range: ModelRange): DOMRect[] {
    return [...this.domRange(range, this.ruler).getClientRects()];
  }

  positionAtPoint(x: number, y: number): ModelPosition | null {
    const caret = document.caretPositionFromPoint(x, y);
    return caret && this.toModel({ node: caret.offsetNode, offset: caret.offset });
  }
}
